// A result carries no tag, so subresShow recognises it by the types of its entries.
#include "singular_module/procedures/show.h"

#include "kernel/curve/sweep.h"
#include "singular_module/convert/decimals.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {
namespace {

constexpr std::size_t kShortPoly = 60;
constexpr slong kShownDigits = 10;
constexpr std::size_t kShownRows = 24;
constexpr std::size_t kShownTerms = 4;

using Line = std::vector<std::string>;

// How much of a table is shown.
struct Detail {
  slong digits = kShownDigits;
  std::size_t rows = kShownRows;
};

bool isTuple(sleftv& value, std::initializer_list<int> types) {
  return value.Typ() == LIST_CMD && std::ranges::equal(entries(&value), types, {}, &sleftv::Typ);
}

template <class Test>
bool isListOf(sleftv& value, Test test) {
  return value.Typ() == LIST_CMD && std::ranges::all_of(entries(&value), test);
}

template <int... kTypes>
bool hasType(sleftv& value) {
  return ((value.Typ() == kTypes) || ...);
}

// Such a ring may have parameters or a minpoly, but the boxes have rational ends.
bool isSide(sleftv& value) {
  coeffs base = currRing->cf->extRing != nullptr ? currRing->cf->extRing->cf : currRing->cf;
  return isTuple(value, {NUMBER_CMD, NUMBER_CMD}) && nCoeff_is_Q(base) != 0;
}

bool isNumbers(sleftv& value) { return isListOf(value, hasType<NUMBER_CMD>); }

bool isPoint(sleftv& value) {
  if (!isTuple(value, {LIST_CMD, INT_CMD})) return false;
  return isNumbers(entries(&value)[0]) || isListOf(entries(&value)[0], isSide);
}

// Whether it is a list of polys and ints, as the building blocks give.
bool isBranch(sleftv& value) {
  return isListOf(value, hasType<POLY_CMD, INT_CMD>) && entries(&value).size() >= 2;
}

std::span<const int> intsIn(sleftv& value) {
  auto* const raw = dataOf<intvec*>(&value);
  return {raw->ivGetVec(), static_cast<std::size_t>(raw->length())};
}

// Returns a short poly as text, and for a long poly its degree and length.
std::string briefly(poly f) {
  if (static_cast<std::size_t>(pLength(f)) <= kShortPoly / 2) {
    if (std::string text = longText(f); text.size() <= kShortPoly) return text;
  }
  return "a poly of degree " + std::to_string(totalDegree(f)) + " with " +
         counted(pLength(f), "term");
}

// Returns the lines for a poly: its degrees and its length, and then its first terms.
std::string polyText(poly f) {
  const auto termText = [](poly term) {
    std::string text = typedText(OwnedPoly(p_Head(term, currRing), {currRing}).get());
    const std::size_t end = kShortPoly / 3;
    return text.size() > kShortPoly ? text.replace(end, text.size() - 2 * end, "...") : text;
  };
  if (p_IsConstant(f, currRing) != 0) return "the constant " + termText(f) + "\n";
  const Line degrees = mapped(variablesOf({&f, 1}), [&](int v) {
    long degree = 0;
    for (poly t = f; t != nullptr; t = pNext(t))
      degree = std::max(degree, p_GetExp(t, v, currRing));
    return std::to_string(degree) + " in " + variableName(v);
  });
  std::string text;
  poly rest = f;
  for (std::size_t k = 0; rest != nullptr && (k < kShownTerms || text.size() < kShortPoly / 2);
       ++k, rest = pNext(rest)) {
    const std::string term = termText(rest);
    text += (k == 0 || term.front() == '-' ? "" : "+") + term;
  }
  return "poly of degree " + std::to_string(totalDegree(f)) + " (" + withCommas(degrees) +
         ") with " + counted(pLength(f), "term") + "\n" + text +
         (rest != nullptr ? "+...\n" : "\n");
}

// Returns a table with that head and numbered rows, which are the first of `count`.
std::string table(Line head, std::vector<Line> rows, std::size_t count) {
  const std::size_t shown = rows.size();
  for (std::size_t i = 0; i < shown; ++i) rows[i].insert(rows[i].begin(), labelOf(i));
  head.insert(head.begin(), "");
  rows.insert(rows.begin(), std::move(head));
  std::vector<std::size_t> widths;
  for (const Line& cells : rows) {
    widths.resize(std::max(widths.size(), cells.size()));
    for (std::size_t k = 0; k < cells.size(); ++k) widths[k] = std::max(widths[k], cells[k].size());
  }
  std::string text;
  for (const Line& cells : rows) {
    for (std::size_t k = 0; k < cells.size(); ++k)
      text.append(widths[k] + (k > 0 ? 2 : 0) - cells[k].size(), ' ').append(cells[k]);
    text += '\n';
  }
  if (count == shown) return text;
  return text + "... and " + std::to_string(count - shown) + " more\n";
}

// Returns the table of distinct points, with a column for the multiplicities if there are any. Rows
// that would look alike get more digits, and a remark if there are no more. A list does not tell
// which of the ring's variables were the unknowns, unless all were.
std::string pointTable(ring owner, std::span<const std::span<sleftv>> points,
                       std::span<const long> multiplicities, const Detail& detail,
                       const std::function<std::string(sleftv&, slong)>& coordinateText) {
  std::vector<Line> rows(std::min(points.size(), detail.rows));
  std::vector<std::size_t> open = firstIndices(rows.size());
  std::map<Line, std::vector<std::size_t>> alike;
  for (slong digits = detail.digits; !open.empty() && digits <= 2 * kMostDigits;
       digits += 1 + digits / 8) {
    alike.clear();
    for (const std::size_t i : open) {
      rows[i] = mapped(points[i], [&](sleftv& c) { return coordinateText(c, digits); });
      alike[rows[i]].push_back(i);
    }
    std::erase_if(open, [&](std::size_t i) { return alike[rows[i]].size() == 1; });
  }
  Line head;
  for (std::size_t i = 0; i < points[0].size(); ++i) {
    head.push_back(std::cmp_equal(points[0].size(), rVar(owner))
                       ? owner->names[i]
                       : "unknown " + std::to_string(i + 1));
  }
  if (!multiplicities.empty()) head.emplace_back("multiplicity");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto group = alike.find(rows[i]);
    if (!multiplicities.empty()) rows[i].push_back(std::to_string(multiplicities[i]));
    if (group == alike.end() || group->second.front() == i) continue;
    const std::size_t before = std::ranges::find(group->second, i)[-1];
    rows[i].push_back("differs from " + labelOf(before) + " in later digits");
  }
  return table(std::move(head), std::move(rows), points.size());
}

// Returns a number, or the middle of the side of a box with no more digits than are certain.
std::string exactText(const Numbers& numbers, sleftv& value, slong digits) {
  const auto fractionIn = [&](sleftv& c) { return numbers.toFraction(dataOf<number>(&c)); };
  if (value.Typ() == NUMBER_CMD) {
    return nCoeff_is_Q(currRing->cf) != 0 ? decimal(fractionIn(value), digits)
                                          : takeString(value.String());
  }
  const Fraction low = fractionIn(entries(&value)[0]);
  const Fraction high = fractionIn(entries(&value)[1]);
  const Fraction middle = (low + high) / ratio(2);
  const Fraction width = high - low;
  if (fmpq_is_zero(width) != 0 || fmpq_is_zero(middle) != 0) return decimal(middle, digits);
  return decimal(middle,
                 std::clamp<slong>(decimalExponent(middle) - decimalExponent(width), 1, digits));
}

std::string exactTable(const Context& context, std::span<sleftv> points, const Detail& detail) {
  const Numbers numbers(context, currRing->cf);
  return pointTable(currRing, mapped(points, [](sleftv& p) { return entries(entries(&p).data()); }),
                    mapped(points, [](sleftv& p) { return dataOf<long>(&entries(&p)[1]); }), detail,
                    [&](sleftv& c, slong digits) {
                      context.poll();
                      return exactText(numbers, c, digits);
                    });
}

std::string signTable(std::span<sleftv> points, const Detail& detail) {
  const auto name = [](std::size_t k) { return "J" + labelOf(k); };
  const auto symbol = [](int sign) { return std::string(sign < 0 ? "-" : sign > 0 ? "+" : "0"); };
  const auto row = [&](sleftv& signs) { return mapped(intsIn(signs), symbol); };
  return table(mapped(firstIndices(intsIn(points[0]).size()), name),
               mapped(points.first(std::min(points.size(), detail.rows)), row), points.size());
}

std::string complexText(ring owner, sleftv& value, slong digits) {
  const auto part = [](const gmp_float& x) {
    Fraction q;
    mpq_t exact;
    mpq_init(exact);
    mpq_set_f(exact, *x.mpfp());
    fmpq_set_mpq(q, exact);
    mpq_clear(exact);
    return q;
  };
  const auto* const z = reinterpret_cast<gmp_complex*>(value.data);
  // These copies get the precision of the last ring with decimals, which may be too low.
  const mp_bitcnt_t usual = mpf_get_default_prec();
  mpf_set_default_prec(4 * owner->cf->float_len + 64);
  const AtExit restore([usual] { mpf_set_default_prec(usual); });
  return decimal({part(z->real()), part(z->imag())}, std::min<slong>(digits, owner->cf->float_len),
                 n_ParameterNames(owner->cf)[0]);
}

// Returns the table for a ring that subresSolve gave, or for some `given` solutions in it. Those
// get the multiplicities only if they are all of SOL. Nothing for another ring.
std::optional<std::string> complexTable(ring owner, const Detail& detail,
                                        std::vector<std::span<sleftv>> given = {}) {
  const auto valueNamed = [owner](const char* name) {
    sleftv value{};
    if (idhdl found = owner->idroot == nullptr ? nullptr : owner->idroot->get(name, 0)) {
      value.rtyp = IDTYP(found);
      value.data = IDDATA(found);
    }
    return value;
  };
  if (nCoeff_is_long_C(owner->cf) == 0) return std::nullopt;
  sleftv points = valueNamed("SOL");
  sleftv counts = valueNamed("MULT");
  std::vector<long> multiplicities;
  if (isListOf(points, isNumbers) && isListOf(counts, hasType<INT_CMD>) &&
      entries(&points).size() == entries(&counts).size()) {
    const auto all = mapped(entries(&points), [](sleftv& p) { return entries(&p); });
    const auto isSame = [owner](std::span<sleftv> p, std::span<sleftv> q) {
      return std::ranges::equal(p, q, [owner](sleftv& a, sleftv& b) {
        return a.data == b.data || n_Equal(number(a.data), number(b.data), owner->cf) != 0;
      });
    };
    if (given.empty() && (given = all).empty()) return "no solutions\n";
    if (std::ranges::equal(given, all, isSame))
      multiplicities = mapped(entries(&counts), [](sleftv& m) { return dataOf<long>(&m); });
  }
  if (given.empty()) return std::nullopt;
  return pointTable(owner, given, multiplicities, detail,
                    [owner](sleftv& c, slong digits) { return complexText(owner, c, digits); });
}

std::string parametrizationText(std::span<sleftv> parts) {
  std::string text;
  for (std::size_t k = 0; k < 3; ++k)
    text += std::string(1, "tmd"[k]) + " = " + briefly(dataOf<poly>(&parts[k])) + "\n";
  const Polys numerators = generatorsOf(dataOf<ideal>(&parts[3]));
  for (std::size_t k = 0; k < numerators.size(); ++k)
    text += "N" + labelOf(k) + " = " + briefly(numerators[k]) + "\n";
  return text;
}

// Whether it is a list of vertices and a list of pairs of their numbers, as subresTopology gives.
bool isGraph(sleftv& value) {
  if (!isTuple(value, {LIST_CMD, LIST_CMD})) return false;
  sleftv& vertices = entries(&value)[0];
  const auto exists = [&](int v) { return v >= 1 && v <= std::ssize(entries(&vertices)); };
  const auto isEdge = [&](sleftv& e) {
    return e.Typ() == INTVEC_CMD && intsIn(e).size() == 2 && std::ranges::all_of(intsIn(e), exists);
  };
  const auto isVertex = [](sleftv& v) { return isTuple(v, {LIST_CMD, STRING_CMD}); };
  return isListOf(vertices, isVertex) && isListOf(entries(&value)[1], isEdge);
}

// Returns the census of a curve. An oval is a component whose vertices are all regular.
std::string graphText(std::span<sleftv> vertices, std::span<sleftv> pairs) {
  if (vertices.empty()) return "the curve has no real point\n";
  const auto edge = [](sleftv& pair) { return Edge{intsIn(pair)[0] - 1, intsIn(pair)[1] - 1}; };
  const auto kind = [](sleftv& v) { return std::string(dataOf<const char*>(&entries(&v)[1])); };
  const auto components = connectedComponents(vertices.size(), mapped(pairs, edge));
  const Line kinds = mapped(vertices, kind);
  const auto ovals = std::ranges::count_if(components, [&](const std::vector<int>& component) {
    return std::ranges::all_of(component, [&](int v) { return kinds[v] == "regular"; });
  });
  const auto isolated = std::ranges::count_if(components, [](auto& c) { return c.size() == 1; });
  return counted(components.size(), "component") + ", " + counted(ovals, "oval") + ", " +
         counted(std::ranges::count(kinds, "singular"), "singular point") +
         (isolated > 0 ? " (" + std::to_string(isolated) + " isolated)" : "") + ", " +
         counted(std::ranges::count(kinds, "end"), "branch", "es") + " to infinity\n";
}

bool isSingularity(sleftv& value) {
  if (!isTuple(value, {IDEAL_CMD, INT_CMD, INT_CMD, INT_CMD, INT_CMD, INT_CMD})) return false;
  const auto n = [&](std::size_t i) { return dataOf<long>(&entries(&value)[i]); };
  return n(1) >= 2 && 2 * n(2) >= n(1) * (n(1) - 1) && n(3) >= 1 && n(3) <= n(1);
}

// Returns Arnold's name of a simple singularity, as far as its numbers decide that.
std::string simpleType(long m, long delta, long r, long tau) {
  const long k = 2 * delta - r + 1;
  const std::string index = std::to_string(k);
  if (m == 2) return k == 1 ? "node" : k == 2 ? "cusp" : "A" + index;
  if (m != 3) return "";
  if (r == 1) return k <= 8 ? "E" + index : "";
  if (k == 7) return "D7 or E7";
  // From 10 on there are the series J and E. Those with mu = tau have k = 1 or 4 modulo 6.
  const bool isD = k < 10 || (rChar(currRing) == 0 && tau == k && k % 3 != 1);
  return isD ? "D" + index : "";
}

std::string singularityTable(const Context& context, std::span<sleftv> points,
                             const Detail& detail) {
  const auto row = [&](sleftv& point) {
    const std::span<sleftv> parts = entries(&point);
    const Polys prime = generatorsOf(dataOf<ideal>(parts.data()));
    const auto n = mapped(parts.subspan(1), [](sleftv& entry) { return dataOf<long>(&entry); });
    Line cells{withCommas(mapped(prime, briefly)),
               std::to_string(fmpz_get_si(degreeOf(Input(context, {}, prime))))};
    for (const long number : n) cells.push_back(std::to_string(number));
    if (n[3] < 0) cells[5] = "infinite";
    if (std::string type = simpleType(n[0], n[1], n[2], n[4]); !type.empty()) cells.push_back(type);
    return cells;
  };
  return table({"prime", "points", "m", "delta", "r", "mu", "tau", "type"},
               mapped(points.first(std::min(points.size(), detail.rows)), row), points.size());
}

std::string integralBasisText(std::span<sleftv> parts, const Detail& detail) {
  const Polys numerators = generatorsOf(dataOf<ideal>(parts.data()));
  const auto row = [](poly f) { return Line{briefly(f)}; };
  return "denominator: " + briefly(dataOf<poly>(&parts[1])) + "\n" +
         table({"numerator"},
               mapped(numerators.first(std::min(numerators.size(), detail.rows)), row),
               numerators.size());
}

std::string branchText(sleftv& branch) {
  const auto text = [](sleftv& entry) {
    return entry.Typ() == INT_CMD ? takeString(entry.String()) : briefly(dataOf<poly>(&entry));
  };
  return withCommas(mapped(entries(&branch), text)) + "\n";
}

// Returns the summary of a value, and nothing if it is no result of ours.
std::optional<std::string> describe(sleftv& value, const Context& context, const Detail& detail) {
  if (hasType<INT_CMD, BIGINT_CMD>(value)) return takeString(value.String()) + "\n";
  if (value.Typ() == MODUL_CMD)
    return "module with " + counted(idElem(dataOf<ideal>(&value)), "generator") + "\n";
  if (value.Typ() == RING_CMD) return complexTable(dataOf<ring>(&value), detail);
  if (hasType<POLY_CMD, NUMBER_CMD>(value)) {
    std::vector<Object> converted;
    return polyText(dataOf<poly>(asType(&value, POLY_CMD, converted)));
  }
  if (value.Typ() == IDEAL_CMD && rVar(currRing) > 1 && nCoeff_is_Ring(currRing->cf) == 0) {
    const std::vector<poly> all = withQuotient(generatorsOf(dataOf<ideal>(&value)));
    if (all.size() == 1 && totalDegree(all[0]) > 0) return "ideal of one " + polyText(all[0]);
  }
  if (value.Typ() != LIST_CMD) return describeBases(&value, context);
  const std::span<sleftv> all = entries(&value);
  if (all.empty()) return "no solutions\n";
  if (isListOf(value, isPoint)) return exactTable(context, all, detail);
  if (nCoeff_is_long_C(currRing->cf) != 0 && isNumbers(value))
    return complexTable(currRing, detail, {all});
  if (nCoeff_is_long_C(currRing->cf) != 0 && isListOf(value, isNumbers))
    return complexTable(currRing, detail, mapped(all, [](sleftv& p) { return entries(&p); }));
  if (isListOf(value, hasType<INTVEC_CMD>)) return signTable(all, detail);
  if (isTuple(value, {POLY_CMD})) return labelOf(0) + " " + polyText(dataOf<poly>(all.data()));
  if (isTuple(value, {INT_CMD})) return describe(all[0], context, detail);
  if (isTuple(value, {POLY_CMD, POLY_CMD, POLY_CMD, IDEAL_CMD})) return parametrizationText(all);
  if (isGraph(value)) return graphText(entries(all.data()), entries(&all[1]));
  if (isListOf(value, isSingularity)) return singularityTable(context, all, detail);
  if (isSingularity(value)) return singularityTable(context, {&value, 1}, detail);
  if (isTuple(value, {IDEAL_CMD, POLY_CMD})) return integralBasisText(all, detail);
  if (isBranch(value)) return branchText(value);
  if (!isListOf(value, isBranch)) return describeBases(&value, context);
  std::string text;
  for (std::size_t i = 0; i < all.size(); ++i) text += labelOf(i) + " " + branchText(all[i]);
  return text;
}

}  // namespace

Object callShow(const Call& call) {
  leftv value = call[0].values.front();
  const Detail detail =
      call.size() > 1 ? Detail{checkedDigits(call[1].integer()), SIZE_MAX} : Detail();
  const std::optional<std::string> text = describe(*value, call.context(), detail);
  if (!text) {
    throw InputError(
        std::string("G must be an ideal or another result of this library, but this ") +
        Tok2Cmdname(value->Typ()) + " is none; print shows any value");
  }
  PrintS(text->c_str());
  return {};
}

}  // namespace subresgb
