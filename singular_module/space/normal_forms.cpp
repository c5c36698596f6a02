// subresNF in three or more variables: Singular's division, by a basis that is checked first.
#include "singular_module/space/system.h"

namespace subresgb {
namespace {

std::vector<OwnedPoly> remaindersOf(const Context& context, const std::vector<OwnedPoly>& polys,
                                    const std::vector<OwnedPoly>& divisors) {
  return Engine::result(context, ::kNF(BorrowedIdeal(divisors), nullptr, BorrowedIdeal(polys)));
}

Exponents leastMultiple(Exponents a, const Exponents& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] = std::max(a[i], b[i]);
  return a;
}

// Buchberger's criterion. A pair needs no test if its leading monomials are coprime, or if a third
// has a smaller common multiple with each.
bool isBasisIn(const Frame& frame, const Context& context, const std::vector<OwnedPoly>& polys) {
  Monomials leads;
  for (const OwnedPoly& f : polys) leads.push_back(frame.exponents(f.get()));
  for (std::size_t i = 0; i < polys.size(); ++i) {
    context.report("test of the basis", i, polys.size());
    std::vector<OwnedPoly> pairs;
    for (std::size_t j = 0; j < i; ++j) {
      const Exponents multiple = leastMultiple(leads[i], leads[j]);
      const auto links = [&](const Exponents& m) {
        return std::ranges::equal(m, multiple, std::less_equal()) &&
               leastMultiple(m, leads[i]) != multiple && leastMultiple(m, leads[j]) != multiple;
      };
      const auto areCoprime = [](Degree a, Degree b) { return a == 0 || b == 0; };
      if (std::ranges::equal(leads[i], leads[j], areCoprime) || std::ranges::any_of(leads, links)) {
        continue;
      }
      const auto raised = [&](std::size_t at, std::size_t other) {
        Exponents m = multiple;
        for (std::size_t v = 0; v < m.size(); ++v) m[v] -= leads[at][v];
        const OwnedPoly factor(frame.term(n_Copy(pGetCoeff(polys[other].get()), currRing->cf), m),
                               {currRing});
        return pp_Mult_mm(polys[at].get(), factor.get(), currRing);
      };
      pairs.emplace_back(p_Sub(raised(i, j), raised(j, i), currRing), PolyDeleter{currRing});
    }
    if (pairs.empty()) continue;
    const auto isNonzero = [](const OwnedPoly& f) { return f != nullptr; };
    if (std::ranges::any_of(remaindersOf(context, pairs, polys), isNonzero)) return false;
  }
  return true;
}

// Nothing unless the generators are a basis for the frame's ordering.
std::optional<std::vector<OwnedPoly>> formsIn(const Frame& frame, const Frame& home, Polys polys,
                                              Polys generators, const Context& context) {
  const auto imported = [&](Polys given) {
    std::vector<OwnedPoly> result;
    for (poly f : given) result.push_back(frame.imported(home, f));
    return result;
  };
  std::vector<OwnedPoly> basis = imported(generators);
  for (OwnedPoly& f : imported(Arguments::quotient())) basis.push_back(std::move(f));
  std::erase(basis, nullptr);
  const Engine engine(frame.owner);
  si_opt_1 &= ~Sy_bit(OPT_PROT);
  if (!isBasisIn(frame, context, basis)) return std::nullopt;
  std::vector<OwnedPoly> forms = remaindersOf(context, imported(polys), basis);
  for (OwnedPoly& f : forms) {
    f = home.imported(frame, f.get());
    p_Normalize(f.get(), home.owner);
  }
  return forms;
}

}  // namespace

Object normalFormsInSpace(const Arguments& arguments, const Frame& home, const Context& context) {
  const Polys polys = arguments[0].ideals.front();
  std::vector<Object> results;
  for (const auto& basis : arguments[1].ideals) {
    auto forms = formsIn(home, home, polys, basis, context);
    if (!forms) {
      const OwnedRing lex = ringOf(home, nCopyCoeff(currRing->cf), ringorder_lp);
      const Frame frame{lex.get(), home.numbers, firstVariables(home.variables.size())};
      forms = formsIn(frame, home, polys, basis, context);
    }
    if (!forms) {
      throw InputError(
          "G is no Groebner basis, for the ring's ordering or for lex; compute one "
          "with subresStd or subresGroebner first");
    }
    results.push_back(arguments[0].shape == Argument::Shape::kPoly
                          ? Object::ofPoly(std::move(forms->front()))
                          : Object::ofIdeal(std::move(*forms)));
  }
  if (arguments[1].shape != Argument::Shape::kFamily) return std::move(results.front());
  return Object::ofList(std::move(results));
}

}  // namespace subresgb
