// What Singular loads. No exception passes this file.
#include "singular_module/host/engine.h"
#include "singular_module/host/guard.h"
#include "singular_module/procedures/call.h"

// A test sets this, to make a module for another Singular.
#ifndef SUBRESGB_VERSION_OFFSET
#define SUBRESGB_VERSION_OFFSET 0
#endif

namespace subresgb {
namespace {

constexpr int kBuiltFor = SINGULAR_VERSION + SUBRESGB_VERSION_OFFSET;

// Computes the result, and returns false after an error. That of a call which a signal has ended is
// not reported here.
bool attempt(const char* name, leftv values, sleftv& result) {
  const auto compute = [&](Monitor& monitor) {
    // The user has asked to abort, and Singular's engine would stop short.
    if (siCntrlc != 0) throw Cancelled();
    const SafeArithmetic arithmetic(values);
    const Call call(procedureNamed(name), values, monitor);
    Object object = call.answer();
    call.context().poll();
    object.releaseTo(result);
    if (result.rtyp == 0) result.rtyp = NONE;
  };
  try {
    runGuarded(name, std::ref(compute));  // a copy would be allocated before signals are held
    return true;
  } catch (const std::bad_alloc&) {
    if (isSignalPending()) return false;
    Werror("%s: out of memory; allow more, or ask for less", name);
  } catch (const std::exception& error) {
    if (isSignalPending()) return false;
    // Werror has room for 256 characters only.
    WerrorS((std::string(name) + ": " + error.what()).c_str());
  }
  return false;
}

BOOLEAN interrupted(const char* name) {
  Werror("%s: interrupted", name);
  return TRUE;
}

// The first value is the procedure's name. The host may jump out of here when it gets a signal, so
// nothing here needs a destructor. An error reported before such a jump would stay pending.
BOOLEAN run(leftv result, leftv values) {
  if (values == nullptr || values->Typ() != STRING_CMD) {
    WerrorS("subresgb: call the procedures of subresgb.lib, not its module");
    return TRUE;
  }
  const auto* const name = dataOf<const char*>(values);
  while (!attempt(name, values->next, *result)) {
    if (!isSignalPending()) return TRUE;
    if (!passSignalsOn()) return interrupted(name);
    Print("// %s: starting again\n", name);
  }
  passSignalsOn();
  if (result->rtyp != NONE || std::string_view(name) != "subresGroebner") return FALSE;
  if (!runStd(*result, values->next)) return TRUE;
  if (siCntrlc == 0) return FALSE;
  result->CleanUp();
  return interrupted(name);
}

// Tokens and layouts differ between versions, so another Singular gets this and nothing else.
BOOLEAN refuse(leftv /*result*/, leftv /*values*/) {
  Werror(
      "subresgb: subresgb_kernel.so was built for another version of Singular (%d); build and "
      "install subresgb again with this Singular's headers",
      kBuiltFor);
  return TRUE;
}

bool isHostRight() {
  // The banner has the number as in "version 4.3.1 (4313, 64 bit)".
  const std::string number = "(" + std::to_string(kBuiltFor) + ",";
  return takeString(versionString()).find(number) != std::string::npos;
}

}  // namespace
}  // namespace subresgb

// NOLINTNEXTLINE(readability-identifier-naming): Singular looks for this name.
extern "C" [[gnu::visibility("default")]] int mod_init(SModulFunctions* functions) {
  const bool right = subresgb::isHostRight();
  if (!right) subresgb::refuse(nullptr, nullptr);
  subresgb::Recycler::keepLongBlocks();
  functions->iiAddCproc("subresgb_kernel.so", "subresgbRun", FALSE,
                        right ? subresgb::run : subresgb::refuse);
  return MAX_TOK;
}
