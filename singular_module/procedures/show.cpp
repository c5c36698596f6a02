#include <algorithm>

#include "singular_module/codec/corners.h"
#include "singular_module/codec/numbers.h"
#include "singular_module/procedures/answer.h"

namespace subresgb {
namespace {

using std::to_string;

constexpr std::size_t kCornersAtEachEnd = 3;
constexpr std::size_t kShownBits = 64;

std::string monomial(const Plane& plane, const Corner& corner, std::string text = "") {
  for (const auto& [v, exponent] : {std::pair(plane.y, corner.y), std::pair(plane.x, corner.x)}) {
    if (exponent == 0) continue;
    text += std::string(text.empty() ? "" : "*") + rRingVar(static_cast<short>(v - 1), currRing);
    if (exponent > 1) text += "^" + to_string(exponent);
  }
  return text.empty() ? "1" : text;
}

std::string staircase(std::vector<std::string> corners) {
  std::string count;
  if (corners.size() > 2 * kCornersAtEachEnd + 1) {
    count = " (" + to_string(corners.size()) + " corners)";
    corners.erase(corners.begin() + kCornersAtEachEnd + 1, corners.end() - kCornersAtEachEnd);
    corners[kCornersAtEachEnd] = "...";
  }
  std::string text;
  for (const std::string& corner : corners) text += (text.empty() ? "staircase " : ", ") + corner;
  return text + count;
}

std::string staircase(const Plane& plane, const std::vector<Corner>& corners) {
  std::vector<std::string> names;
  names.reserve(corners.size());
  for (const Corner& corner : corners) names.push_back(monomial(plane, corner));
  return staircase(std::move(names));
}

// Over the integers the steps are the leading coefficients.
std::string strongLine(const Plane& plane, const Numbers& numbers, Polys basis) {
  std::vector<std::string> leads;
  for (poly f : basis) {
    if (f == nullptr) continue;
    const Integer c = numbers.toInteger(pGetCoeff(f));
    std::string factor = "(" + to_string(fmpz_bits(c)) + " bits)";
    if (fmpz_bits(c) < kShownBits) factor = fmpz_is_one(c) != 0 ? "" : to_string(fmpz_get_si(c));
    leads.push_back(monomial(plane, lexLead(plane, f), factor));
  }
  return leads.empty() ? "zero ideal" : staircase(std::move(leads));
}

std::string line(const Plane& plane, const std::vector<Corner>& corners) {
  if (corners.empty()) return "zero ideal";
  const Corner common{corners.front().y, corners.back().x};
  std::string text = "degree " + to_string(colength(corners));
  if (rVar(currRing) == 1) {
    text = "degree " + to_string(common.x + common.y);
  } else if (common != Corner{0, 0}) {
    text =
        "dimension 1, common factor with lead " + monomial(plane, common) + ", cofactor of " + text;
  }
  return text + ", " + staircase(plane, corners);
}

std::size_t degreeOf(const std::vector<Corner>& corners) {
  return corners.size() == 1 ? corners.front().x + corners.front().y : colength(corners);
}

// A modulus in the ring's greater variable gives bases with the roles exchanged.
Plane oriented(const Plane& plane, const Argument& result) {
  const Plane exchanged{plane.y, plane.x, false};
  const auto corners = [&](const Plane& roles) {
    std::size_t count = 0;
    for (const auto& basis : result.ideals) count += lexCorners(roles, basis).size();
    return count;
  };
  return corners(exchanged) > corners(plane) ? exchanged : plane;
}

std::string summary(const Argument& result, const Plane& plane, const Numbers& numbers,
                    std::size_t step) {
  const bool strong = numbers.isIntegers() && plane.x == 0;
  const Plane roles = strong ? plane : oriented(plane, result);
  std::string text;
  for (std::size_t i = 0; i < result.ideals.size(); i += step) {
    if (result.shape != Argument::Shape::kIdeal) text += "[" + to_string(i / step + 1) + "] ";
    const std::vector<Corner> corners = lexCorners(roles, result.ideals[i]);
    const std::size_t degree = step == 2 ? degreeOf(lexCorners(roles, result.ideals[i + 1])) : 0;
    if (degree != 0) {
      text += "degree " + to_string(degree) + ", multiplicity " +
              to_string(degreeOf(corners) / degree) + ", " + staircase(roles, corners) + "\n";
    } else {
      text += (strong ? strongLine(roles, numbers, result.ideals[i]) : line(roles, corners)) + "\n";
    }
  }
  return text;
}

}  // namespace

Object answerShow(const Arguments& arguments, const Context& /*context*/) {
  Argument result{{}, Argument::Shape::kFamily, {}};
  std::size_t step = 1;
  std::vector<poly> all;
  const std::function<void(leftv, int)> add = [&](leftv value, int depth) {
    if (value->Typ() == IDEAL_CMD) {
      const Polys basis = generatorsOf(static_cast<ideal>(value->Data()));
      result.ideals.emplace_back(basis.begin(), basis.end());
      all.insert(all.end(), basis.begin(), basis.end());
      if (depth == 0) result.shape = Argument::Shape::kIdeal;
      if (depth == 2) step = 2;
    } else if (value->Typ() == LIST_CMD && (depth == 0 || entries(value).size() == 2)) {
      for (sleftv& entry : entries(value)) add(&entry, depth + 1);
    } else {
      throw InputError("G must be an ideal, a list of ideals or a list of pairs of ideals");
    }
  };
  add(arguments[0].values.front(), 0);
  const Numbers numbers(currRing->cf);
  const std::vector<int> variables = variablesOf(all);
  const bool line = numbers.isIntegers() && variables.size() < 2;
  PrintS(summary(result, (line ? lineOf : planeOf)(arguments, variables), numbers, step).c_str());
  return {};
}

}  // namespace subresgb
