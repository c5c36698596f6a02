#include "kernel/quotient/traced.h"

#include "kernel/groebner/f4.h"
#include "kernel/quotient/lifted_rur.h"

namespace subresgb {
namespace {

Monomials leadsOf(const PolysOver<PrimeField>& basis) {
  return mapped(basis, [](const Terms<Word>& f) { return leadOf(f); });
}

double logNorm(const TermList& f) {
  Integer sum;
  for (const Integer& c : f.coefficients) fmpz_add(sum, sum, resultOf<Integer>(fmpz_abs, c));
  // Rounded up, to a sixteenth of a bit.
  return static_cast<double>(fmpz_bits(resultOf<Integer>(fmpz_pow_ui, sum, 16))) / 16;
}

// What is thrown if the first prime turns out to be unlucky.
struct Misled {};
// What is thrown at a fall of the degree, if only a complete intersection will do.
struct Fallen {};

class TracedSystem {
 public:
  // Learns the trace at that prime.
  TracedSystem(const RationalField& k, const PolysOver<RationalField>& generators,
               const Ordering& ordering, const Place& first, bool mayFall)
      : k_(k),
        generators_(generators),
        integral_(mapped(generators, [](const auto& f) { return withoutDenominators(f); })),
        first_(first[0].d),
        given_(mapped(integral_, [this](const TermList& f) { return overField(first_, f); })) {
    if (!std::ranges::equal(given_, integral_, {}, &Terms<Word>::size, &TermList::size))
      throw Misled();
    const auto watch = [&](std::size_t /*work*/) {
      if (trace_.hasFalls && !mayFall) throw Fallen();
    };
    basis_ = F4{first_.field(), ordering, &trace_, watch}.basis(given_);
    count_ = countStandard(k_.context(), leadsOf(basis_));
  }

  std::optional<PolysOver<RationalField>> basis() const {
    if (!isCompleteIntersection()) return std::nullopt;
    PolysOver<RationalField> basis;
    for (std::vector<Integer>& values : replayExactly()) {
      const Terms<Word>& pattern = basis_[basis.size()];
      Terms<Fraction>& f = basis.emplace_back(Terms<Fraction>{pattern.variables});
      for (std::size_t t = 0; t < values.size(); ++t) {
        if (fmpz_is_zero(values[t]) == 0)
          f.push(k_.scalar(std::move(values[t])), pattern.monomial(t));
      }
    }
    return basis;
  }

  std::optional<RationalPoly> eliminant() {
    if (!isCompleteIntersection() || !firstAlgebra()) return std::nullopt;
    form_ = PrimeField::unit(unknowns(), unknowns() - 1);
    imageIn_ = [this](Quotient<PrimeField>& algebra) {
      return Image{{}, {characteristicPolynomial(algebra, formModulo(algebra, form_))}};
    };
    const std::vector<RationalPoly> polys = lifted("primes for an eliminant");
    if (!agreesUpToBound(RationalPolys::primitive(polys))) throw Misled();
    return polys.front();
  }

  std::optional<Parametrization<RationalPoly>> parametrization(bool needsLast) {
    std::optional<Quotient<PrimeField>> algebra = firstAlgebra();
    if (!algebra) return std::nullopt;
    // Further equations may hold at the first prime only, which no replay would show.
    if (given_.size() > unknowns()) {
      const PrimeField other(k_.polys().places()[threshold::kTracedPrimes][0].d);
      const auto images =
          nonzero(mapped(integral_, [&](const TermList& f) { return overField(other, f); }));
      if (leadsOf(F4{other.field(), Ordering::byDegree(unknowns())}.basis(images)) !=
          leadsOf(basis_))
        throw Misled();
    }
    imageIn_ = [this](Quotient<PrimeField>& image) { return imageOfRur(image, form_); };
    for (Word attempt = 0; form_ = linearForm(first_, unknowns(), attempt), !imageIn_(*algebra);
         ++attempt) {
      if (attempt == 0 && (needsLast || !nilpotents(*algebra).empty())) return std::nullopt;
    }
    if (trace_.hasFalls && (given_.size() == unknowns() || !missesInfinity(first_, given_)))
      replayExactly();
    const std::vector<RationalPoly> polys = lifted("primes for the parametrization");
    Parametrization<RationalPoly> rur = rurOf(k_.polys(), form_, polys);
    // For high degrees, the bound is cheaper than substitution.
    const auto isHigh = [](const TermList& f) {
      return f.degree() > threshold::kTracedSubstitution;
    };
    const bool takesBound = isCompleteIntersection() && std::ranges::any_of(integral_, isHigh);
    if (hasDistinctPoints(k_, rur, border_->degree()) &&
        (takesBound ? agreesUpToBound(RationalPolys::primitive(polys))
                    : solvesGenerators(k_.polys(), generators_, rur))) {
      return rur;
    }
    throw Misled();
  }

 private:
  std::size_t unknowns() const { return given_.front().variables; }

  // Without falls, the leading forms alone give the same leading monomials. So if the solutions are
  // finitely many, none lies at infinity.
  bool isCompleteIntersection() const {
    return count_ && fmpz_is_zero(*count_) == 0 && !trace_.hasFalls && given_.size() == unknowns();
  }

  std::vector<std::vector<Integer>> replayExactly() const {
    auto basis =
        trace_.replay(k_.context(), mapped(integral_, std::mem_fn(&TermList::coefficients)));
    if (!basis) throw Misled();
    return std::move(*basis);
  }

  // The algebra at the first prime, unless it is zero or too large.
  std::optional<Quotient<PrimeField>> firstAlgebra() {
    if (!count_ || fmpz_is_zero(*count_) != 0 || fmpz_cmp_si(*count_, kSpaceDegreeLimit) > 0)
      return std::nullopt;
    border_ = std::make_shared<const Border>(standardMonomials(leadsOf(basis_)), leadsOf(basis_));
    for (const Terms<Word>& f : basis_) {
      std::vector<std::size_t>& places = places_.emplace_back();
      for (std::size_t t = 1; t < f.size(); ++t)
        places.push_back(border_->find({f.monomial(t).begin(), f.monomial(t).end()}).value());
    }
    return algebraOf(first_,
                     mapped(basis_, [](auto& f) { return PrimeField::rowOf(f.coefficients); }));
  }

  Quotient<PrimeField> algebraOf(const PrimeField& image,
                                 const std::vector<WordPoly>& basis) const {
    std::vector<WordPoly> tails(basis.size(), WordPoly(border_->degree()));
    for (std::size_t i = 0; i < basis.size(); ++i) {
      for (std::size_t t = 1; t < basis[i].size(); ++t)
        tails[i][places_[i][t - 1]] = image.neg(basis[i][t]);
    }
    return {image, border_, std::move(tails)};
  }

  // The first guess at the polynomials over Q that have the images.
  std::vector<RationalPoly> lifted(std::string_view stage) {
    std::vector<RationalPoly> guess;
    const auto batch = [this](std::size_t i) { return imagesFrom(i); };
    liftToProof(k_.context(), k_.polys().places(), stage, k_.context().kernels().lanes, batch,
                [&](const Shape& /*shape*/, std::vector<RationalPoly>& polys) {
                  guess = std::move(polys);
                  return true;
                });
    return guess;
  }

  // The images at as many primes as there are lanes. They are kept for the proof.
  std::vector<std::optional<Image>> imagesFrom(std::size_t first) {
    const Places& places = k_.polys().places();
    const std::vector fields = mapped(firstIndices(k_.context().kernels().lanes),
                                      [&](std::size_t l) { return &places[first + l].field(); });
    const auto residues = [&](const TermList& f) {
      WordPoly all;
      for (const Integer& c : f.coefficients) {
        for (const WordField* field : fields) all.push_back(fmpz_fdiv_ui(c, field->prime()));
      }
      return all;
    };
    const auto bases = trace_.replay(fields, mapped(integral_, residues));
    std::vector<std::optional<Image>> images(fields.size());
    for (std::size_t l = 0; l < fields.size(); ++l) {
      if (!bases[l]) continue;
      const PrimeField image(places[first + l][0].d);
      Quotient<PrimeField> algebra = algebraOf(image, *bases[l]);
      images[l] = imageIn_(algebra);
    }
    const std::scoped_lock lock(mutex_);
    for (std::size_t l = 0; l < fields.size(); ++l) {
      images_[first + l] = images[l];
      if (!images[l]) ++failures_;
    }
    if (failures_ > threshold::kLostPrimes + images_.size() / 2) throw Misled();
    return images;
  }

  // For n equations without a solution at infinity, the u-resultant has integer coefficients, and
  // is a constant times the product of the u_0 + u_1 x_1 + ... + u_n x_n over the solutions. So it
  // gives a multiple Q of m and the numerators. Each prime of a replay keeps the leading forms
  // without a common zero, and its image is proportional to Q. If the guess P is so too, then P_i
  // Q_j - P_j Q_i vanishes modulo that prime. A resultant is at most the product of its
  // polynomials' norms, each to the product of the other degrees. Cauchy's estimate then bounds Q.
  bool agreesUpToBound(const std::vector<IntegerPoly>& lifted) {
    const std::size_t degree = border_->degree();
    TermList form{1};
    for (const Word c : form_) form.coefficients.push_back(fromWord(c));
    form.coefficients.push_back(toInteger(1));
    double bits = static_cast<double>(degree) * logNorm(form) + std::bit_width(degree) + 4;
    for (const TermList& f : integral_)
      bits += static_cast<double>(degree) / static_cast<double>(f.degree()) * logNorm(f);
    bits += static_cast<double>(std::ranges::max(mapped(lifted, IntegerPolys::bits)));
    const auto needed = static_cast<std::size_t>(bits) / Places::kBits + 1;
    const std::size_t lanes = k_.context().kernels().lanes;
    while (images_.size() - failures_ < needed) {
      const std::size_t first = images_.size();
      const std::size_t count = (needed + failures_ - first + lanes - 1) / lanes;
      k_.context().forEach("primes for the proof", count, count * lanes * degree * degree * 64,
                           [&](std::size_t i) { imagesFrom(first + i * lanes); });
    }
    return std::ranges::all_of(images_, [&](const auto& entry) {
      const auto& [index, image] = entry;
      k_.context().poll();
      const WordField& field = k_.polys().places()[index].field();
      const Word lead = fmpz_fdiv_ui(fmpz_poly_lead(lifted.front().get()), field.prime());
      return !image || std::ranges::equal(lifted, image->polys, [&](const IntegerPoly& f, auto& g) {
        WordPoly multiple = field.scaled(g, lead);
        trim(multiple);
        return residuesOf(field, f) == multiple;
      });
    });
  }

  const RationalField& k_;
  const PolysOver<RationalField>& generators_;
  std::vector<TermList> integral_;
  PrimeField first_;
  PolysOver<PrimeField> given_;
  F4Trace trace_;
  PolysOver<PrimeField> basis_;
  std::optional<Integer> count_;
  std::shared_ptr<const Border> border_;
  std::vector<std::vector<std::size_t>>
      places_;  // of each tail's terms among the standard monomials
  WordPoly form_;
  std::function<std::optional<Image>(Quotient<PrimeField>&)> imageIn_;
  std::mutex mutex_;
  std::map<std::size_t, std::optional<Image>> images_;  // by the number of the prime
  std::size_t failures_ = 0;
};

// A variable that has no power among the terms of the leading forms gives a common zero of those.
template <class C>
bool mayMissInfinity(const std::vector<Terms<C>>& generators) {
  if (generators.empty() || generators.size() < generators.front().variables) return false;
  Monomials tops;
  for (const Terms<C>& f : generators) {
    for (std::size_t t = 0, degree = f.degree(); t < f.size(); ++t) {
      if (totalDegree(f.monomial(t)) == degree && std::ranges::max(f.monomial(t)) == degree)
        tops.emplace_back(f.monomial(t).begin(), f.monomial(t).end());
    }
  }
  return hasPurePowers(tops);
}

// Asks a traced system, and asks again at the next prime if the first has misled it.
template <class Ask>
auto askTraced(const RationalField& k, const PolysOver<RationalField>& generators,
               const Ordering& ordering, bool mayFall, Ask ask)
    -> std::invoke_result_t<Ask, TracedSystem&> {
  for (std::size_t i = 0; i < threshold::kTracedPrimes; ++i) {
    try {
      TracedSystem system(k, generators, ordering, k.polys().places()[i], mayFall);
      return ask(system);
    } catch (const Misled&) {
      continue;
    } catch (const Fallen&) {
      break;
    }
  }
  return std::nullopt;
}

bool mayBeCompleteIntersection(const PolysOver<RationalField>& generators) {
  return mayMissInfinity(generators) && generators.size() == generators.front().variables;
}

}  // namespace

bool missesInfinity(const PrimeField& k, const PolysOver<PrimeField>& generators) {
  if (!mayMissInfinity(generators)) return false;
  const Ordering dp = Ordering::byDegree(generators.front().variables);
  return hasPurePowers(leadsOf(F4{k.field(), dp}.basis(mapped(generators, leadingForm<Word>))));
}

bool missesInfinity(const RationalField& k, const PolysOver<RationalField>& generators) {
  const PrimeField image(k.polys().places()[1][0].d);
  return missesInfinity(image, nonzero(mapped(generators, [&](const Terms<Fraction>& f) {
                          return overField(image, withoutDenominators(leadingForm(f)));
                        })));
}

std::optional<PolysOver<RationalField>> tracedBasis(const RationalField& k,
                                                    const PolysOver<RationalField>& generators,
                                                    const Ordering& ordering) {
  if (!mayBeCompleteIntersection(generators)) return std::nullopt;
  return askTraced(k, generators, ordering, false,
                   [](TracedSystem& system) { return system.basis(); });
}

std::optional<RationalPoly> tracedEliminant(const RationalField& k,
                                            const PolysOver<RationalField>& generators) {
  if (!mayBeCompleteIntersection(generators)) return std::nullopt;
  return askTraced(k, generators, Ordering::byDegree(generators.size()), false,
                   [](TracedSystem& system) { return system.eliminant(); });
}

std::optional<Parametrization<RationalPoly>> tracedParametrization(
    const RationalField& k, const PolysOver<RationalField>& generators, bool needsLast) {
  if (generators.empty() || generators.size() < generators.front().variables) return std::nullopt;
  return askTraced(k, generators, Ordering::byDegree(generators.front().variables), true,
                   [=](TracedSystem& system) { return system.parametrization(needsLast); });
}

}  // namespace subresgb
