// One rational reconstruction, of a random combination of the coefficients, gives the common
// denominator of a polynomial and the size of its numerators. Those are integers, and need only
// about half of the primes.
#include "kernel/modular/lift.h"

#include <algorithm>
#include <random>

#include "kernel/domain/rational_polys.h"
#include "kernel/modular/places.h"

namespace subresgb {
namespace {

slong bits(const fmpz* n) { return static_cast<slong>(fmpz_bits(n)); }

// The fraction with a denominator of at most that many bits, and a numerator of the rest less
// the margin.
std::optional<Fraction> reconstruct(Integer residue, const Integer& modulus, slong margin,
                                    slong denominatorBits) {
  const slong numeratorBits = bits(modulus) - margin - denominatorBits;
  if (denominatorBits < 0 || numeratorBits < 0) return std::nullopt;
  Integer numeratorBound;
  Integer denominatorBound;
  fmpz_setbit(numeratorBound, numeratorBits);
  fmpz_setbit(denominatorBound, denominatorBits);
  fmpz_mod(residue, residue, modulus);
  Fraction q;
  if (fmpq_reconstruct_fmpz_2(q, residue, modulus, numeratorBound, denominatorBound) == 0) {
    return std::nullopt;
  }
  return q;
}

}  // namespace

void RationalLift::add(const WordField& field, std::span<const WordPoly> images) {
  primes_.push_back(field.prime());
  fields_.push_back(&field);
  remainders_.clear();
  images_.resize(images.size());
  for (std::size_t n = 0; n < images.size(); ++n) {
    images_[n].emplace_back(images[n].begin(), images[n].end());
  }
}

void RationalLift::forgetAbove(Word p) {
  const auto count = std::ranges::count_if(primes_, [p](Word q) { return q > p; });
  if (count == 0) return;
  const auto drop = [count](auto& list) { list.erase(list.begin(), list.begin() + count); };
  drop(primes_);
  drop(fields_);
  for (Images& images : images_) drop(images);
  remainders_.clear();
}

const Remainders& RationalLift::remainders(std::size_t count) {
  return remainders_.try_emplace(count, *context_, WordView(primes_).first(count)).first->second;
}

// Coefficient i, times the number with the residues `scale`.
Integer RationalLift::combined(const Images& images, std::size_t i, WordView scale,
                               const Remainders& crt) const {
  WordPoly residues(crt.count());
  for (std::size_t k = 0; k < residues.size(); ++k) {
    if (i < images[k].size()) residues[k] = fields_[k]->mul(images[k][i], scale[k]);
  }
  return crt.combine(residues);
}

std::optional<Fraction> RationalLift::probe(const Images& images) {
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

std::optional<RationalPoly> RationalLift::guess(const Images& images) {
  std::size_t length = 0;
  for (const auto& image : images) length = std::max(length, image.size());
  if (length == 0) return RationalPoly();
  const std::optional<Fraction> sample = probe(images);
  if (!sample) return std::nullopt;
  Integer denominator;
  fmpz_set(denominator, fmpq_denref(sample->get()));
  const slong size = bits(fmpq_numref(sample->get()));

  const Remainders& all = remainders(primes_.size());
  // Rounded up, so that polynomials of about the same size share their tree.
  const std::size_t step = 1 + primes_.size() / 32;
  const std::size_t enough = ((size + 2 * margin_) / Places::kBits / step + 1) * step;
  const Remainders& few = remainders(std::min(enough, primes_.size()));
  WordPoly scale = all.residues(denominator);
  std::vector<Integer> numerators(length);
  context_->forEach("lifting", length, 500 * length * few.count(),
                    [&](std::size_t i) { numerators[i] = combined(images, i, scale, few); });

  // The combination may have lost a small factor of the denominator.
  IntegerPoly result;
  Integer extra = toInteger(1);
  for (auto i = static_cast<slong>(length); i-- > 0;) {
    context_->poll();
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

std::optional<std::vector<RationalPoly>> RationalLift::guess() {
  while (found_.size() < images_.size()) {
    context_->poll();
    std::optional<RationalPoly> f = guess(images_[found_.size()]);
    if (!f) return std::nullopt;
    found_.push_back(std::move(*f));
  }
  return std::exchange(found_, {});
}

}  // namespace subresgb
