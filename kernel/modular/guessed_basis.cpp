#include "kernel/modular/guessed_basis.h"

#include "kernel/lifting/lift.h"
#include "kernel/modular/image_basis.h"

namespace subresgb {
namespace {

// The first `most` monomials, in lexicographic order, that none of the leading monomials divides.
std::vector<Corner> monomialsUnder(const Shape& leads, std::size_t most) {
  std::vector<Corner> under;
  for (Degree y = 0; under.size() < most; ++y) {
    std::size_t width = most - under.size();
    for (std::size_t k = 0; k < leads.size(); k += 2) {
      if (leads[k] <= y) width = std::min<std::size_t>(width, leads[k + 1]);
    }
    if (width == 0) break;
    for (std::size_t x = 0; x < width; ++x) under.push_back({static_cast<std::size_t>(y), x});
  }
  return under;
}

void pushNonzero(TermList& f, const fmpz* c, const Corner& m) {
  if (fmpz_is_zero(c) == 0) f.push(integerAt(c), std::array{m.y, m.x});
}

}  // namespace

void guessBasis(const Context& context, std::span<const TermList> generators, Weights weights,
                std::size_t solutions, const std::function<bool(std::vector<TermList>)>& prove) {
  // The shape has the exponents of the leading monomials. A tail is listed along their staircase.
  const auto image = [&](const Embedding& embed) -> std::optional<Image> {
    const WordField& field = embed.d.field();
    ImageBasis modular(field, weights, generators,
                       [&](const Integer& c) { return fmpz_fdiv_ui(c, field.prime()); });
    Image result;
    for (const GradedRows::Row* f : modular.run.generators()) {
      const Corner lead = modular.rows.lead(*f);
      result.shape.insert(result.shape.end(),
                          {static_cast<Degree>(lead.y), static_cast<Degree>(lead.x)});
    }
    const std::vector<Corner> under = monomialsUnder(result.shape, solutions + 1);
    if (under.size() != solutions) return std::nullopt;
    for (const GradedRows::Row* f : modular.run.generators()) {
      WordPoly& tail = result.polys.emplace_back(solutions);
      modular.rows.forTerms(*f, [&](const Corner& m, Word c) {
        const auto at = std::lower_bound(under.begin(), under.end(), m);
        if (at != under.end() && *at == m) tail[at - under.begin()] = c;
      });
      trim(tail);
    }
    return result;
  };
  const auto check = [&](const Shape& shape, std::vector<RationalPoly>& tails) {
    const std::vector<Corner> under = monomialsUnder(shape, solutions);
    std::vector<TermList> basis(tails.size(), TermList{2});
    for (std::size_t e = 0; e < tails.size(); ++e) {
      pushNonzero(basis[e], tails[e]->den,
                  {static_cast<Word>(shape[2 * e]), static_cast<Word>(shape[2 * e + 1])});
      for (slong k = 0; k < tails[e]->length; ++k)
        pushNonzero(basis[e], tails[e]->coeffs + k, under[k]);
    }
    return prove(std::move(basis));
  };
  liftToProof(context, Places(context), "primes for a degree basis", image, check);
}

}  // namespace subresgb
