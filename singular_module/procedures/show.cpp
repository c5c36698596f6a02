#include "singular_module/procedures/show.h"

namespace subresgb {
namespace {

constexpr std::size_t kShortPoly = 60;

// A list of polys and ints, as the building blocks give.
std::optional<std::string> describeTuple(leftv value) {
  if (value->Typ() != LIST_CMD || entries(value).size() < 2) return std::nullopt;
  std::string text;
  for (sleftv& entry : entries(value)) {
    if (entry.Typ() != POLY_CMD && entry.Typ() != INT_CMD) return std::nullopt;
    text += text.empty() ? "" : ", ";
    text += entry.Typ() == INT_CMD ? takeString(entry.String())
                                   : briefly(static_cast<poly>(entry.Data()));
  }
  return text + "\n";
}

std::optional<std::string> describeTuples(leftv value) {
  if (value->Typ() != LIST_CMD) return std::nullopt;
  if (auto one = describeTuple(value)) return one;
  std::string text;
  for (sleftv& entry : entries(value)) {
    const std::optional<std::string> line = describeTuple(&entry);
    if (!line) return std::nullopt;
    text += '[' + std::to_string(&entry - entries(value).data() + 1) + "] " + *line;
  }
  return text;
}

std::string describe(leftv value, const Context& context) {
  if (value->Typ() == INT_CMD || value->Typ() == BIGINT_CMD)
    return takeString(value->String()) + "\n";
  if (value->Typ() == MODUL_CMD) {
    return "module with " + counted(idElem(static_cast<ideal>(value->Data())), "generator") + "\n";
  }
  if (auto text = describeSolutions(value)) return *text;
  if (auto text = describeTuples(value)) return *text;
  if (auto text = describeBases(value, context)) return *text;
  throw InputError(std::string("G must be an ideal or another result of this library, but this ") +
                   Tok2Cmdname(value->Typ()) + " is none; print shows any value");
}

}  // namespace

std::string counted(std::size_t count, const std::string& one, const std::string& many) {
  return std::to_string(count) + " " + (count == 1 ? one : many.empty() ? one + "s" : many);
}

std::string briefly(poly f) {
  if (static_cast<std::size_t>(pLength(f)) <= kShortPoly / 2) {
    if (std::string text = longText(f); text.size() <= kShortPoly) return text;
  }
  return "a poly of degree " + std::to_string(totalDegree(f)) + " with " +
         counted(pLength(f), "term");
}

Object callShow(const Call& call) {
  PrintS(describe(call[0].values.front(), call.context()).c_str());
  return {};
}

}  // namespace subresgb
