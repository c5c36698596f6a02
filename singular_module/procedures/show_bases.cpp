// The lines of subresShow for bases. A staircase is read off the leading terms only once the ideal
// is known to be a basis.
#include "singular_module/ideals/operations.h"
#include "singular_module/procedures/show.h"

namespace subresgb {
namespace {

using std::to_string;

constexpr std::size_t kCornersAtEachEnd = 3;
constexpr std::size_t kShownBits = 64;

// Returns the monomial as text, after the factor in `text` if there is one.
std::string monomial(const Plane& plane, const Corner& corner, std::string text = "") {
  for (const auto& [v, exponent] : {std::pair(plane.y, corner.y), std::pair(plane.x, corner.x)}) {
    if (exponent == 0) continue;
    text += std::string(text.empty() ? "" : "*") + variableName(v);
    if (exponent > 1) text += "^" + to_string(exponent);
  }
  return text.empty() ? "1" : text;
}

// Returns the list of the corners, without the middle ones if it is long.
std::string staircase(std::vector<std::string> corners) {
  if (corners.empty()) return "zero ideal";
  std::string count;
  if (corners.size() > 2 * kCornersAtEachEnd + 1) {
    count = " (" + to_string(corners.size()) + " corners)";
    corners.erase(corners.begin() + kCornersAtEachEnd + 1, corners.end() - kCornersAtEachEnd);
    corners[kCornersAtEachEnd] = "...";
  }
  return "staircase " + withCommas(corners) + count;
}

std::string staircase(const Plane& plane, const std::vector<Corner>& corners) {
  return staircase(mapped(corners, [&](const Corner& corner) { return monomial(plane, corner); }));
}

// Returns the line for a strong basis. Over the integers the steps are the leading coefficients.
std::string strongLine(const Plane& plane, const Numbers& numbers, Polys basis) {
  std::vector<std::string> leads;
  for (poly f : basis) {
    const Integer c = numbers.toInteger(pGetCoeff(f));
    std::string factor = "(" + to_string(fmpz_bits(c)) + " bits)";
    if (fmpz_bits(c) < kShownBits) factor = fmpz_is_one(c) != 0 ? "" : to_string(fmpz_get_si(c));
    leads.push_back(monomial(plane, lexLead(plane, f), factor));
  }
  return staircase(std::move(leads));
}

// Returns the line for a lex basis in the plane, from its corners.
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

struct Member {
  std::vector<poly> polys;  // nonzero, with those of a qring
  bool marked;              // by isSB
};

// Whether subresNF takes it for a basis: for lex with those roles, or without any for the ring.
bool isAccepted(const Context& context, const Member& member, const Plane* roles = nullptr) try {
  if (roles != nullptr && member.marked && roles->isLex) return true;
  return normalForms(Input(context, {}, {}, member.polys), {}, {&member.polys, 1}, roles)[0]
      .has_value();
} catch (const Unable&) {
  return false;
}

// Returns the line for a standard basis in any ring. vdim wants the variables that do not occur
// among the leads.
std::string markedLine(const Member& member) {
  const std::vector<int> variables = variablesOf(member.polys);
  std::vector<OwnedPoly> leads;
  std::vector<std::string> names;
  for (poly f : member.polys) {
    poly lead = leads.emplace_back(p_Head(f, currRing), PolyDeleter{currRing}).get();
    if (nCoeff_is_Ring(currRing->cf) == 0) p_SetCoeff(lead, n_Init(1, currRing->cf), currRing);
    names.push_back(longText(lead));
  }
  if (names.empty() || nCoeff_is_Ring(currRing->cf) != 0) return staircase(std::move(names));
  for (int v = 1; v <= rVar(currRing); ++v) {
    if (std::ranges::count(variables, v) == 0) leads.push_back(powerOf(v, 1));
  }
  Object size;
  iiExprArith1(size.get(), Object::ofIdeal(std::move(leads), true).get(), VDIM_CMD);
  const auto count = reinterpret_cast<long>(size.get()->data);
  return (count < 0 ? "positive dimension, " : "degree " + to_string(count) + ", ") +
         staircase(std::move(names));
}

// Writes the lines for the members of one result, which share their variables.
class Describer {
 public:
  Describer(const Context& context, const std::vector<Member>& members) : context_(context) {
    std::vector<poly> all;
    for (const Member& member : members)
      all.insert(all.end(), member.polys.begin(), member.polys.end());
    const std::vector<int> variables = variablesOf(all);
    try {
      numbers_.emplace(context, currRing->cf);
      if (numbers_->isIntegers() && variables.size() < 2) {
        plane_ = lineOf(variables);
      } else if (!numbers_->isIntegers() || !numbers_->hasCharacteristicZero()) {
        plane_ = planeOf(variables);
      }
    } catch (const Unable&) {
      // Such a result can only be Singular's own, or have more variables.
    }
    if (!plane_ || isStrong()) return;
    // A modulus in the ring's greater variable gives bases with the roles exchanged.
    roles_ = {*plane_, Plane{plane_->y, plane_->x, false}};
    const auto corners = [&](const Plane& roles) {
      std::size_t count = 0;
      for (const Member& member : members) count += lexCorners(roles, member.polys).size();
      return count;
    };
    if (corners(roles_[1]) > corners(roles_[0])) std::swap(roles_[0], roles_[1]);
  }

  // Returns the line for an ideal: its degree and staircase, or that it is no basis.
  std::string basis(const Member& member) const {
    if (const Plane* roles = lexRoles(member))
      return line(*roles, lexCorners(*roles, member.polys));
    if (member.marked || (plane_ && isAccepted(context_, member)))
      return isStrong() ? strongLine(*plane_, *numbers_, member.polys) : markedLine(member);
    return counted(member.polys.size(), "generator") +
           (plane_ ? ", no Groebner basis" : ", not marked as a standard basis") +
           "; subresGroebner gives one";
  }

  // Returns the line for a primary component, with its degree and multiplicity if the leads tell.
  std::string component(const Member& primary, const Member& prime) const {
    const Plane* const roles = lexRoles(primary);
    if (roles == nullptr || roles != lexRoles(prime)) return basis(primary);
    const std::vector<Corner> corners = lexCorners(*roles, primary.polys);
    const std::vector<Corner> radical = lexCorners(*roles, prime.polys);
    if (corners.empty() || radical.empty()) return basis(primary);
    const bool principal = corners.size() == 1 && radical.size() == 1;
    const auto degreeOf = [&](const Member& member, const std::vector<Corner>& own) -> std::size_t {
      if (principal) return totalDegree(member.polys.front());
      return own.front().y == 0 && own.back().x == 0 ? colength(own) : 0;
    };
    const std::size_t whole = degreeOf(primary, corners);
    const std::size_t degree = degreeOf(prime, radical);
    if (whole * degree == 0 || whole % degree != 0) return basis(primary);
    return (principal && rVar(currRing) > 1 ? "curve of degree " : "degree ") + to_string(degree) +
           ", multiplicity " + to_string(whole / degree) + ", " + staircase(*roles, corners);
  }

 private:
  bool isStrong() const { return plane_ && numbers_->isIntegers() && plane_->x == 0; }

  // Returns the roles of x and y under which the member is a lex basis, or null.
  const Plane* lexRoles(const Member& member) const {
    const auto found = std::ranges::find_if(
        roles_, [&](const Plane& roles) { return isAccepted(context_, member, &roles); });
    return found == roles_.end() ? nullptr : &*found;
  }

  const Context& context_;
  std::optional<Numbers> numbers_;
  std::optional<Plane> plane_;
  std::vector<Plane> roles_;
};

}  // namespace

std::optional<std::string> describeBases(leftv value, const Context& context) {
  std::vector<Member> members;
  std::vector<Object> converted;
  const auto add = [&](sleftv& entry) {
    leftv source = asType(entry.LData(), IDEAL_CMD, converted);
    if (source == nullptr) return false;
    members.push_back(
        {withQuotient(generatorsOf(dataOf<ideal>(source))), hasFlag(source, FLAG_STD) != 0});
    return true;
  };
  const auto addPair = [&](sleftv& pair) {
    return pair.Typ() == LIST_CMD && entries(&pair).size() == 2 &&
           std::ranges::all_of(entries(&pair), add);
  };
  const bool single = value->Typ() != LIST_CMD;
  const bool pairs = !single && entries(value).front().Typ() == LIST_CMD;
  const auto addEntry = [&](sleftv& entry) { return pairs ? addPair(entry) : add(entry); };
  if (single ? !add(*value) : !std::ranges::all_of(entries(value), addEntry)) return std::nullopt;
  const Describer describer(context, members);
  if (single) return describer.basis(members[0]) + "\n";
  std::string text;
  for (std::size_t i = 0; i < entries(value).size(); ++i) {
    const std::string summary = pairs ? describer.component(members[2 * i], members[2 * i + 1])
                                      : describer.basis(members[i]);
    text += labelOf(i) + " " + summary + "\n";
  }
  return text;
}

}  // namespace subresgb
