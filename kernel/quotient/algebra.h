// The algebra k[x_1, ..., x_n]/I of an ideal with finitely many solutions.
//
// The corners are the leading monomials of the reduced basis. The standard monomials are those
// that no corner divides, and the border is made of their other products with a variable. An
// element of the algebra is the row of its coefficients of the standard monomials.
#pragma once

#include <map>
#include <memory>
#include <unordered_map>

#include "kernel/poly/answers.h"
#include "kernel/quotient/field.h"

namespace subresgb {

// Whether each variable has a power among the corners, so that the standard monomials are finitely
// many.
bool hasPurePowers(const Monomials& corners);

// The number of standard monomials, or nothing if they are infinitely many.
std::optional<Integer> countStandard(const Context& context, const Monomials& corners);

// The dimension of a proper ideal that is not zero. Nothing if that would take more than a moment.
std::optional<std::size_t> dimensionOf(const Context& context, const Monomials& corners);

// The standard monomials, which must be finitely many. Each comes after its divisors.
Monomials standardMonomials(const Monomials& corners);

// Numbers the standard monomials from 0, and the border after them.
class Border {
 public:
  // A monomial is `variable` times the one with that index, which is standard only if it is.
  // A corner has no variable, and the index says which corner it is.
  struct Origin {
    std::optional<std::size_t> variable;
    std::size_t index = 0;
  };

  // Each standard monomial must come after its divisors.
  Border(Monomials standard, Monomials corners);

  std::size_t variables() const { return products_.size(); }
  std::size_t degree() const { return standard_.size(); }
  std::size_t size() const { return origins_.size(); }
  const Monomials& standard() const { return standard_; }
  const Monomials& corners() const { return corners_; }

  std::optional<std::size_t> find(const Exponents& m) const {
    const auto found = indices_.find(m);
    return found != indices_.end() ? std::optional(found->second) : std::nullopt;
  }
  // The index of the product of a variable and a standard monomial.
  std::size_t product(std::size_t variable, std::size_t i) const { return products_[variable][i]; }
  const Origin& origin(std::size_t i) const { return origins_[i]; }

 private:
  struct Hash {
    std::size_t operator()(const Exponents& m) const {
      return std::accumulate(m.begin(), m.end(), Word{0},
                             [](Word h, Word e) { return h * 1000003 + e; });
    }
  };

  Monomials standard_;
  Monomials corners_;
  std::unordered_map<Exponents, std::size_t, Hash> indices_;
  std::vector<std::vector<std::size_t>> products_;
  std::vector<Origin> origins_;
};

// A reduced basis: each corner is congruent to its tail, a row over the standard monomials.
template <class Row>
struct Presentation {
  Monomials standard;
  Monomials corners;
  std::vector<Row> tails;
};

// The algebra of a presentation. The normal forms of the border are found when first needed.
template <class K>
class Quotient {
  static_assert(RowField<K>);

 public:
  using Row = typename K::Row;

  Quotient(const K& k, std::shared_ptr<const Border> border, std::vector<Row> tails)
      : k_(k), border_(std::move(border)), tails_(std::move(tails)), forms_(border_->size()) {}
  Quotient(const K& k, Presentation<Row> basis)
      : Quotient(k, std::make_shared<Border>(std::move(basis.standard), std::move(basis.corners)),
                 std::move(basis.tails)) {}

  const K& field() const { return k_; }
  const std::shared_ptr<const Border>& border() const { return border_; }
  const std::vector<Row>& tails() const { return tails_; }
  std::size_t degree() const { return border_->degree(); }
  std::size_t variables() const { return border_->variables(); }

  Row one() const { return k_.unit(degree(), 0); }

  Row times(std::size_t variable, const Row& a) {
    std::vector<std::size_t> open;
    addUnknown(variable, a, open);
    find(std::move(open));
    return k_.apply(a, knownMatrix(variable), degree());
  }

  // The matrix of the multiplication by a variable.
  std::vector<MatrixRow<Row>> matrix(std::size_t variable) {
    std::vector<std::size_t> open;
    for (std::size_t i = degree(); i-- > 0;) open.push_back(border_->product(variable, i));
    find(std::move(open));
    return knownMatrix(variable);
  }

  // The products of an element with all standard monomials.
  std::vector<Row> multiples(Row a) {
    std::vector<Row> rows{std::move(a)};
    for (std::size_t i = 1; i < degree(); ++i) {
      const auto& [variable, factor] = border_->origin(i);
      rows.push_back(times(*variable, rows[factor]));
    }
    return rows;
  }

  // The normal form of a combination of monomials. Their own forms are kept for later calls.
  Row normalForm(const Monomials& monomials, const Row& coefficients) {
    std::vector<MatrixRow<Row>> rows(monomials.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (!k_.isZeroAt(coefficients, i)) rows[i] = {&normalForm(monomials[i])};
    }
    return k_.apply(coefficients, rows, degree());
  }

  const Row& normalForm(Exponents m) {
    if (monomials_.empty()) monomials_.emplace(Exponents(variables()), one());
    std::vector<std::size_t> path;
    for (std::size_t v = 0; !monomials_.contains(m); --m[v]) {
      while (m[v] == 0) ++v;
      path.push_back(v);
    }
    const Row* form = &monomials_.at(m);
    for (; !path.empty(); path.pop_back()) {
      ++m[path.back()];
      form = &monomials_.emplace(m, times(path.back(), *form)).first->second;
    }
    return *form;
  }

  // If known, generators of an ideal with the same solutions. They may be far smaller than the
  // basis.
  std::span<const PolyOver<K>> generators;

 private:
  // The normal form of a monomial of the border, or null if it is not known yet or is standard.
  const Row* known(std::size_t i) const {
    if (i < degree()) return nullptr;
    if (!border_->origin(i).variable) return &tails_[border_->origin(i).index];
    return forms_[i] ? &*forms_[i] : nullptr;
  }
  bool isUnknown(std::size_t i) const { return i >= degree() && known(i) == nullptr; }

  // Appends the monomials of the border whose forms the product with a still lacks.
  void addUnknown(std::size_t variable, const Row& a, std::vector<std::size_t>& open) const {
    for (std::size_t i = degree(); i-- > 0;) {
      const std::size_t product = border_->product(variable, i);
      if (isUnknown(product) && !k_.isZeroAt(a, i)) open.push_back(product);
    }
  }

  // Finds the normal forms of these monomials of the border. Each needs only those of smaller
  // ones, but their chain is too long for the call stack.
  void find(std::vector<std::size_t> open) {
    while (!open.empty()) {
      const std::size_t i = open.back();
      const auto& [variable, factor] = border_->origin(i);
      if (!isUnknown(i)) {
        open.pop_back();
      } else if (isUnknown(factor)) {
        open.push_back(factor);
      } else {
        addUnknown(*variable, *known(factor), open);
        if (open.back() != i) continue;
        k_.context().report("normal forms of the border");
        forms_[i] = k_.apply(*known(factor), knownMatrix(*variable), degree());
      }
    }
  }

  std::vector<MatrixRow<Row>> knownMatrix(std::size_t variable) const {
    std::vector<MatrixRow<Row>> rows(degree());
    for (std::size_t i = 0; i < degree(); ++i) {
      const std::size_t product = border_->product(variable, i);
      rows[i] = {known(product), product};
    }
    return rows;
  }

  const K& k_;
  std::shared_ptr<const Border> border_;
  std::vector<Row> tails_;
  std::vector<std::optional<Row>> forms_;
  std::map<Exponents, Row> monomials_;
};

}  // namespace subresgb
