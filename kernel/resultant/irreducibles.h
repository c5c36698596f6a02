// Points for a field that has too few: irreducible polynomials, and Chinese remaindering.
#pragma once

#include "kernel/domain/word_polys.h"

namespace subresgb {

// That many different monic irreducibles of the given degree, for a prime below 2^24.
std::vector<WordPoly> irreducibles(const WordField& field, std::size_t degree, std::size_t count);

// For pairwise coprime moduli m_i with the product M.
class RemainderTree {
 public:
  RemainderTree(const WordPolys& d, std::vector<WordPoly> moduli);

  const std::vector<WordPoly>& moduli() const { return levels_.front(); }
  // M / m_i modulo m_i.
  const std::vector<WordPoly>& cofactors() const { return cofactors_; }
  // The sum of the weighted(i) M / m_i.
  WordPoly combine(const std::function<WordPoly(std::size_t)>& weighted) const {
    return combine(weighted, levels_.size() - 1, 0);
  }

 private:
  WordPoly combine(const std::function<WordPoly(std::size_t)>& weighted, std::size_t level,
                   std::size_t index) const;

  const WordPolys& d_;
  std::vector<std::vector<WordPoly>> levels_;  // each with the products of pairs from the last
  std::vector<WordPoly> cofactors_;
};

}  // namespace subresgb
