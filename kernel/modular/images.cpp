#include "kernel/modular/images.h"

#include "kernel/basis/split.h"
#include "kernel/ideal/precision.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {
namespace {

void appendTo(Image& image, WordPoly f) { image.polys.push_back(std::move(f)); }
void appendTo(Image& image, FinitePoly f) { image.polys.push_back(std::move(f.words)); }

template <class Function>
Recipe recipeOf(Function function) {
  return {function, function};
}

template <class D>
Image flattened(const D& d, Family<D> family) {
  Image image;
  for (auto& [staircase, member] : canonicalFamily(d, std::move(family))) {
    image.shape.push_back(std::ssize(member));
    auto corner = staircase.begin();
    for (auto& [h, g] : lazardForm(d, reducedBasis(d, expanded(d, std::move(member))))) {
      image.shape.insert(image.shape.end(), {d.size(h), degree(g), corner++->second});
      appendTo(image, std::move(h));
      for (Degree j = 0; j < degree(g); ++j) appendTo(image, std::move(g[j]));
    }
  }
  return image;
}

}  // namespace

Recipe gcdRecipe(Degree degree) {
  return recipeOf([=](const auto& d, auto input) -> std::optional<Image> {
    if (d.size(input[0][0]) != degree) return std::nullopt;
    auto g = d.gcd(normal(d, input[0][0]), input[1][0]);
    Image image{{d.size(g)}, {}};
    appendTo(image, std::move(g));
    return image;
  });
}

Recipe quotientRecipe(Degree degree) {
  return recipeOf([=](const auto& d, auto input) -> std::optional<Image> {
    auto& f = input[0];
    const auto& modulus = input[1][0];
    if (d.size(modulus) != degree) return std::nullopt;
    const auto c = std::move(f.back());
    f.pop_back();
    const std::size_t count = f.size();
    if (!isUnit(d, divideModulo(d, f, c, modulus))) return std::nullopt;
    f.resize(count);
    Image image;
    for (auto& q : f) appendTo(image, std::move(q));
    return image;
  });
}

Recipe squarefreeRecipe(Degree degree) {
  return recipeOf([=](const auto& d, auto input) -> std::optional<Image> {
    if (d.size(input[0][0]) != degree) return std::nullopt;
    Image image;
    for (auto& [base, exponent] : d.squarefree(input[0][0])) {
      image.shape.insert(image.shape.end(), {d.size(base), exponent});
      appendTo(image, std::move(base));
    }
    return image;
  });
}

Recipe subresultantRecipe(Degree count) {
  return recipeOf([=](const auto& d, auto input) -> std::optional<Image> {
    if (d.isZero(input[0].back()) || d.isZero(input[1].back())) return std::nullopt;
    Image image;
    std::size_t length = 0;
    for (auto& s : subresultants(d, input[0], input[1], count)) {
      s.resize(++length);
      for (auto& c : s) appendTo(image, std::move(c));
    }
    return image;
  });
}

Recipe familyRecipe(std::vector<TopCoefficient> tops, Degree degree) {
  return recipeOf([=, tops = std::move(tops)](const auto& d, auto input) -> std::optional<Image> {
    if (d.size(input.back()[0]) != degree) return std::nullopt;
    const auto modulus = normal(d, input.back()[0]);
    const std::size_t count = input.size() - tops.size() - 1;
    for (std::size_t k = 0; k < tops.size(); ++k) {
      const auto& top = input[tops[k].generator][tops[k].degree];
      if (!isUnit(d, d.gcd(top, input[count + k][0]))) return std::nullopt;
    }
    input.resize(count);
    for (auto& f : input) trim(d, f);
    return flattened(d, familyModulo(d, std::move(input), modulus));
  });
}

}  // namespace subresgb
