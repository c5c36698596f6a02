#include "singular_module/host/engine.h"

#include "singular_module/host/arithmetic.h"
#include "singular_module/host/guard.h"

namespace subresgb {
namespace {

// From 4.4.1 on, std under a lex ordering trusts the Hilbert series of an image modulo 32003, and
// is wrong where that prime is unlucky. These bits of si_opt_2 forbid it.
#ifdef V_PURE_GB
constexpr unsigned kExactStd = 1U << V_PURE_GB;
#else
constexpr unsigned kExactStd = 0;
#endif

// Takes over the ideal that Singular gave. Throws if that was interrupted or failed.
OwnedPolys takeResult(const Context& context, ideal raw, ring owner) {
  OwnedPolys polys;
  for (int i = 0; raw != nullptr && i < IDELEMS(raw); ++i) {
    polys.emplace_back(std::exchange(raw->m[i], nullptr), PolyDeleter{owner});
  }
  if (raw != nullptr) id_Delete(&raw, owner);
  context.poll();
  if (errorreported != 0) throw std::runtime_error("Singular's engine failed, as it says above");
  return polys;
}

}  // namespace

OwnedPolys basisBySingular(const Context& context, OwnedPolys generators, poly dropped) {
  const unsigned plain = (si_opt_1 & Sy_bit(OPT_PROT)) | Sy_bit(OPT_REDTAIL) |
                         (currRing->options & (Sy_bit(OPT_INTSTRATEGY) | Sy_bit(OPT_REDTHROUGH)));
  si_opt_1 = plain | (dropped == nullptr ? Sy_bit(OPT_REDSB) : 0);
  si_opt_2 = kExactStd;
  const Object given = Object::ofIdeal(std::move(generators));
  intvec* weights = nullptr;
  ideal raw = nullptr;
  {
    const EngineBrake brake;
    context.poll();
    raw = dropped != nullptr ? idElimination(given.as<ideal>(), dropped)
                             : ::kStd(given.as<ideal>(), nullptr, testHomog, &weights);
  }
  delete weights;
  OwnedPolys basis = takeResult(context, raw, currRing);
  std::erase(basis, nullptr);
  if (dropped == nullptr || basis.size() <= 1) return basis;
  return basisBySingular(context, std::move(basis));
}

std::vector<Power<OwnedPoly>> factorsBySingular(const Context& context, OwnedPoly f) {
  ring owner = f.get_deleter().owner;
  intvec* raw = nullptr;
  ideal bases = singclap_factorize(p_Cleardenom(f.release(), owner), &raw, 2, owner);
  const std::unique_ptr<intvec> exponents(raw);
  std::vector<Power<OwnedPoly>> factors;
  int i = 0;
  for (OwnedPoly& g : takeResult(context, bases, owner)) {
    const int exponent = (*exponents)[i++];
    if (p_IsConstant(g.get(), owner) == 0) factors.push_back({std::move(g), exponent});
  }
  return factors;
}

bool runStd(sleftv& result, leftv values) {
  const SafeArithmetic arithmetic(values);
  sleftv copies;
  leftv options = std::exchange(values->next, nullptr);
  copies.Copy(values);
  values->next = options;
  leftv last = &copies;
  for (sleftv& option : entries(options)) {
    if (option.Typ() == STRING_CMD) continue;
    last = last->next = static_cast<leftv>(omAllocBin(sleftv_bin));
    last->Copy(&option);
  }
  const AtExit restore(
      [given = std::exchange(si_opt_2, si_opt_2 | kExactStd)] { si_opt_2 = given; });
  return withBrakeOnAbort([&] { return iiExprArithM(&result, &copies, STD_CMD) == 0; });
}

}  // namespace subresgb
