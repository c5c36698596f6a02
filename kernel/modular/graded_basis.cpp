// GradedBasis: the leading forms of f and g are coprime, so the members of the ideal of degree at
// most l are spanned by the multiples of f and g up to that degree. These are the rows of
// Macaulay's matrix. For l < deg f + deg g, which holds for the whole basis, they are independent,
// and the matrix is block triangular. A basis element of degree l is a row of its reduced echelon
// form: minors over the minor D_l of the pivot columns, the product of those of the blocks.
//
// So every prime that does not divide D_l has the same staircase, and gives the image of D_l times
// the element. Hadamard's bound says how many primes determine it. Nothing is left to check.
#include "kernel/modular/graded_basis.h"

#include <cmath>

#include "kernel/domain/integer_polys.h"
#include "kernel/groebner/graded_rows.h"
#include "kernel/lifting/lift.h"
#include "kernel/lifting/remainders.h"

namespace subresgb {
namespace {

// Below 2^28 a sum of 256 products fits a word. cost() keeps the primes far above 2^27.5.
constexpr Word kFirstPrime = (Word{1} << 28) - 1;
constexpr double kBitsPerImage = 27.5;
constexpr Weights kTotalDegree{1, 1};

// The index of a monomial among all, by increasing degree and then increasing exponent of y.
std::size_t placeOf(const Corner& m) { return (m.x + m.y) * (m.x + m.y + 1) / 2 + m.y; }

// Buchberger's algorithm on the images of the polynomials, whose terms decrease under the weights.
struct ModularRun {
  ModularRun(const WordField& field, Weights weights, std::span<const TermList> polys)
      : rows(field, weights),
        run(rows, mapped(polys, [&](const TermList& f) {
              Terms<Word> image{2};
              for (std::size_t k = 0; k < f.size(); ++k) {
                if (const Word c = fmpz_fdiv_ui(f.coefficients[k], field.prime()))
                  image.push(c, f.monomial(k));
              }
              return rows.read(image);
            })) {}

  // The exponents of the leading monomials, one after the other.
  Shape leads() {
    Shape all;
    for (const GradedRows::Row* f : run.generators()) {
      all.insert(all.end(),
                 {static_cast<Degree>(rows.lead(*f).y), static_cast<Degree>(rows.lead(*f).x)});
    }
    return all;
  }

  GradedRows rows;
  Buchberger<GradedRows> run;
};

// Returns the basis modulo a prime, each element times its minor and indexed by placeOf. Elements
// below that degree are left empty, as earlier primes determine them. Stores the leads if asked to.
PrimeImage gradedImage(const WordField& field, std::span<const TermList> curves,
                       const std::vector<Integer>& minors, std::size_t fromDegree,
                       std::vector<Corner>* leads = nullptr) {
  auto [rows, run] = ModularRun(field, kTotalDegree, curves);
  run.complete();
  PrimeImage image{field.prime(), {}};
  for (const GradedRows::Row* f : run.generators()) {
    const Corner lead = rows.lead(*f);
    if (leads != nullptr) leads->push_back(lead);
    WordPoly& element = image.polys.emplace_back();
    if (lead.x + lead.y < fromDegree) continue;
    const Word scale = fmpz_fdiv_ui(minors[lead.x + lead.y], field.prime());
    element.resize(placeOf(lead) + 1);
    rows.forTerms(*f, [&](const Corner& m, Word c) { element[placeOf(m)] = field.mul(c, scale); });
  }
  return image;
}

// The first `most` monomials, in lexicographic order, that none of the leading monomials divides.
std::vector<Corner> monomialsUnder(const Shape& leads, std::size_t most) {
  std::vector<Corner> under;
  for (Degree y = 0; under.size() < most; ++y) {
    std::size_t width = most - under.size();
    for (std::size_t k = 0; k < leads.size(); k += 2) {
      if (leads[k] <= y) width = std::min<std::size_t>(width, leads[k + 1]);
    }
    if (width == 0) break;
    for (std::size_t x = 0; x < width; ++x) under.push_back({static_cast<std::size_t>(y), x});
  }
  return under;
}

void pushNonzero(TermList& f, const fmpz* c, const Corner& m) {
  if (fmpz_is_zero(c) == 0) f.push(integerAt(c), std::array{m.y, m.x});
}

}  // namespace

GradedBasis::GradedBasis(const Context& context, TermList f, TermList g)
    : context_(context), curves_{std::move(f), std::move(g)} {
  for (std::size_t k = 0; k < 2; ++k) {
    degrees_[k] = curves_[k].monomial(0)[0] + curves_[k].monomial(0)[1];
    Integer squares;
    for (const Integer& c : curves_[k].coefficients) fmpz_addmul(squares, c, c);
    bits_[k] = static_cast<double>(fmpz_bits(squares)) / 2;
  }
}

// The number of primes that determine an element of that degree, times its minor.
std::size_t GradedBasis::primesFor(std::size_t degree) const {
  double bits = 2;
  for (std::size_t k = 0; k < 2; ++k) {
    const auto shifts = static_cast<double>(std::max(degree + 1, degrees_[k]) - degrees_[k]);
    bits += bits_[k] * shifts * (shifts + 1) / 2;
  }
  return static_cast<std::size_t>(std::min(bits / kBitsPerImage, 1e15)) + 1;
}

double GradedBasis::cost() const {
  const auto low = static_cast<double>(std::min(degrees_[0], degrees_[1]));
  const auto sum = static_cast<double>(degrees_[0] + degrees_[1]);
  const auto primes = static_cast<double>(primesFor(degrees_[0] + degrees_[1] - 1));
  const double entries = low * sum * sum / 3;
  if (primes > threshold::kMostGradedImages || primes * entries > 8.0 * kDenseSizeLimit.value)
    return std::numeric_limits<double>::infinity();
  return primes * (20e3 + entries * (15 + low / 2 + primes / 100)) + 5 * std::pow(sum, 4);
}

// Returns D_0, D_1, ... up to their signs, or nothing if the leading forms have a common factor.
std::optional<std::vector<Integer>> GradedBasis::minors() const {
  std::vector<Integer> result(degrees_[0] + degrees_[1]);
  // The last block is Sylvester's matrix of the leading forms.
  for (std::size_t l = result.size(); l-- > 0;) {
    context_.report("minors", result.size() - l, result.size());
    const auto shifts = [&](std::size_t k) { return std::max(l + 1, degrees_[k]) - degrees_[k]; };
    fmpz_mat_t block;
    fmpz_mat_init(block, shifts(0) + shifts(1), l + 1);
    const AtExit clear([&] { fmpz_mat_clear(block); });
    for (std::size_t k = 0; k < 2; ++k) {
      const TermList& f = curves_[k];
      for (std::size_t t = 0; t < f.size() && f.monomial(t)[0] + f.monomial(t)[1] == degrees_[k];
           ++t) {
        for (std::size_t s = 0; s < shifts(k); ++s) {
          fmpz_set(fmpz_mat_entry(block, k * shifts(0) + s, f.monomial(t)[1] + s),
                   f.coefficients[t]);
        }
      }
    }
    // Bareiss's elimination ends with the minor of the leftmost independent columns.
    fmpz_one(result[l]);
    if (block->r > 0 && fmpz_mat_fflu(block, result[l], nullptr, block, 0) < block->r)
      return std::nullopt;
  }
  for (std::size_t l = 1; l < result.size(); ++l) fmpz_mul(result[l], result[l], result[l - 1]);
  return result;
}

std::optional<std::vector<TermList>> GradedBasis::compute() const {
  const std::optional<std::vector<Integer>> scales = minors();
  if (!scales) return std::nullopt;
  WordPoly primes;
  for (Word p = kFirstPrime; primes.size() < primesFor(scales->size() - 1); p -= 2) {
    if (n_is_prime(p) != 0 && fmpz_fdiv_ui(scales->back(), p) != 0) primes.push_back(p);
  }
  // The first image tells the degrees.
  std::vector<Corner> leads;
  PrimeImage first = gradedImage(WordField(context_, primes[0]), curves_, *scales, 0, &leads);
  const auto counts = mapped(leads, [&](Corner m) { return primesFor(m.x + m.y); });
  const auto image = [&](std::size_t k) {
    if (k == 0) return std::move(first);
    std::size_t degree = 0;
    while (primesFor(degree) <= k) ++degree;
    return gradedImage(WordField(context_, primes[k]), curves_, *scales, degree);
  };
  const auto work = static_cast<std::size_t>(cost());
  std::vector<IntegerPoly> elements =
      liftToBound(context_, "primes for a degree basis", counts, work / primes.size(), image);

  std::vector<TermList> basis(leads.size(), TermList{2});
  context_.forEach({}, leads.size(), work / 16, [&](std::size_t e) {
    const IntegerPoly f = IntegerPolys::primitive(std::exchange(elements[e], {}));
    for (Corner m = leads[e];; m = m.y > 0 ? Corner{m.y - 1, m.x + 1} : Corner{m.x - 1, 0}) {
      pushNonzero(basis[e], f->coeffs + placeOf(m), m);
      if (m == Corner{0, 0}) break;
    }
  });
  return basis;
}

bool seemsSmall(const Context& context, std::span<const TermList> generators, std::size_t most) {
  const WordField field(context, kLanePrimeBound - 1);
  const Ordering ordering = PlaneOrdering{false, kTotalDegree}.matrix();
  ModularRun image(field, kTotalDegree,
                   mapped(generators, [&](const TermList& f) { return sorted(f, ordering); }));
  image.run.completeLeads();
  return monomialsUnder(image.leads(), most + 1).size() <= most;
}

void guessBasis(const Context& context, std::span<const TermList> generators, Weights weights,
                std::size_t solutions, const std::function<bool(std::vector<TermList>)>& prove) {
  // The shape has the exponents of the leading monomials. A tail is listed along their staircase.
  const auto image = [&](const Embedding& embed) -> std::optional<Image> {
    ModularRun modular(embed.d.field(), weights, generators);
    modular.run.complete();
    Image result{modular.leads(), {}};
    const std::vector<Corner> under = monomialsUnder(result.shape, solutions + 1);
    if (under.size() != solutions) return std::nullopt;
    for (const GradedRows::Row* f : modular.run.generators()) {
      WordPoly& tail = result.polys.emplace_back(solutions);
      modular.rows.forTerms(*f, [&](const Corner& m, Word c) {
        const auto at = std::lower_bound(under.begin(), under.end(), m);
        if (at != under.end() && *at == m) tail[at - under.begin()] = c;
      });
      trim(tail);
    }
    return result;
  };
  const auto check = [&](const Shape& shape, std::vector<RationalPoly>& tails) {
    const std::vector<Corner> under = monomialsUnder(shape, solutions);
    std::vector<TermList> basis(tails.size(), TermList{2});
    for (std::size_t e = 0; e < tails.size(); ++e) {
      pushNonzero(basis[e], tails[e]->den,
                  {static_cast<Word>(shape[2 * e]), static_cast<Word>(shape[2 * e + 1])});
      for (slong k = 0; k < tails[e]->length; ++k)
        pushNonzero(basis[e], tails[e]->coeffs + k, under[k]);
    }
    return prove(std::move(basis));
  };
  liftToProof(context, Places(context), "primes for a degree basis", image, check);
}

}  // namespace subresgb
