// The algebra k[x_1, ..., x_n]/I, whose elements are rows of coefficients of the standard
// monomials.
#pragma once

#include <map>
#include <memory>

#include "kernel/poly/answers.h"
#include "kernel/quotient/field.h"
#include "kernel/quotient/monomials.h"

namespace subresgb {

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
