#include "kernel/lifting/places.h"

#include "kernel/domain/integer_polys.h"

namespace subresgb {

WordPoly Embedding::operator()(const IntegerPoly& f) const {
  WordPoly result = residuesOf(d.field(), f);
  if (fieldDegree > 1) {
    const WordView all = result;
    for (std::size_t at = 0; at < all.size(); at += fieldDegree) {
      result[at / fieldDegree] =
          d.field().evaluate(all.subspan(at, std::min(fieldDegree, all.size() - at)), root);
    }
    result.resize((all.size() + fieldDegree - 1) / fieldDegree);
    trim(result);
  }
  return result;
}

std::vector<WordPoly> Embedding::operator()(std::span<const IntegerPoly> f) const {
  std::vector<WordPoly> result = mapped(f, [this](const IntegerPoly& c) { return (*this)(c); });
  while (!result.empty() && result.back().empty()) result.pop_back();
  return result;
}

Place::Place(const Context& context, Word p, const WordPoly& minpoly, WordPoly roots)
    : d_(context, p), roots_(std::move(roots)) {
  if (size() == 1) return;
  for (const Word root : roots_) {
    const WordPoly others = d_.divideExactly(minpoly, {field().neg(root), 1});
    lagrange_.push_back(field().scaled(others, field().inverse(field().evaluate(others, root))));
  }
}

std::vector<WordPoly> Place::coordinates(std::vector<std::vector<WordPoly>> images) const {
  const std::size_t n = size();
  if (n == 1) return std::move(images.front());
  std::vector<WordPoly> result(images.front().size());
  const auto rows = mapped(lagrange_, [](const WordPoly& row) { return row.data(); });
  WordPoly values(n);
  for (std::size_t index = 0; index < result.size(); ++index) {
    d_.context().poll();
    std::size_t length = 0;
    for (const auto& list : images) length = std::max(length, list[index].size());
    WordPoly& out = result[index];
    out.resize(length * n);
    for (std::size_t i = 0; i < length; ++i) {
      for (std::size_t r = 0; r < n; ++r) {
        values[r] = i < images[r][index].size() ? images[r][index][i] : 0;
      }
      field().combine(&out[i * n], n, values.data(), rows.data(), n);
    }
    trim(out);
  }
  return result;
}

WordPoly splittingRoots(const IntegerPoly& minpoly, Word p) {
  WordPoly roots(minpoly->length - 1);
  if (roots.size() == 1) return roots;
  NmodPoly image(p);
  fmpz_poly_get_nmod_poly(image, minpoly);
  if (nmod_poly_find_distinct_nonzero_roots(roots.data(), image) == 0) roots.clear();
  return roots;
}

void Places::tryNextPrime() const {
  context_->poll();
  do {
    last_ -= 2;
  } while (n_is_prime(last_) == 0);
  if (last_ >> kBits == 0)
    throw Unable("the answer's coefficients need too many primes; compute modulo a prime");
  WordPoly roots = splittingRoots(minpoly_, last_);
  if (roots.empty()) return;
  found_.emplace_back(*context_, last_, residuesOf(WordField(*context_, last_), minpoly_),
                      std::move(roots));
}

const Place& Places::operator[](std::size_t i) const {
  const std::scoped_lock lock(mutex_);
  while (found_.size() <= i) tryNextPrime();
  return found_[i];
}

Places::Places(const Context& context, IntegerPoly minpoly)
    : context_(&context), minpoly_(std::move(minpoly)) {
  for (std::size_t tried = 0; minpoly_->length > 2 && found_.size() < 2; ++tried) {
    tryNextPrime();
    if (tried < threshold::kPrimesForTwoPlaces) continue;
    minpoly_ = minpolyOfQ();
    found_.clear();
    last_ = kLanePrimeBound + 1;
  }
}

}  // namespace subresgb
