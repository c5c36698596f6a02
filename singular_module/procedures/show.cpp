// A result carries no tag, so subresShow recognises it by the types of its entries.
#include "singular_module/procedures/show.h"

#include "kernel/curve/sweep.h"
#include "kernel/roots/decimal.h"

namespace subresgb {
namespace {

constexpr std::size_t kShortPoly = 60;
constexpr slong kShownDigits = 10;
constexpr std::size_t kShownRows = 24;

using Line = std::vector<std::string>;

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

bool isSide(sleftv& value) {
  return isTuple(value, {NUMBER_CMD, NUMBER_CMD}) && nCoeff_is_Q(currRing->cf) != 0;
}

bool isPoint(sleftv& value) {
  if (!isTuple(value, {LIST_CMD, INT_CMD})) return false;
  return isListOf(entries(&value)[0], hasType<NUMBER_CMD>) || isListOf(entries(&value)[0], isSide);
}

// Whether it is a list of polys and ints, as the building blocks give.
bool isBranch(sleftv& value) {
  return isListOf(value, hasType<POLY_CMD, INT_CMD>) && entries(&value).size() >= 2;
}

Fraction fractionIn(sleftv& value) { return primeFraction(dataOf<number>(&value), currRing->cf); }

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

// Returns a table with that head and `count` numbered rows. Only those that are shown are made.
std::string table(Line head, std::size_t count, const std::function<Line(std::size_t)>& row) {
  head.insert(head.begin(), "");
  std::vector<Line> rows{std::move(head)};
  for (std::size_t i = 0; i < std::min(count, kShownRows); ++i) {
    rows.push_back(row(i));
    rows.back().insert(rows.back().begin(), labelOf(i));
  }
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
  return count > kShownRows ? text + "... and " + std::to_string(count - kShownRows) + " more\n"
                            : text;
}

// Returns the head of a table of points. A list does not tell which of the ring's variables were
// the unknowns, unless all were.
Line coordinateNames(ring owner, std::size_t count) {
  Line names;
  for (std::size_t i = 0; i < count; ++i) {
    names.push_back(std::cmp_equal(count, rVar(owner)) ? owner->names[i]
                                                       : "unknown " + std::to_string(i + 1));
  }
  names.emplace_back("multiplicity");
  return names;
}

// Returns a number, or the middle of the side of a box with no more digits than are certain.
std::string coordinateText(sleftv& value) {
  if (value.Typ() == NUMBER_CMD) {
    return nCoeff_is_Q(currRing->cf) != 0 ? decimal(fractionIn(value), kShownDigits)
                                          : takeString(value.String());
  }
  const Fraction low = fractionIn(entries(&value)[0]);
  const Fraction high = fractionIn(entries(&value)[1]);
  auto middle = resultOf<Fraction>(fmpq_add, low, high);
  fmpq_div_2exp(middle, middle, 1);
  const auto width = resultOf<Fraction>(fmpq_sub, high, low);
  if (fmpq_is_zero(width) != 0 || fmpq_is_zero(middle) != 0) return decimal(middle, kShownDigits);
  return decimal(
      middle, std::clamp<slong>(decimalExponent(middle) - decimalExponent(width), 1, kShownDigits));
}

std::string pointTable(std::span<sleftv> points) {
  const auto coordinates = [&](std::size_t i) { return entries(entries(&points[i]).data()); };
  return table(coordinateNames(currRing, coordinates(0).size()), points.size(), [&](std::size_t i) {
    Line row = mapped(coordinates(i), coordinateText);
    row.push_back(std::to_string(dataOf<long>(&entries(&points[i])[1])));
    return row;
  });
}

std::string signTable(std::span<sleftv> points) {
  const auto name = [](std::size_t k) { return "J" + labelOf(k); };
  const auto symbol = [](int sign) { return std::string(sign < 0 ? "-" : sign > 0 ? "+" : "0"); };
  return table(mapped(firstIndices(intsIn(points[0]).size()), name), points.size(),
               [&](std::size_t i) { return mapped(intsIn(points[i]), symbol); });
}

std::string complexText(sleftv& value, ring owner) {
  const auto part = [&](gmp_float x) {
    Fraction q;
    mpq_t exact;
    mpq_init(exact);
    mpq_set_f(exact, *x._mpfp());
    fmpq_set_mpq(q, exact);
    mpq_clear(exact);
    return decimal(q, std::min<slong>(kShownDigits, owner->cf->float_len));
  };
  const auto* const z = reinterpret_cast<gmp_complex*>(value.data);
  std::string real = part(z->real());
  const std::string imaginary = part(z->imag());
  if (imaginary == "0") return real;
  const std::string term = imaginary + "*" + n_ParameterNames(owner->cf)[0];
  return real == "0" ? term : real + (term.front() == '-' ? "" : "+") + term;
}

// Returns the table for a ring that subresSolve gave, and nothing for another ring.
std::optional<std::string> ringTable(ring owner) {
  const auto valueNamed = [owner](const char* name) {
    sleftv value{};
    if (idhdl found = owner->idroot == nullptr ? nullptr : owner->idroot->get(name, 0)) {
      value.rtyp = IDTYP(found);
      value.data = IDDATA(found);
    }
    return value;
  };
  sleftv points = valueNamed("SOL");
  sleftv counts = valueNamed("MULT");
  if (nCoeff_is_long_C(owner->cf) == 0 ||
      !isListOf(points, [](sleftv& p) { return isListOf(p, hasType<NUMBER_CMD>); }) ||
      !isListOf(counts, hasType<INT_CMD>) || entries(&points).size() != entries(&counts).size()) {
    return std::nullopt;
  }
  if (entries(&points).empty()) return "no solutions\n";
  return table(coordinateNames(owner, rVar(owner)), entries(&points).size(), [&](std::size_t i) {
    Line row =
        mapped(entries(&entries(&points)[i]), [&](sleftv& c) { return complexText(c, owner); });
    row.push_back(std::to_string(dataOf<long>(&entries(&counts)[i])));
    return row;
  });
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

std::string branchText(sleftv& branch) {
  const auto text = [](sleftv& entry) {
    return entry.Typ() == INT_CMD ? takeString(entry.String()) : briefly(dataOf<poly>(&entry));
  };
  return withCommas(mapped(entries(&branch), text)) + "\n";
}

// Returns the summary of a value, and nothing if it is no result of ours.
std::optional<std::string> describe(sleftv& value, const Context& context) {
  if (hasType<INT_CMD, BIGINT_CMD>(value)) return takeString(value.String()) + "\n";
  if (value.Typ() == MODUL_CMD)
    return "module with " + counted(idElem(dataOf<ideal>(&value)), "generator") + "\n";
  if (value.Typ() == RING_CMD) return ringTable(dataOf<ring>(&value));
  if (value.Typ() != LIST_CMD) return describeBases(&value, context);
  const std::span<sleftv> all = entries(&value);
  if (all.empty()) return "no solutions\n";
  if (isListOf(value, isPoint)) return pointTable(all);
  if (isListOf(value, hasType<INTVEC_CMD>)) return signTable(all);
  if (isTuple(value, {POLY_CMD, POLY_CMD, POLY_CMD, IDEAL_CMD})) return parametrizationText(all);
  if (isGraph(value)) return graphText(entries(all.data()), entries(&all[1]));
  if (isBranch(value)) return branchText(value);
  if (!isListOf(value, isBranch)) return describeBases(&value, context);
  std::string text;
  for (std::size_t i = 0; i < all.size(); ++i) text += labelOf(i) + " " + branchText(all[i]);
  return text;
}

}  // namespace

Object callShow(const Call& call) {
  leftv value = call[0].values.front();
  const std::optional<std::string> text = describe(*value, call.context());
  if (!text) {
    throw InputError(
        std::string("G must be an ideal or another result of this library, but this ") +
        Tok2Cmdname(value->Typ()) + " is none; print shows any value");
  }
  PrintS(text->c_str());
  return {};
}

}  // namespace subresgb
