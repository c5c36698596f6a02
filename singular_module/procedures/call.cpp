#include "singular_module/procedures/call.h"

namespace subresgb {
namespace {

// Names the type of a value that does not fit.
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

// Each of the next four adds the polynomials of a value to the argument, or returns false.
bool addPoly(Argument& argument, leftv value) {
  value = asType(value, POLY_CMD, argument.converted);
  if (value != nullptr) argument.ideals.push_back({dataOf<poly>(value)});
  return value != nullptr;
}

// The interpreter makes an ideal of a number, or of a matrix, only when told to.
bool addIdeal(Argument& argument, leftv value) {
  const bool isMatrix = value->Typ() == MATRIX_CMD;
  leftv source = isMatrix ? value : asType(value, IDEAL_CMD, argument.converted);
  if (source == nullptr) return addPoly(argument, value);
  auto* const raw = dataOf<ideal>(source);
  argument.ideals.emplace_back(raw->m, raw->m + (isMatrix ? raw->nrows : 1) * raw->ncols);
  return true;
}

// An ideal, or a list of polys. A list of ideals may be a family, which stands for a product.
bool addGenerators(Argument& argument, leftv value) {
  if (value->Typ() != LIST_CMD) return addIdeal(argument, value);
  const auto add = [&](sleftv& entry) { return addPoly(argument, &entry); };
  if (!std::ranges::all_of(entries(value), add)) return false;
  argument.ideals = {mapped(argument.ideals, [](const std::vector<poly>& one) { return one[0]; })};
  if (argument.ideals[0].empty()) argument.ideals[0].push_back(nullptr);
  return true;
}

bool addFamily(Argument& argument, leftv value) {
  const auto add = [&](sleftv& entry) { return addIdeal(argument, &entry); };
  return value->Typ() == LIST_CMD && !entries(value).empty() &&
         std::ranges::all_of(entries(value), add);
}

// The lesser of Singular's --cpus and --threads. Only the first drops to 1 in a forked worker.
std::size_t allowedThreads() {
  const auto option = [](feOptIndex index) { return reinterpret_cast<long>(feOptValue(index)); };
  return std::max(1L, std::min(option(FE_OPT_CPUS), option(FE_OPT_THREADS)));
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

const Procedure& procedureNamed(std::string_view name) {
  for (const auto table :
       {idealProcedures(), solverProcedures(), curveProcedures(), blockProcedures()}) {
    const auto found = std::ranges::find(table, name, &Procedure::name);
    if (found != table.end()) return *found;
  }
  throw InputError(
      "subresgb_kernel.so does not know this procedure; install it together with subresgb.lib");
}

long checkedDigits(long digits) {
  if (digits >= 1 && digits <= kMostDigits) return digits;
  throw InputError("digits is " + std::to_string(digits) +
                   ", but must be between 1 and the limit of " + std::to_string(kMostDigits));
}

Object Call::answer() const try {
  return procedure_.answer(*this);
} catch (const OutOfScope& refusal) {
  const auto& [name, takesAnyRing] = procedure_.substitute;
  if (name == nullptr || (!takesAnyRing && dynamic_cast<const WrongRing*>(&refusal) != nullptr))
    throw;
  throw InputError(refusal.what() + std::string(", or use ") + name);
}

InputError Call::misuse(const std::string& fault, const char* advice) const {
  std::string text = fault + "; call " + name() + "(" + procedure_.parameters[0].name;
  for (const Parameter& parameter : std::span(procedure_.parameters).subspan(1)) {
    const std::string next = std::string(", ") + parameter.name;
    if (parameter.kind != Kind::kAbsent) text += parameter.optional ? " [" + next + "]" : next;
  }
  return InputError{text + ")" + advice};
}

InputError Call::unknownString(const std::string& text) const {
  return misuse("the string \"" + text + "\" is neither a poly nor an option",
                R"(, then "sparse", "dense", "generic", "portable", "avx2" or "avx512")");
}

Call::Call(const Procedure& procedure, leftv values, Monitor& monitor)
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
      Argument& rest = arguments_.emplace_back(Argument{parameter, {}});
      for (; next != given.end(); ++next) {
        if (!takeOption(*next)) rest.values.push_back(*next);
      }
      break;
    }
    if (parameter.optional && (next == given.end() || (*next)->Typ() == STRING_CMD)) break;
    if (next == given.end()) throw misuse("too few arguments");
    read(arguments_.emplace_back(Argument{parameter, {*next++}}));
  }
  for (; next != given.end(); ++next) {
    if (takeOption(*next)) continue;
    if ((*next)->Typ() != STRING_CMD) throw misuse("too many arguments");
    throw unknownString(dataOf<const char*>(*next));
  }
  context_.emplace(*kernels_, &monitor, allowedThreads());
}

// Fills in the polynomials of an argument. Throws if its value does not fit its parameter.
void Call::read(Argument& argument) const {
  leftv value = argument.values.front();
  const auto require = [&](bool fits, const std::string& wanted) {
    if (fits) return;
    throw misuse(argument.parameter.name + (" must be " + wanted) + ", not " + typeOf(value));
  };
  switch (argument.parameter.kind) {
    case Kind::kInt:
      return require(value->Typ() == INT_CMD, "an int");
    case Kind::kVariable:
      return require(addPoly(argument, value), "a ring variable");
    case Kind::kMonomial:
      return require(addPoly(argument, value), "a product of ring variables");
    case Kind::kIdeal:
      return require(addGenerators(argument, value), "an ideal");
    case Kind::kPolyOrIdeal:
      argument.isPoly = addPoly(argument, value);
      return require(argument.isPoly || addGenerators(argument, value), "a poly or an ideal");
    case Kind::kFamily:
      return require(addFamily(argument, value), "a list of ideals");
    case Kind::kIdealOrFamily:
      return require(addIdeal(argument, value) || addFamily(argument, value),
                     "an ideal or a list of ideals");
    case Kind::kMaybeIdeal:
      // For std, a matrix is a module.
      if (value->Typ() != MATRIX_CMD && !addGenerators(argument, value)) argument.ideals.clear();
      return;
    case Kind::kAny:
      return;
    default:
      return require(addPoly(argument, value), "a poly");
  }
}

// Returns whether the value is the name of an option, which then holds for this call.
bool Call::takeOption(leftv value) {
  if (value->Typ() != STRING_CMD) return false;
  const std::string option = dataOf<const char*>(value);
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
      if (plane.y == 0)
        throw InputError(name + " must be a ring variable, such as " + variableName(1));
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
