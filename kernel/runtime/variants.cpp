#include "kernel/runtime/variants.h"

#include <string>

#include "kernel/runtime/errors.h"

namespace subresgb {

std::vector<const Kernels*> availableKernels() {
  std::vector<const Kernels*> variants{&kPortableKernels};
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    variants.push_back(&kAvx2Kernels);
    if (__builtin_cpu_supports("avx512f")) variants.push_back(&kAvx512Kernels);
  }
#endif
  return variants;
}

const Kernels& kernelsNamed(std::string_view name) {
  const std::vector<const Kernels*> variants = availableKernels();
  if (name.empty()) return *variants.back();
  std::string names;
  for (const Kernels* variant : variants) {
    if (name == variant->name) return *variant;
    names += std::string(" ") + variant->name;
  }
  throw InputError("no instruction set '" + std::string(name) +
                   "' on this processor; choose from:" + names);
}

}  // namespace subresgb
