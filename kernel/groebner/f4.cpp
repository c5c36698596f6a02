#include "kernel/groebner/f4.h"

#include "kernel/groebner/monomial_table.h"

namespace subresgb {
namespace {

using Id = MonomialTable::Id;

// A monomial, with bits that a divisor can have only if its multiple has them too.
struct Masked {
  Exponents m;
  Word mask = 0;

  explicit Masked(Exponents exponents) : m(std::move(exponents)) {
    const Word bits = std::clamp<Word>(FLINT_BITS / m.size(), 1, 32);
    for (std::size_t v = 0; v < m.size(); ++v)
      mask |= ((Word{1} << std::min(m[v], bits)) - 1) << v * bits % FLINT_BITS;
  }
  bool divides(const Masked& other) const {
    return (mask & ~other.mask) == 0 && subresgb::divides(m, other.m);
  }
};

class F4Run {
 public:
  F4Run(const F4& job, bool isWide) : job_(job), table_(job.ordering, isWide) {
    if (job.trace != nullptr) *job.trace = {};
  }

  std::vector<Terms<Word>> run(std::span<const Terms<Word>> generators, bool areBasis) {
    for (const Terms<Word>& given : generators) {
      job_.field.context().poll();
      const Terms<Word> f = areBasis ? sorted(given, job_.ordering) : given;
      const Word unit = areBasis ? job_.field.inverse(f.coefficients.front()) : 1;
      coefficients_.push_back(job_.field.scaled(f.coefficients, unit));
      const auto find = [&](std::size_t t) { return table_.find(f.monomial(t)); };
      addPoly(mapped(firstIndices(f.size()), find), leadOf(f, job_.ordering));
      const std::size_t i = polys_.size() - 1;
      areBasis ? basis_.push_back(i)
               : waiting_.push_back({polys_[i].lead, i, i, degreeOf(polys_[i].lead)});
    }
    while (!waiting_.empty()) step();
    return finish();
  }

 private:
  struct Poly {
    std::vector<Id> monomials;
    Masked lead;
    Word highest;  // exponent
  };
  // Two elements with the least common multiple of their leads, or a generator twice.
  struct Pair {
    Masked multiple;
    std::size_t first;
    std::size_t second;
    Degree degree;
  };
  enum State : ColumnIndex { kAbsent, kOpen, kSettled };

  Degree degreeOf(const Masked& m) const {
    return isGraded_ ? job_.ordering.key(m.m).front() : static_cast<Degree>(totalDegree(m.m));
  }

  void addPoly(std::vector<Id> monomials, Exponents lead) {
    Word highest = totalDegree(lead);
    if (!isByDegree_) {
      for (const Id id : monomials)
        highest = std::max(highest, std::ranges::max(table_.exponents(id)));
    }
    polys_.push_back({std::move(monomials), Masked(std::move(lead)), highest});
  }

  // Returns the multiple of a polynomial that has the lead m, and notes its new monomials.
  F4Matrix::Row rowOf(std::size_t source, Exponents m) {
    const Poly& f = polys_[source];
    std::ranges::transform(m, f.lead.m, m.begin(), std::minus());
    F4Matrix::Row row{source, table_.multiples(f.monomials, f.highest, m)};
    states_.resize(table_.size(), kAbsent);
    for (const Id id : row.columns) {
      if (states_[id] != kAbsent) continue;
      states_[id] = kOpen;
      columns_.push_back(id);
    }
    job_.meter(threshold::kF4TermCost * (row.columns.size() + 4 * m.size()));
    return row;
  }

  // Adds a pivot for each open monomial that a lead divides, and brings the matrix into echelon
  // form. Its results become polynomials, whose numbers are returned by increasing lead.
  std::vector<std::size_t> solve(F4Matrix matrix) {
    const std::vector masks = mapped(basis_, [this](std::size_t i) { return polys_[i].lead.mask; });
    for (std::size_t next = 0; next < columns_.size(); ++next) {
      if (next % 256 == 0) job_.field.context().report("F4, columns of a matrix", next);
      if (states_[columns_[next]] == kSettled) continue;
      Masked m(table_.exponents(columns_[next]));
      for (std::size_t k = 0; k < masks.size(); ++k) {
        if ((masks[k] & ~m.mask) != 0 || !polys_[basis_[k]].lead.divides(m)) continue;
        matrix.pivots.push_back(rowOf(basis_[k], std::move(m.m)));
        break;
      }
    }
    std::ranges::sort(columns_, [this](Id a, Id b) { return table_.less(b, a); });
    matrix.width = columns_.size();
    for (std::size_t c = 0; c < matrix.width; ++c) states_[columns_[c]] = c;
    for (auto* rows : {&matrix.pivots, &matrix.rows}) {
      for (F4Matrix::Row& row : *rows) {
        for (ColumnIndex& c : row.columns) c = states_[c];
      }
    }
    echelonize(job_.field, matrix, coefficients_, job_.meter);

    std::vector<std::size_t> found;
    for (const ColumnList& result : matrix.results) {
      found.push_back(polys_.size());
      addPoly(mapped(result, [this](ColumnIndex c) { return columns_[c]; }),
              table_.exponents(columns_[result.front()]));
    }
    for (const Id id : std::exchange(columns_, {})) states_[id] = kAbsent;
    if (job_.trace != nullptr) job_.trace->add(std::move(matrix));
    std::ranges::sort(found, [this](std::size_t i, std::size_t j) {
      return table_.less(polys_[i].monomials.front(), polys_[j].monomials.front());
    });
    return found;
  }

  void step() {
    const Degree degree = std::ranges::min_element(waiting_, {}, &Pair::degree)->degree;
    // A lead, whether the polynomial is a generator, and its number. Each multiple is needed once.
    std::vector<std::tuple<Id, bool, std::size_t>> wanted;
    std::erase_if(waiting_, [&](const Pair& pair) {
      if (pair.degree > degree) return false;
      const Id lead = table_.find(pair.multiple.m);
      for (const std::size_t i : {pair.first, pair.second})
        wanted.emplace_back(lead, pair.first == pair.second, i);
      return true;
    });
    std::ranges::sort(wanted, [this](const auto& a, const auto& b) {
      return get<0>(a) != get<0>(b) ? table_.less(get<0>(a), get<0>(b)) : a < b;
    });
    wanted.erase(std::unique(wanted.begin(), wanted.end()), wanted.end());
    F4Matrix matrix;
    for (const auto& [lead, isGenerator, source] : wanted) {
      job_.field.context().poll();
      F4Matrix::Row row = rowOf(source, table_.exponents(lead));
      const bool isPivot = !isGenerator && std::exchange(states_[lead], kSettled) != kSettled;
      (isPivot ? matrix.pivots : matrix.rows).push_back(std::move(row));
    }
    // A lead may divide a greater one, which must be in the basis by then.
    std::vector<std::size_t> found = solve(std::move(matrix));
    for (; !found.empty(); found.pop_back()) {
      if (job_.trace != nullptr && degreeOf(polys_[found.back()].lead) < degree)
        job_.trace->hasFalls = true;
      insert(found.back());
    }
  }

  // Gebauer and Moeller's update. An old pair goes if the new lead divides its multiple, and makes
  // smaller multiples with both. Of the new pairs, only those with minimal multiples stay, one for
  // each, and none that shares its multiple with two coprime leads.
  void insert(std::size_t added) {
    job_.field.context().poll();
    const Masked& lead = polys_[added].lead;
    const std::size_t n = lead.m.size();
    const auto staysBelow = [&](std::size_t i, const Masked& multiple) {
      for (std::size_t v = 0; v < n; ++v) {
        if (std::max(polys_[i].lead.m[v], lead.m[v]) < multiple.m[v]) return true;
      }
      return false;
    };
    std::erase_if(waiting_, [&](const Pair& pair) {
      return pair.first != pair.second && lead.divides(pair.multiple) &&
             staysBelow(pair.first, pair.multiple) && staysBelow(pair.second, pair.multiple);
    });
    // The degree of each multiple, whether the two leads have a common factor, and the partner.
    std::vector<std::tuple<Word, bool, std::size_t>> partners;
    for (const std::size_t i : basis_) {
      Word degree = 0;
      Word shared = 0;
      for (std::size_t v = 0; v < n; ++v) {
        degree += std::max(polys_[i].lead.m[v], lead.m[v]);
        shared |= std::min(polys_[i].lead.m[v], lead.m[v]);
      }
      partners.emplace_back(degree, shared != 0, i);
    }
    std::ranges::sort(partners);
    std::vector<const Masked*> minimal;
    for (const auto& [degree, sharesFactor, i] : partners) {
      const Masked& own = polys_[i].lead;
      const auto givesDivisor = [&](const Masked* other) {
        if ((other->mask & ~(own.mask | lead.mask)) != 0) return false;
        for (std::size_t v = 0; v < n; ++v) {
          if (other->m[v] > std::max(own.m[v], lead.m[v])) return false;
        }
        return true;
      };
      if (std::ranges::any_of(minimal, givesDivisor)) continue;
      minimal.push_back(&own);
      if (!sharesFactor || polys_[i].monomials.size() + polys_[added].monomials.size() == 2)
        continue;
      Exponents m = lead.m;
      std::ranges::transform(m, own.m, m.begin(), std::ranges::max);
      Pair& pair = waiting_.emplace_back(Pair{Masked(std::move(m)), i, added, 0});
      pair.degree = degreeOf(pair.multiple);
    }
    job_.meter(threshold::kF4TermCost * (waiting_.size() / 4 + n * basis_.size()));
    std::erase_if(basis_, [&](std::size_t i) { return lead.divides(polys_[i].lead); });
    basis_.push_back(added);
    if (lead.mask == 0) waiting_.clear();
  }

  // One more matrix reduces the tails of a minimal basis.
  std::vector<Terms<Word>> finish() {
    std::ranges::stable_sort(basis_, [this](std::size_t i, std::size_t j) {
      return table_.less(polys_[i].monomials.front(), polys_[j].monomials.front());
    });
    F4Matrix matrix;
    for (const std::size_t i : std::exchange(basis_, {})) {
      const Poly& f = polys_[i];
      const auto isDivisor = [&](std::size_t j) { return polys_[j].lead.divides(f.lead); };
      if (std::ranges::any_of(basis_, isDivisor)) continue;
      basis_.push_back(i);
      matrix.rows.push_back(rowOf(i, f.lead.m));
      states_[f.monomials.front()] = kSettled;
    }
    return mapped(solve(std::move(matrix)), [this](std::size_t i) {
      job_.field.context().poll();
      Terms<Word> f{job_.ordering.variables()};
      for (std::size_t t = 0; t < coefficients_[i].size(); ++t)
        f.push(coefficients_[i][t], table_.exponents(polys_[i].monomials[t]));
      return f;
    });
  }

  const F4& job_;
  bool isGraded_ = job_.ordering.isGraded();
  bool isByDegree_ = job_.ordering.isByDegree();
  MonomialTable table_;
  std::vector<Poly> polys_;
  std::vector<WordPoly> coefficients_;  // of each of those
  std::vector<std::size_t> basis_;
  std::vector<Pair> waiting_;
  // The monomials of the matrix in the making. Each has a State, and in the end its column.
  std::vector<Id> columns_;
  std::vector<ColumnIndex> states_;
};

}  // namespace

std::vector<Terms<Word>> F4::basis(std::span<const Terms<Word>> generators) const {
  return onFittingKeys([&](bool isWide) { return F4Run(*this, isWide).run(generators, false); });
}

std::vector<Terms<Word>> F4::reduced(std::span<const Terms<Word>> basis) const {
  return onFittingKeys([&](bool isWide) { return F4Run(*this, isWide).run(basis, true); });
}

}  // namespace subresgb
