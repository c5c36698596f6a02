// Greatest common divisors, inverses, linear recurrences and irreducibles in F_p[x].
#include "kernel/runtime/owners.h"
#include "kernel/word/half_gcd.h"
#include "kernel/word/word_divisor.h"

namespace subresgb {
namespace {

// Euclid's algorithm without inversions, on a remainder and its cofactors side by side.
class ShortEuclid {
 public:
  // The columns must hold constants, so that no entry outgrows a.
  ShortEuclid(const WordField& field, const WordPoly& a, const WordPoly& b,
              std::span<const Column<WordPoly>> columns)
      : field_(field), tracks_(1 + columns.size()), block_(3 * tracks_ * (2 * a.size() + kSlack)) {
    // Zeros before each track serve as its shifted copies.
    const std::size_t stride = 2 * a.size() + kSlack;
    std::fill_n(block_.data(), 3 * tracks_ * stride, 0);
    for (std::size_t r = 0; r < 3; ++r) {
      for (std::size_t t = 0; t < tracks_; ++t) {
        Track& track = rows_[r][t];
        track.data = &block_[(r * tracks_ + t) * stride + a.size()];
        if (r == 2) continue;
        const WordPoly& source = t > 0 ? columns[t - 1][r] : r == 0 ? a : b;
        std::copy(source.begin(), source.end(), track.data);
        track.size = source.size();
      }
    }
  }

  void run(Degree stop) {
    while (std::cmp_greater((*b_)[0].size, stop)) {
      while ((*a_)[0].size >= (*b_)[0].size) eliminate();
      std::swap(a_, b_);
    }
  }

  void read(std::size_t track, WordPoly& first, WordPoly& second) const {
    first.assign((*a_)[track].data, (*a_)[track].data + (*a_)[track].size);
    second.assign((*b_)[track].data, (*b_)[track].data + (*b_)[track].size);
  }

 private:
  struct Track {
    Word* data = nullptr;
    std::size_t size = 0;
  };
  using Row = std::array<Track, 3>;
  static constexpr std::size_t kSlack = 8;

  // Removes the top term of a with a multiple of b, or the top two if there is room.
  void eliminate() {
    const Track a = (*a_)[0];
    const Track b = (*b_)[0];
    const std::size_t shift = a.size - b.size;
    const Word lead = b.data[b.size - 1];
    const Word top = field_.neg(a.data[a.size - 1]);
    std::array<Word, 3> factors{lead, top};
    if (shift > 0) {
      const Word next =
          field_.add(field_.mul(lead, a.data[a.size - 2]), field_.mul(top, *(b.data + b.size - 2)));
      factors = {field_.mul(lead, lead), field_.mul(lead, top), field_.neg(next)};
    }
    for (std::size_t t = 0; t < tracks_; ++t) {
      const Track from = (*a_)[t];
      const Track by = (*b_)[t];
      Track& out = (*spare_)[t];
      const std::array<const Word*, 3> rows{from.data, by.data - shift, by.data - shift + 1};
      std::size_t size = std::max(from.size, by.size == 0 ? 0 : by.size + shift);
      // Writing over all of the old entry keeps the zeros behind the new one.
      field_.combine(out.data, std::max({size, out.size, field_.lanes()}), factors.data(),
                     rows.data(), shift > 0 ? 3 : 2);
      while (size > 0 && out.data[size - 1] == 0) --size;
      out.size = size;
    }
    std::swap(a_, spare_);
  }

  const WordField& field_;
  std::size_t tracks_;
  Scratch<Word, 1024> block_;
  std::array<Row, 3> rows_;
  Row* a_ = rows_.data();
  Row* b_ = a_ + 1;
  Row* spare_ = a_ + 2;
};

// F_p[x] as halfGcd sees it.
struct GcdRing {
  const WordField& field;

  static WordPoly one() { return {1}; }
  bool isShort(Degree n) const {
    return n <= (field.lanes() > 1 ? threshold::kLaneEuclid : threshold::kScalarEuclid);
  }

  static std::pair<WordPoly, WordPoly> split(WordPoly f, std::size_t k) {
    WordPoly high(f.data() + k, f.data() + f.size());
    f.resize(k);
    trim(f);
    return {std::move(high), std::move(f)};
  }
  WordPoly join(WordPoly low, const WordPoly& high, std::size_t k) const {
    low.resize(std::max(low.size(), high.size() + k));
    field.addTo(low.data() + k, high);
    trim(low);
    return low;
  }
  WordPoly dot(WordView a, WordView b, WordView c, WordView d) const {
    WordPoly sum = subresgb::dot(field, std::array{WordPair{a, b}, WordPair{c, d}});
    trim(sum);
    return sum;
  }
  WordPoly subtractProduct(WordPoly f, WordView q, WordView g) const {
    return join(std::move(f), multiply(field, field.scaled(q, field.neg(1)), g), 0);
  }
  bool divide(WordPoly& a, WordView b, WordPoly& quotient) const {
    WordDivisor(field, b).reduce(a, &quotient);
    return true;
  }

  void steps(WordPoly& a, WordPoly& b, Degree stop, Columns<WordPoly> columns) const {
    if (degree(b) < stop) return;
    field.context().poll();
    ShortEuclid euclid(field, a, b, columns);
    euclid.run(stop);
    euclid.read(0, a, b);
    for (std::size_t i = 0; i < columns.size(); ++i) {
      euclid.read(i + 1, columns[i][0], columns[i][1]);
    }
  }
};

}  // namespace

WordPoly wordGcd(const WordField& field, WordPoly a, WordPoly b, WordPoly* inverse) {
  a = gcdAndCofactor(GcdRing{field}, std::move(a), std::move(b), inverse);
  if (a.empty()) return a;
  const Word scale = field.inverse(a.back());
  if (inverse != nullptr && a.size() == 1) *inverse = field.scaled(*inverse, scale);
  return field.scaled(a, scale);
}

// With s the sequence from the top down, f is a recurrence if f s modulo x^n has a lower degree
// than f. So the least one is the cofactor of s halfway through Euclid's algorithm on x^n and s.
WordPoly recurrenceOf(const WordField& field, WordView sequence) {
  WordPoly power(sequence.size() + 1);
  power.back() = 1;
  WordPoly s(sequence.rbegin(), sequence.rend());
  trim(s);
  const GcdRing ring{field};
  const Degree stop = (degree(power) + 1) / 2;
  Matrix<WordPoly> m{Column<WordPoly>{}, Column<WordPoly>{WordPoly(), ring.one()}};
  if (ring.isShort(degree(power))) {
    ring.steps(power, s, stop, std::span(m).last(1));
  } else {
    halfGcd(ring, power, s, stop, &m);
  }
  return field.scaled(m[1][1], field.inverse(m[1][1].back()));
}

void nextIrreducible(const WordField& field, WordPoly& f) {
  // A root at 0 or 1 is far cheaper to find than FLINT's test.
  do {
    field.context().poll();
    for (Word& digit : std::span(f).first(f.size() - 1)) {
      digit = field.add(digit, 1);
      if (digit != 0) break;
    }
  } while (f[0] == 0 || field.evaluate(f, 1) == 0 ||
           nmod_poly_is_irreducible(NmodPoly(field.prime(), f)) == 0);
}

}  // namespace subresgb
