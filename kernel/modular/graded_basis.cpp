// The leading forms of f and g are coprime, so the members of the ideal of degree at most l are
// spanned by the multiples of f and g up to that degree. These are the rows of Macaulay's matrix.
// For l < deg f + deg g, which holds for the whole basis, they are independent, and the matrix is
// block triangular. A basis element of degree l is a row of its reduced echelon form: minors over
// the minor D_l of the pivot columns, the product of those of the blocks.
//
// So all images with the same pivots give D_l times the same rows, and Hadamard's bound says how
// many determine them. Such a row lies in the ideal. An entry left of its pivot is such a minor
// too, and is zero since all its images are. So the row has the leading monomial of its images.
// These bound a staircase with Bezout's number of monomials, so the rows are the basis.
#include "kernel/modular/graded_basis.h"

#include <cmath>

#include "kernel/domain/number_field_polys.h"
#include "kernel/groebner/graded_rows.h"
#include "kernel/lifting/remainders.h"

namespace subresgb {
namespace {

// Below 2^28 a sum of 256 products fits a word. The last prime is above 2^27.5.
constexpr Word kFirstPrime = (Word{1} << 28) - 1;
constexpr Word kLastPrime = 190'000'000;
constexpr double kBitsPerImage = 27.5;
// The values of a parameter start here, far from the small roots that people's polynomials have.
constexpr Word kFirstValue = 1'000'003;

// The index of a monomial among all, by increasing degree and then increasing exponent of y.
std::size_t placeOf(const Corner& m) { return (m.x + m.y) * (m.x + m.y + 1) / 2 + m.y; }

// The reduced basis of the curves modulo a prime, at one value of t.
struct ImageBasis {
  ImageBasis(const WordField& field, std::span<const GradedBasis::Curve> curves, Word point)
      : rows(field, {1, 1}),
        run(rows, mapped(curves, [&](auto& f) { return read(f, point, field.prime()); })) {
    run.complete();
  }

  GradedRows::Row read(const GradedBasis::Curve& f, Word point, Word p) const {
    Terms<Word> image{2};
    for (std::size_t t = 0; t < f.size(); ++t) {
      const Word c = fmpz_poly_evaluate_mod(f.coefficients[t], point, p);
      if (c != 0) image.push(c, f.monomial(t));
    }
    return rows.read(image);
  }

  GradedRows rows;
  Buchberger<GradedRows> run;
};

struct Blocks {
  // The exponents of y at the pivots, block by block from the left. No image has a
  // lexicographically greater list than the true one. It is empty if the forms have a common zero.
  std::vector<Degree> pivots;
  WordPoly minors;  // D_0, D_1, ...
};

// The block of degree l has the rows y^i F and y^i G, for the leading forms with x = 1. A row that
// is longer than all others is a pivot. If two are equally long, a step of Euclid's algorithm on F
// and G is one of Gauss's on the block. The blocks differ only in how early they run out of rows.
Blocks blocksOf(const WordField& field, std::span<const GradedBasis::Curve> curves, Word point) {
  std::array<WordPoly, 2> forms;
  std::array<Degree, 2> rows{};
  for (std::size_t k = 0; k < 2; ++k) {
    const GradedBasis::Curve& f = curves[k];
    const Word top = totalDegree(f.monomial(0));
    forms[k].resize(top + 1);
    for (std::size_t t = 0; t < f.size() && totalDegree(f.monomial(t)) == top; ++t) {
      forms[k][f.monomial(t)[0]] = fmpz_poly_evaluate_mod(f.coefficients[t], point, field.prime());
    }
    trim(forms[k]);
    if (forms[k].empty()) return {};
    rows[1 - k] = static_cast<Degree>(top);
  }
  Blocks blocks;
  std::vector<Degree> taken;
  Word product = 1;
  Degree seconds = 0;  // the pivots so far that were rows of G, and so had to pass those of F
  for (Degree fewer = rows[0] + rows[1]; fewer-- > 0;) {
    while (std::min(rows[0], rows[1]) > fewer) {
      const auto reach = [&](std::size_t k) { return std::ssize(forms[k]) + rows[k]; };
      if (reach(0) != reach(1)) {
        const std::size_t k = reach(0) > reach(1) ? 0 : 1;
        taken.push_back(reach(k));
        product = field.mul(product, forms[k].back());
        if (k == 1 && rows[0] % 2 == 1) product = field.neg(product);
        seconds += static_cast<Degree>(k);
        --rows[k];
        continue;
      }
      const std::size_t k = rows[0] <= rows[1] ? 0 : 1;
      WordPoly& high = forms[k];
      const WordPoly& low = forms[1 - k];
      field.subtractFrom(&high[high.size() - low.size()],
                         field.scaled(low, field.mul(high.back(), field.inverse(low.back()))));
      trim(high);
      if (high.empty()) return {};
    }
    Word minor = seconds * fewer % 2 == 0 ? product : field.neg(product);
    for (const Degree reach : taken) blocks.pivots.push_back(reach - 2 - fewer);
    for (std::size_t k = 0; k < 2; ++k) {
      for (Degree left = rows[k] - fewer; left > 0; --left) {
        blocks.pivots.push_back(std::ssize(forms[k]) + left - 2);
        minor = field.mul(minor, forms[k].back());
      }
    }
    blocks.minors.push_back(blocks.minors.empty() ? minor : field.mul(minor, blocks.minors.back()));
  }
  return blocks;
}

// Divides the coefficients in Z[t] by their gcd, if that has no integer factor. The first one ends
// with a positive leading coefficient, if it had one.
void removeCommonFactor(const IntegerPolys& z, std::vector<IntegerPoly>& all) {
  IntegerPoly common = IntegerPolys::primitive(all.front());
  for (auto c = all.rbegin(); c != all.rend() && common->length > 1; ++c) {
    if (!z.quotient(*c, common)) common = z.gcd(common, *c);
  }
  if (common->length == 1) return;
  for (IntegerPoly& c : all) c = z.divideExactly(c, common);
}

}  // namespace

GradedBasis::GradedBasis(const Context& context, IntegerPoly minpoly, std::vector<Curve> curves)
    : context_(context), minpoly_(std::move(minpoly)), curves_(std::move(curves)) {
  for (std::size_t k = 0; k < 2; ++k) {
    degrees_[k] = totalDegree(curves_[k].monomial(0));
    if (hasParameter()) removeCommonFactor(IntegerPolys(context), curves_[k].coefficients);
    RowLength row;
    for (std::size_t t = 0; t < curves_[k].size(); ++t) {
      const IntegerPoly& c = curves_[k].coefficients[t];
      for (slong i = 0; i < c->length; ++i) row.add(t, c->coeffs + i);
      spans_[k] = std::max(spans_[k], static_cast<double>(c->length - 1));
      const auto depth = static_cast<double>(degrees_[k] - totalDegree(curves_[k].monomial(t)));
      if (depth == 0) topSpans_[k] = spans_[k];
      if (depth > 0) slope_ = std::max(slope_, (spans_[k] - topSpans_[k]) / depth);
    }
    // Replacing t^k by its remainder multiplies the coefficients by at most (1 + max |m_i|)^k.
    bits_[k] = row.bits() + spans_[k] * static_cast<double>(IntegerPolys::bits(minpoly_));
  }
}

// The sum over Macaulay's matrix up to that degree, if a multiple of curve k counts for each[k].
double GradedBasis::sumOverRows(std::size_t degree, const std::array<double, 2>& each) const {
  double sum = 0;
  for (std::size_t k = 0; k < 2; ++k) {
    const auto shifts = static_cast<double>(std::max(degree + 1, degrees_[k]) - degrees_[k]);
    sum += each[k] * shifts * (shifts + 1) / 2;
  }
  return std::min(sum, 1e15);
}

// The number of primes that determine an element of that degree, times its minor.
std::size_t GradedBasis::primesFor(std::size_t degree) const {
  return static_cast<std::size_t>((sumOverRows(degree, bits_) + 2) / kBitsPerImage) + 1;
}

// The number of values of t that determine a minor modulo a prime. The degrees of its columns add
// up to those of its rows, less at most the degree of the one pivot that is replaced.
std::size_t GradedBasis::pointCount() const {
  if (!hasParameter()) return minpoly_->length - 1;
  const double sloped =
      sumOverRows(topDegree(), topSpans_) + slope_ * static_cast<double>(topDegree()) + 0.5;
  return static_cast<std::size_t>(std::min(sumOverRows(topDegree(), spans_), sloped)) + 1;
}

double GradedBasis::cost() const {
  const auto low = static_cast<double>(std::min(degrees_[0], degrees_[1]));
  const auto sum = static_cast<double>(degrees_[0] + degrees_[1]);
  const auto primes = static_cast<double>(primesFor(topDegree()));
  const auto points = static_cast<double>(pointCount());
  const double images = primes * points;
  const double entries = low * sum * sum / 3;
  if (images > threshold::kMostGradedImages ||
      std::max(images * entries, 16 * points * points) > 8.0 * kDenseSizeLimit.value) {
    return std::numeric_limits<double>::infinity();
  }
  return images * (20e3 + entries * (15 + low / 2 + primes / 100 + points / 4));
}

// Finds enough primes and points with the same pivots. Greater pivots show that all earlier images
// were unlucky.
std::optional<std::vector<GradedBasis::Site>> GradedBasis::goodSites() const {
  const std::size_t count = pointCount();
  const std::size_t needed = primesFor(topDegree());
  std::vector<Site> sites;
  std::vector<Degree> best;
  for (Word p = kFirstPrime; sites.size() < needed; p -= 2) {
    if (p < kLastPrime) return std::nullopt;
    if (n_is_prime(p) == 0) continue;
    context_.report("minors", sites.size(), needed);
    const WordField field(context_, p);
    const WordPoly roots = hasParameter() ? WordPoly() : splittingRoots(minpoly_, p);
    Site site{p};
    // A minor that is not zero modulo p has fewer than `count` roots.
    for (std::size_t i = 0; i < (hasParameter() ? 2 * count : roots.size()); ++i) {
      context_.poll();
      const Word point = hasParameter() ? kFirstValue + i : roots[i];
      Blocks blocks = blocksOf(field, curves_, point);
      if (best < blocks.pivots) {
        best = blocks.pivots;
        sites.clear();
        site = {p};
      }
      if (best.empty()) return std::nullopt;
      if (blocks.pivots != best) continue;
      site.points.push_back(point);
      site.minors.push_back(std::move(blocks.minors));
      if (site.points.size() == count) break;
    }
    if (site.points.size() == count) sites.push_back(std::move(site));
  }
  return sites;
}

// Returns the basis modulo a prime, each element times its minor. The coefficient of t^k m is entry
// n placeOf(m) + k, for n points. Elements below that degree are left empty, as earlier primes
// determine them.
std::vector<WordPoly> GradedBasis::imageAt(const Site& site, std::span<const Corner> leads,
                                           std::size_t fromDegree) const {
  const WordPolys d(context_, site.prime);
  const WordField& field = d.field();
  std::vector<std::vector<WordPoly>> images;
  WordPoly vanishing = WordPolys::one();
  for (std::size_t i = 0; i < site.points.size(); ++i) {
    vanishing = d.mul(vanishing, {field.neg(site.points[i]), 1});
    ImageBasis basis(field, curves_, site.points[i]);
    const std::vector<GradedRows::Row*> rows = basis.run.generators();
    std::vector<WordPoly>& image = images.emplace_back(leads.size());
    for (std::size_t e = 0; e < leads.size(); ++e) {
      if (leads[e].x + leads[e].y < fromDegree) continue;
      const Word minor = site.minors[i][leads[e].x + leads[e].y];
      image[e].resize(placeOf(leads[e]) + 1);
      basis.rows.forTerms(
          *rows[e], [&](const Corner& m, Word c) { image[e][placeOf(m)] = field.mul(c, minor); });
    }
  }
  return Place(context_, site.prime, vanishing, site.points).coordinates(std::move(images));
}

GradedBasis::Curve GradedBasis::primitiveElement(IntegerPoly coordinates, Corner lead) const {
  const auto n = static_cast<slong>(pointCount());
  coordinates = IntegerPolys::primitive(coordinates);
  if (!hasParameter() && n > 1) {
    coordinates = RationalPolys::primitive(normal(
        NumberFieldPolys(context_, minpoly_), RationalPolys::fromIntegers(std::move(coordinates))));
  }
  Curve f{2};
  for (Corner m = lead;; m = m.y > 0 ? Corner{m.y - 1, m.x + 1} : Corner{m.x - 1, 0}) {
    const slong first = n * static_cast<slong>(placeOf(m));
    IntegerPoly c;
    for (slong k = std::min(n, coordinates->length - first); k-- > 0;) {
      fmpz_poly_set_coeff_fmpz(c, k, coordinates->coeffs + first + k);
    }
    if (c->length > 0) f.push(std::move(c), std::array{m.y, m.x});
    if (m == Corner{0, 0}) break;
  }
  if (hasParameter()) removeCommonFactor(IntegerPolys(context_), f.coefficients);
  return f;
}

std::optional<std::vector<GradedBasis::Curve>> GradedBasis::compute() const {
  const std::optional<std::vector<Site>> sites = goodSites();
  if (!sites) return std::nullopt;
  const WordField field(context_, sites->front().prime);
  ImageBasis first(field, curves_, sites->front().points.front());
  const std::vector<Corner> leads =
      mapped(first.run.generators(), [&](const GradedRows::Row* f) { return first.rows.lead(*f); });
  const auto counts = mapped(leads, [&](Corner m) { return primesFor(m.x + m.y); });
  const auto image = [&](std::size_t k) {
    std::size_t degree = 0;
    while (primesFor(degree) <= k) ++degree;
    return PrimeImage{(*sites)[k].prime, imageAt((*sites)[k], leads, degree)};
  };
  const auto work = static_cast<std::size_t>(cost());
  std::vector<IntegerPoly> elements =
      liftToBound(context_, "primes for a degree basis", counts, work / sites->size(), image);

  std::vector<Curve> basis(leads.size());
  context_.forEach({}, leads.size(), work / 16, [&](std::size_t e) {
    basis[e] = primitiveElement(std::exchange(elements[e], {}), leads[e]);
  });
  return basis;
}

}  // namespace subresgb
