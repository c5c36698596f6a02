#include "singular_module/procedures/arguments.h"

#include <cstdlib>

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

leftv asType(leftv value, int type, std::vector<Object>& converted) {
  const int given = value->Typ();
  if (given == type) return value;
  const int route = iiTestConvert(given, type);
  if (route <= 0) return nullptr;
  Object copy;
  copy.get()->Copy(value);
  value = converted.emplace_back().get();
  return iiConvert(given, type, route, copy.get(), value) == 0 ? value : nullptr;
}

std::string Signature::usage() const {
  std::string text = std::string(name) + "(" + parameters[0].name;
  for (const Parameter& parameter : std::span(parameters).subspan(1)) {
    const std::string next = std::string(", ") + parameter.name;
    if (parameter.kind != Kind::kAbsent) text += parameter.optional ? " [" + next + "]" : next;
  }
  return text + ")";
}

Call::Call(const Signature& signature, leftv values, Monitor& monitor, std::size_t threads)
    : signature_(signature), kernels_(&defaultKernels()) {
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
  for (const Parameter& parameter : signature.parameters) {
    if (parameter.kind == Kind::kAbsent) break;
    if (parameter.kind == Kind::kRest) {
      Argument& rest = arguments_.emplace_back(Argument{parameter, {}});
      for (; next != given.end(); ++next) {
        if (!takeOption(*next)) rest.values.push_back(*next);
      }
      break;
    }
    if (parameter.optional && (next == given.end() || (*next)->Typ() == STRING_CMD)) break;
    if (next == given.end()) throw InputError("too few arguments; call " + signature.usage());
    if (!read(arguments_.emplace_back(Argument{parameter, {*next}}))) {
      throw InputError(std::string(parameter.name) + " must be " + wanted(parameter.kind) +
                       ", not " + typeOf(*next) + "; call " + signature.usage());
    }
    ++next;
  }
  for (; next != given.end(); ++next) {
    if (takeOption(*next)) continue;
    if ((*next)->Typ() != STRING_CMD)
      throw InputError("too many arguments; call " + signature.usage());
    throw InputError("the string \"" + std::string(static_cast<const char*>((*next)->Data())) +
                     "\" is neither a poly nor an option; call " + signature.usage() +
                     R"(, then "sparse", "dense", "generic", "portable", "avx2" or "avx512")");
  }
  context_.emplace(*kernels_, &monitor, threads);
}

// False if its value does not fit its parameter.
bool Call::read(Argument& argument) {
  leftv value = argument.values.front();
  const auto asIdeal = [&] { return addIdeal(argument, value) || addGenerators(argument, value); };
  switch (argument.parameter.kind) {
    case Kind::kInt:
      return value->Typ() == INT_CMD;
    case Kind::kIdeal:
      return asIdeal();
    case Kind::kPolyOrIdeal:
      return addPolys(argument, value, POLY_CMD) || asIdeal();
    case Kind::kFamily:
      return addList(argument, value);
    case Kind::kIdealOrFamily:
      return addIdeal(argument, value) || addList(argument, value);
    case Kind::kMaybeIdeal:
      // For std, a matrix is a module.
      if (value->Typ() != MATRIX_CMD && !asIdeal()) argument.ideals.clear();
      return true;
    case Kind::kAny:
      return true;
    default:
      return addPolys(argument, value, POLY_CMD);
  }
}

bool Call::addPolys(Argument& argument, leftv value, int type) {
  if ((value = asType(value, type, converted_)) == nullptr) return false;
  auto* const f = static_cast<poly>(value->Data());
  const Polys polys =
      type == POLY_CMD ? Polys(&f, 1) : generatorsOf(static_cast<ideal>(value->Data()));
  argument.ideals.emplace_back(polys.begin(), polys.end());
  argument.shape = type == POLY_CMD ? Argument::Shape::kPoly : Argument::Shape::kIdeal;
  return true;
}

// The interpreter makes an ideal of a number, or of a matrix, only when told to.
bool Call::addIdeal(Argument& argument, leftv value) {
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
bool Call::addGenerators(Argument& argument, leftv value) {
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

bool Call::addList(Argument& argument, leftv value) {
  if (value->Typ() != LIST_CMD || entries(value).empty()) return false;
  for (sleftv& entry : entries(value)) {
    if (!addIdeal(argument, &entry)) return false;
  }
  argument.shape = Argument::Shape::kFamily;
  return true;
}

bool Call::takeOption(leftv value) {
  if (value->Typ() != STRING_CMD) return false;
  const std::string option = static_cast<const char*>(value->Data());
  if (option == "generic") {
    options_.generic = true;
  } else if (option == "sparse" || option == "dense") {
    options_.route = option == "sparse" ? Route::kSparse : Route::kDense;
  } else if (option == "portable" || option == "avx2" || option == "avx512") {
    kernels_ = &kernelsNamed(option);
  } else {
    return false;
  }
  return true;
}

Input Call::input(std::size_t generators) const {
  std::array<std::vector<poly>, 2> polys;
  for (std::size_t i = 0; i < size(); ++i) {
    for (const auto& member : arguments_[i].ideals)
      std::ranges::copy(member, std::back_inserter(polys[i < generators ? 0 : 1]));
  }
  return {context(), options_, polys[0], polys[1]};
}

Plane Call::namedRoles() const {
  Plane plane;
  for (const Argument& argument : arguments_) {
    const std::string name = argument.parameter.name;
    if (argument.parameter.kind == Kind::kVariable) {
      poly v = argument.single();
      plane.y = v != nullptr && n_IsOne(pGetCoeff(v), currRing->cf) != 0 ? p_Var(v, currRing) : 0;
      if (plane.y == 0) throw InputError(name + " must be a ring variable, the one to eliminate");
    }
    if (argument.parameter.kind != Kind::kElement) continue;
    const std::vector<int> own = variablesOf(argument.polys());
    if (own.size() > 1) {
      throw InputError(name + " must be univariate, but has the variables " + namesOf(own) +
                       "; subresStd takes any generators in two variables");
    }
    if (own.empty()) continue;
    if (plane.x != 0 && plane.x != own.front()) {
      throw InputError(name + " has the variable " + namesOf(own) + ", but must be in " +
                       variableName(plane.x) + " alone like the arguments before it");
    }
    plane.x = own.front();
  }
  return plane;
}

}  // namespace subresgb
