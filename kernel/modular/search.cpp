#include "kernel/modular/search.h"

#include <algorithm>
#include <chrono>

#include "kernel/modular/lift.h"

namespace subresgb {

std::optional<Image> imageAt(const Place& place, const ImageFunction& image) {
  Shape shape;
  std::vector<std::vector<WordPoly>> lists;
  for (std::size_t r = 0; r < place.size(); ++r) {
    std::optional<Image> one = image(place[r]);
    if (!one || (r > 0 && one->shape != shape)) return std::nullopt;
    shape = std::move(one->shape);
    lists.push_back(std::move(one->polys));
  }
  return Image{std::move(shape), place.coordinates(std::move(lists))};
}

Embedding LiftedPolys::nextEmbedding(std::size_t& index) const {
  for (;;) {
    const Embedding embed = places_[index++][0];
    if (splits()) return embed;
    const WordPoly roots = embed.d.simpleRoots(embed(minpoly()));
    if (!roots.empty()) return {embed.d, roots.front(), static_cast<std::size_t>(fieldDegree())};
  }
}

ImageFunction LiftedPolys::imagesOf(const std::vector<Poly>& input, const Recipe& recipe) const {
  std::vector<std::vector<IntegerPoly>> lists;
  lists.reserve(input.size());
  for (const Poly& f : input) lists.push_back(RationalPolys::primitive(f));
  return [this, &recipe, lists = std::move(lists)](const Embedding& embed) -> std::optional<Image> {
    const auto mapped = [&](auto map) {
      std::vector<std::vector<decltype(map(IntegerPoly()))>> images(lists.size());
      for (std::size_t i = 0; i < lists.size(); ++i) {
        for (const IntegerPoly& f : lists[i]) images[i].push_back(map(f));
      }
      return images;
    };
    if (std::cmp_equal(embed.fieldDegree, fieldDegree())) {
      return recipe.overWords(embed.d, mapped([&](const IntegerPoly& f) { return embed(f); }));
    }
    const FinitePolys d(embed.d.field(), embed(minpoly()));
    try {
      return recipe.overScalars(
          d, mapped([&](const IntegerPoly& f) { return FinitePoly(d.field(), embed(f)); }));
    } catch (const ZeroDivisor&) {
      return std::nullopt;
    }
  };
}

void LiftedPolys::search(std::string_view stage, const std::vector<Poly>& input,
                         const Recipe& recipe,
                         const std::function<bool(const Shape&, Poly&)>& prove) const {
  searchByPrimes(*this, stage, imagesOf(input, recipe), prove);
}

void searchByPrimes(const LiftedPolys& d, std::string_view stage, const ImageFunction& image,
                    const std::function<bool(const Shape&, std::vector<RationalPoly>&)>& prove) {
  const Context& context = d.context();
  std::map<Shape, RationalLift> lifts;
  // Only decides on threads: a word multiplication takes about a nanosecond.
  std::size_t workPerPrime = 0;
  slong margin = 32;
  for (std::size_t used = 0;;) {
    std::vector<std::optional<Image>> images(used / 4 + 2);
    context.report(stage, used);
    const auto start = std::chrono::steady_clock::now();
    context.forEach({}, images.size(), workPerPrime * images.size(),
                    [&](std::size_t k) { images[k] = imageAt(d.places()[used + k], image); });
    if (used == 0)
      workPerPrime = (std::chrono::steady_clock::now() - start).count() / images.size();
    for (const std::optional<Image>& found : std::exchange(images, {})) {
      const WordField& field = d.places()[used++].field();
      if (found)
        lifts.try_emplace(found->shape, context, margin).first->second.add(field, found->polys);
    }
    for (auto& [shape, lift] : lifts) lift.forgetAbove(d.places()[used / 32].field().prime());
    const auto best = std::max_element(lifts.begin(), lifts.end(), [](auto& a, auto& b) {
      return a.second.primeCount() < b.second.primeCount();
    });
    if (best == lifts.end() || best->second.primeCount() == 0) continue;
    std::optional<std::vector<RationalPoly>> guess = best->second.guess();
    if (!guess) continue;
    // A guess is hardly ever wrong, so the images make room for the proof.
    const Shape shape = best->first;
    lifts.clear();
    context.report("proof");
    if (prove(shape, *guess)) return;
    margin += 32;
  }
}

}  // namespace subresgb
