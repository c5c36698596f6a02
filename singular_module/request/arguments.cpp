#include "singular_module/request/arguments.h"

#include <cstdlib>

#include "kernel/runtime/errors.h"

namespace subresgb {
namespace {

std::string typeOf(leftv value) {
  if (value->Typ() != LIST_CMD) return Tok2Cmdname(value->Typ());
  if (entries(value).empty()) return "an empty list";
  for (sleftv& entry : entries(value)) {
    if (entry.Typ() != IDEAL_CMD && iiTestConvert(entry.Typ(), POLY_CMD) == 0) {
      return std::string("a list with a ") + Tok2Cmdname(entry.Typ());
    }
  }
  return "a list of ideals (subresMerge gives the product of a family)";
}

const char* wanted(Kind kind) {
  switch (kind) {
    case Kind::kInt:
      return "an int";
    case Kind::kVariable:
      return "a ring variable";
    case Kind::kIdeal:
      return "an ideal";
    case Kind::kPolyOrIdeal:
      return "a poly or an ideal";
    case Kind::kFamily:
      return "a list of ideals";
    case Kind::kIdealOrFamily:
      return "an ideal or a list of ideals";
    case Kind::kMonomial:
      return "a product of ring variables";
    default:
      return "a poly";
  }
}

const Kernels& defaultKernels() {
  const char* const name = std::getenv("SUBRESGB_ISA");
  return kernelsNamed(name != nullptr ? name : "");
}

}  // namespace

Arguments::Arguments(const Procedure& procedure, leftv values)
    : procedure_(procedure), kernels_(&defaultKernels()) {
  if (currRing == nullptr) {
    throw InputError("there is no basering; declare one, such as: ring r = 32003,(y,x),lp;");
  }
  std::vector<leftv> given;
  for (; values != nullptr && values->next != nullptr; values = values->next) {
    given.push_back(values);
  }
  if (values != nullptr && values->Typ() == LIST_CMD) {
    for (sleftv& entry : entries(values)) given.push_back(&entry);
  }
  auto next = given.begin();
  for (const Parameter& parameter : procedure.parameters) {
    if (parameter.kind == Kind::kAbsent) break;
    if (parameter.kind == Kind::kRest) {
      Argument& rest = arguments_.emplace_back(Argument{parameter, Argument::Shape::kInt, {}});
      for (; next != given.end(); ++next) {
        if (!takeOption(*next)) rest.values.push_back(*next);
      }
      break;
    }
    if (parameter.optional && (next == given.end() || (*next)->Typ() == STRING_CMD)) break;
    if (next == given.end()) throw InputError("too few arguments; call " + procedure.usage());
    add(parameter, *next++);
  }
  for (; next != given.end(); ++next) {
    if (takeOption(*next)) continue;
    if ((*next)->Typ() != STRING_CMD)
      throw InputError("too many arguments; call " + procedure.usage());
    throw InputError("the string \"" + std::string(static_cast<const char*>((*next)->Data())) +
                     "\" is neither a poly nor an option; call " + procedure.usage() +
                     R"(, then "sparse", "dense", "generic", "portable", "avx2" or "avx512")");
  }
}

Arguments::Arguments(const Procedure& procedure, const Arguments& options,
                     std::vector<Argument> arguments)
    : procedure_(procedure),
      arguments_(std::move(arguments)),
      kernels_(options.kernels_),
      generic_(options.generic_),
      route_(options.route_) {}

Arguments Arguments::first(const Procedure& procedure) const {
  return {procedure, *this, {arguments_.front()}};
}

Arguments Arguments::reread(const Procedure& procedure) const {
  Arguments result(procedure, *this, {});
  result.add(procedure.parameters.front(), arguments_.front().values.front());
  return result;
}

Arguments Arguments::with(std::size_t index, Polys generators) const {
  Arguments result(procedure_, *this, arguments_);
  result.arguments_[index].shape = Argument::Shape::kIdeal;
  result.arguments_[index].ideals = {{generators.begin(), generators.end()}};
  return result;
}

void Arguments::add(const Parameter& parameter, leftv value) {
  Argument argument{parameter, Argument::Shape::kPoly, {}, 0, {value}};
  const auto asPoly = [&] { return addPolys(argument, value, POLY_CMD); };
  const auto asIdeal = [&] { return addIdeal(argument, value); };
  const auto asGenerators = [&] { return addGenerators(argument, value); };
  const auto asList = [&] { return addList(argument, value); };
  bool fits = false;
  switch (parameter.kind) {
    case Kind::kInt:
      fits = value->Typ() == INT_CMD;
      argument.shape = Argument::Shape::kInt;
      argument.integer = reinterpret_cast<long>(value->Data());
      break;
    case Kind::kIdeal:
      fits = asIdeal() || asGenerators();
      break;
    case Kind::kPolyOrIdeal:
      fits = asPoly() || asIdeal() || asGenerators();
      break;
    case Kind::kFamily:
      fits = asList();
      break;
    case Kind::kIdealOrFamily:
      fits = asIdeal() || asList();
      break;
    case Kind::kAny:
      fits = true;
      break;
    default:
      fits = asPoly();
  }
  if (!fits) {
    throw InputError(std::string(parameter.name) + " must be " + wanted(parameter.kind) + ", not " +
                     typeOf(value) + "; call " + procedure_.usage());
  }
  arguments_.push_back(std::move(argument));
}

// Converts as the interpreter would, from an int or a matrix, say.
bool Arguments::addPolys(Argument& argument, leftv value, int type) {
  if (const int given = value->Typ(); given != type) {
    const int route = iiTestConvert(given, type);
    if (route <= 0) return false;
    Object copy;
    copy.get()->rtyp = given;
    copy.get()->data = value->CopyD(given);
    value = converted_.emplace_back().get();
    if (iiConvert(given, type, route, copy.get(), value) != 0) return false;
  }
  auto* const f = static_cast<poly>(value->Data());
  const Polys polys =
      type == POLY_CMD ? Polys(&f, 1) : generatorsOf(static_cast<ideal>(value->Data()));
  argument.ideals.emplace_back(polys.begin(), polys.end());
  argument.shape = type == POLY_CMD ? Argument::Shape::kPoly : Argument::Shape::kIdeal;
  return true;
}

// The interpreter makes an ideal of a number, or of a matrix, only when told to.
bool Arguments::addIdeal(Argument& argument, leftv value) {
  if (value->Typ() == MATRIX_CMD) {
    auto* const raw = static_cast<matrix>(value->Data());
    argument.ideals.emplace_back(raw->m, raw->m + MATROWS(raw) * MATCOLS(raw));
  } else if (!addPolys(argument, value, IDEAL_CMD) && !addPolys(argument, value, POLY_CMD)) {
    return false;
  }
  argument.shape = Argument::Shape::kIdeal;
  return true;
}

// A list of ideals is left out: it may be a family, which stands for a product.
bool Arguments::addGenerators(Argument& argument, leftv value) {
  if (value->Typ() != LIST_CMD) return false;
  std::vector<poly> generators;
  for (sleftv& entry : entries(value)) {
    if (!addPolys(argument, &entry, POLY_CMD)) return false;
    generators.push_back(argument.ideals.back().front());
  }
  if (generators.empty()) generators.push_back(nullptr);
  argument.ideals = {std::move(generators)};
  argument.shape = Argument::Shape::kIdeal;
  return true;
}

bool Arguments::addList(Argument& argument, leftv value) {
  if (value->Typ() != LIST_CMD || entries(value).empty()) return false;
  for (sleftv& entry : entries(value)) {
    if (!addIdeal(argument, &entry)) return false;
  }
  argument.shape = Argument::Shape::kFamily;
  return true;
}

bool Arguments::takeOption(leftv value) {
  if (value->Typ() != STRING_CMD) return false;
  const std::string option = static_cast<const char*>(value->Data());
  if (option == "generic") {
    generic_ = true;
  } else if (option == "sparse" || option == "dense") {
    route_ = option == "sparse" ? Route::kSparse : Route::kDense;
  } else if (option == "portable" || option == "avx2" || option == "avx512") {
    kernels_ = &kernelsNamed(option);
  } else {
    return false;
  }
  return true;
}

Polys Arguments::quotient() {
  return currRing->qideal != nullptr ? generatorsOf(currRing->qideal) : Polys();
}

std::vector<poly> Arguments::polys() const {
  std::vector<poly> result(quotient().begin(), quotient().end());
  for (const Argument& argument : arguments_) {
    for (const auto& member : argument.ideals)
      result.insert(result.end(), member.begin(), member.end());
  }
  return result;
}

}  // namespace subresgb
