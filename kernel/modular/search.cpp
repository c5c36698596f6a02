#include "kernel/modular/search.h"

#include <algorithm>
#include <chrono>

namespace subresgb {

void searchByPrimes(const Context& context, std::string_view stage,
                    const std::function<std::optional<Image>(const WordPolys&)>& image,
                    const std::function<bool(const Shape&, std::vector<RationalPoly>&)>& prove) {
  constexpr std::size_t kBatch = 128;
  PrimeSequence sequence;
  std::map<Shape, RationalLift> lifts;
  // Only decides on threads: a word multiplication takes about a nanosecond.
  std::size_t workPerPrime = 0;
  for (std::size_t used = 0;;) {
    for (const std::size_t goal = used + used / 4 + 2; used < goal;) {
      std::vector<Word> primes(std::min(kBatch, goal - used));
      std::generate(primes.begin(), primes.end(), [&] { return sequence.next(); });
      std::vector<std::optional<Image>> images(primes.size());
      const auto start = std::chrono::steady_clock::now();
      context.forEach({}, primes.size(), workPerPrime * primes.size(),
                      [&](std::size_t k) { images[k] = image(WordPolys(context, primes[k])); });
      if (used == 0)
        workPerPrime = (std::chrono::steady_clock::now() - start).count() / primes.size();
      for (std::size_t k = 0; k < primes.size(); ++k) {
        if (!images[k]) continue;
        lifts.try_emplace(images[k]->shape, context).first->second.add(primes[k], images[k]->polys);
      }
      context.report(stage, used += primes.size());
    }
    const auto best = std::max_element(lifts.begin(), lifts.end(), [](auto& a, auto& b) {
      return a.second.primeCount() < b.second.primeCount();
    });
    if (best == lifts.end()) continue;
    std::optional<std::vector<RationalPoly>> guess = best->second.guess();
    if (!guess) continue;
    context.report("proof");
    if (prove(best->first, *guess)) return;
  }
}

}  // namespace subresgb
