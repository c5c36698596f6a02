// The tables of subresShow for solutions, and its summary of a graph.
#include "kernel/curve/graph.h"
#include "kernel/roots/decimal.h"
#include "singular_module/host/floats.h"
#include "singular_module/procedures/show.h"

namespace subresgb {
namespace {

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

bool isNumber(sleftv& value) { return value.Typ() == NUMBER_CMD; }
bool isIntvec(sleftv& value) { return value.Typ() == INTVEC_CMD; }
bool isSide(sleftv& value) {
  return isTuple(value, {NUMBER_CMD, NUMBER_CMD}) && nCoeff_is_Q(currRing->cf) != 0;
}
Fraction fractionIn(sleftv& value) {
  return primeFraction(static_cast<number>(value.Data()), currRing->cf);
}
long intIn(sleftv& value) { return reinterpret_cast<long>(value.Data()); }
std::span<const int> intsIn(sleftv& value) {
  auto* const raw = static_cast<intvec*>(value.Data());
  return {raw->ivGetVec(), static_cast<std::size_t>(raw->length())};
}

// Under a head line. `row` is called for the rows that are shown.
std::string table(Line head, std::size_t count, const std::function<Line(std::size_t)>& row) {
  head.insert(head.begin(), "");
  std::vector<Line> rows{std::move(head)};
  for (std::size_t i = 0; i < std::min(count, kShownRows); ++i) {
    rows.push_back(row(i));
    rows.back().insert(rows.back().begin(), '[' + std::to_string(i + 1) + ']');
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

// A list does not tell which of the ring's variables were the unknowns, unless all were.
Line coordinateNames(ring owner, std::size_t count) {
  Line names;
  for (std::size_t i = 0; i < count; ++i) {
    names.push_back(std::cmp_equal(count, rVar(owner)) ? owner->names[i]
                                                       : "unknown " + std::to_string(i + 1));
  }
  names.emplace_back("multiplicity");
  return names;
}

// With no more digits than the side of a box has.
std::string coordinateText(sleftv& value) {
  if (isNumber(value)) {
    return nCoeff_is_Q(currRing->cf) != 0 ? decimal(fractionIn(value), kShownDigits)
                                          : takeString(value.String());
  }
  const Fraction low = fractionIn(entries(&value)[0]);
  const Fraction high = fractionIn(entries(&value)[1]);
  Fraction middle;
  Fraction width;
  fmpq_add(middle, low, high);
  fmpq_div_2exp(middle, middle, 1);
  fmpq_sub(width, high, low);
  if (fmpq_is_zero(width) != 0 || fmpq_is_zero(middle) != 0) return decimal(middle, kShownDigits);
  return decimal(
      middle, std::clamp<slong>(decimalExponent(middle) - decimalExponent(width), 1, kShownDigits));
}

std::string pointTable(std::span<sleftv> points) {
  const auto coordinates = [&](std::size_t i) { return entries(entries(&points[i]).data()); };
  return table(coordinateNames(currRing, coordinates(0).size()), points.size(), [&](std::size_t i) {
    Line row;
    for (sleftv& c : coordinates(i)) row.push_back(coordinateText(c));
    row.push_back(std::to_string(intIn(entries(&points[i])[1])));
    return row;
  });
}

std::string signTable(std::span<sleftv> points) {
  Line head;
  for (std::size_t k = 1; k <= intsIn(points[0]).size(); ++k)
    head.push_back("J[" + std::to_string(k) + "]");
  return table(head, points.size(), [&](std::size_t i) {
    Line row;
    for (const int sign : intsIn(points[i]))
      row.emplace_back(sign < 0 ? "-" : sign > 0 ? "+" : "0");
    return row;
  });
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

std::optional<std::string> ringTable(ring owner) {
  std::array<sleftv, 2> lists{};
  for (std::size_t k = 0; k < 2; ++k) {
    idhdl found =
        owner->idroot == nullptr ? nullptr : owner->idroot->get(k == 0 ? "SOL" : "MULT", 0);
    if (found == nullptr) return std::nullopt;
    lists[k].rtyp = IDTYP(found);
    lists[k].data = IDDATA(found);
  }
  if (nCoeff_is_long_C(owner->cf) == 0 ||
      !isListOf(lists[0], [](sleftv& p) { return isListOf(p, isNumber); }) ||
      !isListOf(lists[1], [](sleftv& m) { return m.Typ() == INT_CMD; }) ||
      entries(lists.data()).size() != entries(&lists[1]).size()) {
    return std::nullopt;
  }
  const std::span<sleftv> points = entries(lists.data());
  if (points.empty()) return "no solutions\n";
  return table(coordinateNames(owner, rVar(owner)), points.size(), [&](std::size_t i) {
    Line row;
    for (sleftv& c : entries(&points[i])) row.push_back(complexText(c, owner));
    row.push_back(std::to_string(intIn(entries(&lists[1])[i])));
    return row;
  });
}

std::string parametrizationText(std::span<sleftv> parts) {
  std::string text;
  for (std::size_t k = 0; k < 3; ++k)
    text += std::string(1, "tmd"[k]) + " = " + briefly(static_cast<poly>(parts[k].Data())) + "\n";
  int index = 0;
  for (poly f : generatorsOf(static_cast<ideal>(parts[3].Data())))
    text += "N[" + std::to_string(++index) + "] = " + briefly(f) + "\n";
  return text;
}

std::optional<std::string> graphText(std::span<sleftv> vertices, std::span<sleftv> pairs) {
  std::vector<Edge> edges;
  for (sleftv& pair : pairs) {
    const std::span<const int> ends = intsIn(pair);
    if (ends.size() != 2 ||
        std::ranges::any_of(ends, [&](int v) { return v < 1 || v > std::ssize(vertices); }))
      return std::nullopt;
    edges.push_back({ends[0] - 1, ends[1] - 1});
  }
  if (vertices.empty()) return "the curve has no real point\n";
  const auto components = connectedComponents(vertices.size(), edges);
  std::size_t ovals = 0;
  std::size_t singular = 0;
  std::size_t isolated = 0;
  std::size_t ends = 0;
  for (const std::vector<int>& component : components) {
    const auto countOf = [&](std::string_view kind) -> std::size_t {
      return std::ranges::count_if(component, [&](int v) {
        return kind == static_cast<const char*>(entries(&vertices[v])[1].Data());
      });
    };
    ovals += countOf("regular") == component.size() ? 1 : 0;
    isolated += component.size() == 1 ? 1 : 0;
    singular += countOf("singular");
    ends += countOf("end");
  }
  return counted(components.size(), "component") + ", " + counted(ovals, "oval") + ", " +
         counted(singular, "singular point") +
         (isolated > 0 ? " (" + std::to_string(isolated) + " isolated)" : "") + ", " +
         counted(ends, "branch", "branches") + " to infinity\n";
}

}  // namespace

std::optional<std::string> describeSolutions(leftv value) {
  if (value->Typ() == RING_CMD) return ringTable(static_cast<ring>(value->Data()));
  if (value->Typ() != LIST_CMD) return std::nullopt;
  const std::span<sleftv> all = entries(value);
  if (all.empty()) return "no solutions\n";
  const auto isPoint = [](sleftv& p) {
    return isTuple(p, {LIST_CMD, INT_CMD}) &&
           (isListOf(entries(&p)[0], isNumber) || isListOf(entries(&p)[0], isSide));
  };
  if (isListOf(*value, isPoint)) return pointTable(all);
  if (isListOf(*value, isIntvec)) return signTable(all);
  if (isTuple(*value, {POLY_CMD, POLY_CMD, POLY_CMD, IDEAL_CMD})) return parametrizationText(all);
  const auto isVertex = [](sleftv& v) { return isTuple(v, {LIST_CMD, STRING_CMD}); };
  if (all.size() == 2 && isListOf(all[0], isVertex) && isListOf(all[1], isIntvec))
    return graphText(entries(all.data()), entries(&all[1]));
  return std::nullopt;
}

}  // namespace subresgb
