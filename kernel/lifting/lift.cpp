// One rational reconstruction, of a random combination of the coefficients, gives the common
// denominator of a polynomial and the size of its numerators. Those are integers, and need only
// about half of the primes.
#include "kernel/lifting/lift.h"

#include <chrono>
#include <random>

#include "kernel/domain/rational_polys.h"
#include "kernel/lifting/remainders.h"

namespace subresgb {
namespace {

slong bits(const fmpz* n) { return static_cast<slong>(fmpz_bits(n)); }

// Returns the fraction with that residue and a denominator of at most that many bits, if there is
// one whose two parts together are `margin` bits shorter than the modulus.
std::optional<Fraction> reconstruct(Integer residue, const Integer& modulus, slong margin,
                                    slong denominatorBits) {
  const slong numeratorBits = bits(modulus) - margin - denominatorBits;
  if (denominatorBits < 0 || numeratorBits < 0) return std::nullopt;
  const auto numeratorBound = resultOf<Integer>(fmpz_setbit, numeratorBits);
  const auto denominatorBound = resultOf<Integer>(fmpz_setbit, denominatorBits);
  fmpz_mod(residue, residue, modulus);
  Fraction q;
  if (fmpq_reconstruct_fmpz_2(q, residue, modulus, numeratorBound, denominatorBound) == 0) {
    return std::nullopt;
  }
  return q;
}

// Collects the images of a list of polynomials over Q, and guesses the list from them.
class RationalLift {
 public:
  // A residue passes for a fraction by chance about once in 2^margin times.
  RationalLift(const Context& context, slong margin) : context_(context), margin_(margin) {}

  std::size_t primeCount() const { return primes_.size(); }

  // Takes the images at one more prime. The field must outlive this object.
  void add(const WordField& field, std::span<const WordPoly> images) {
    primes_.push_back(field.prime());
    fields_.push_back(&field);
    remainders_.clear();
    images_.resize(images.size());
    for (std::size_t n = 0; n < images.size(); ++n) {
      images_[n].emplace_back(images[n].begin(), images[n].end());
    }
  }

  // Drops the images at greater primes, which came first.
  void forgetAbove(Word p) {
    const auto count = std::ranges::count_if(primes_, [p](Word q) { return q > p; });
    if (count == 0) return;
    const auto drop = [count](auto& list) { list.erase(list.begin(), list.begin() + count); };
    drop(primes_);
    drop(fields_);
    for (Images& images : images_) drop(images);
    remainders_.clear();
  }

  // Returns nothing while the primes are too few.
  std::optional<std::vector<RationalPoly>> guess() {
    while (found_.size() < images_.size()) {
      context_.poll();
      std::optional<RationalPoly> f = guess(images_[found_.size()]);
      if (!f) return std::nullopt;
      found_.push_back(std::move(*f));
    }
    return std::exchange(found_, {});
  }

 private:
  // The images of one polynomial, prime by prime.
  using Images = std::vector<std::vector<std::uint32_t>>;

  const Remainders& remainders(std::size_t count) {
    return remainders_.try_emplace(count, context_, WordView(primes_).first(count)).first->second;
  }

  // Coefficient i, times the number with the residues `scale`.
  Integer combined(const Images& images, std::size_t i, WordView scale,
                   const Remainders& crt) const {
    WordPoly residues(crt.count());
    for (std::size_t k = 0; k < residues.size(); ++k) {
      if (i < images[k].size()) residues[k] = fields_[k]->mul(images[k][i], scale[k]);
    }
    return crt.combine(residues);
  }

  // Reconstructs a random combination of the coefficients.
  std::optional<Fraction> probe(const Images& images) {
    std::minstd_rand random(primes_.size());
    WordPoly weights;
    WordPoly residues(primes_.size());
    for (std::size_t k = 0; k < primes_.size(); ++k) {
      while (weights.size() < images[k].size()) weights.push_back(1 + random() % 255);
      Word sum = 0;
      for (std::size_t i = 0; i < images[k].size(); ++i) sum += weights[i] * images[k][i];
      residues[k] = fields_[k]->reduce(sum);
    }
    const Remainders& crt = remainders(primes_.size());
    return reconstruct(crt.combine(residues), crt.modulus(), margin_,
                       (bits(crt.modulus()) - margin_) / 2);
  }

  std::optional<RationalPoly> guess(const Images& images) {
    std::size_t length = 0;
    for (const auto& image : images) length = std::max(length, image.size());
    if (length == 0) return RationalPoly();
    const std::optional<Fraction> sample = probe(images);
    if (!sample) return std::nullopt;
    Integer denominator = integerAt(fmpq_denref(sample->get()));
    const slong size = bits(fmpq_numref(sample->get()));

    const Remainders& all = remainders(primes_.size());
    // Rounded up, so that polynomials of about the same size share their tree.
    const std::size_t step = 1 + primes_.size() / 32;
    const std::size_t enough = ((size + 2 * margin_) / Places::kBits / step + 1) * step;
    const Remainders& few = remainders(std::min(enough, primes_.size()));
    WordPoly scale = all.residues(denominator);
    std::vector<Integer> numerators(length);
    context_.forEach("lifting", length, 500 * length * few.count(),
                     [&](std::size_t i) { numerators[i] = combined(images, i, scale, few); });

    // The combination may have lost a small factor of the denominator.
    IntegerPoly result;
    Integer extra = toInteger(1);
    for (auto i = static_cast<slong>(length); i-- > 0;) {
      context_.poll();
      Integer& n = numerators[i];
      fmpz_mul(n, n, extra);
      fmpz_smod(n, n, few.modulus());
      if (bits(n) > bits(few.modulus()) - margin_) {
        fmpz_mul(n, combined(images, i, scale, all), extra);
        const auto q =
            reconstruct(n, all.modulus(), margin_, (bits(all.modulus()) - margin_ - size) / 2);
        if (!q) return std::nullopt;
        fmpz_poly_scalar_mul_fmpz(result, result, fmpq_denref(q->get()));
        fmpz_mul(extra, extra, fmpq_denref(q->get()));
        fmpz_set(n, fmpq_numref(q->get()));
      }
      fmpz_poly_set_coeff_fmpz(result, i, n);
    }
    fmpz_mul(denominator, denominator, extra);
    return RationalPolys::fromIntegers(std::move(result), denominator);
  }

  const Context& context_;
  slong margin_;
  std::vector<Word> primes_;
  std::vector<const WordField*> fields_;
  std::vector<Images> images_;
  std::vector<RationalPoly> found_;  // the first polynomials, which need no more primes
  std::map<std::size_t, Remainders> remainders_;
};

}  // namespace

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

void liftToProof(const Context& context, const Places& places, std::string_view stage,
                 std::size_t size, const BatchFunction& batch, const GuessProof& prove) {
  std::map<Shape, RationalLift> lifts;
  // Only decides on threads: a word multiplication takes about a nanosecond.
  std::size_t workPerPrime = 0;
  slong margin = 32;
  for (std::size_t used = 0;;) {
    // Batches are dear, so fewer are taken in excess.
    const std::size_t count = size == 1   ? used / 4 + 2
                              : used == 0 ? 1
                                          : std::max(used / (16 * size), context.threads());
    std::vector<std::optional<Image>> images(count * size);
    context.report(stage, used);
    const auto start = std::chrono::steady_clock::now();
    context.forEach({}, count, workPerPrime * images.size(), [&](std::size_t k) {
      std::ranges::move(batch(used + k * size), &images[k * size]);
    });
    if (used == 0)
      workPerPrime = (std::chrono::steady_clock::now() - start).count() / images.size();
    for (const std::optional<Image>& found : std::exchange(images, {})) {
      const WordField& field = places[used++].field();
      if (found)
        lifts.try_emplace(found->shape, context, margin).first->second.add(field, found->polys);
    }
    for (auto& [shape, lift] : lifts) lift.forgetAbove(places[used / 32].field().prime());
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
