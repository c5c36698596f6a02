#include "kernel/resultant/irreducibles.h"

#include <set>

#include "kernel/runtime/owners.h"

namespace subresgb {
namespace {

// The least recurrence of the terms 0, step, 2 step, ..., after Berlekamp and Massey.
WordPoly recurrence(const WordField& field, WordView sequence, std::size_t step, std::size_t most) {
  WordPoly current(2 * most + 1);
  current[0] = 1;
  WordPoly previous = current;
  WordPoly saved;
  Word inverse = 1;
  std::size_t length = 0;
  for (std::size_t n = 0, gap = 1; n < 2 * most; ++n, ++gap) {
    Word error = 0;
    for (std::size_t i = 0; i <= length; ++i) error += current[i] * sequence[(n - i) * step];
    error = field.reduce(error);
    if (error == 0) continue;
    saved = current;
    const Word factor = field.neg(field.mul(error, inverse));
    for (std::size_t i = gap; i <= most; ++i) {
      current[i] = field.reduce(current[i] + factor * previous[i - gap]);
    }
    if (2 * length > n) continue;
    length = n + 1 - length;
    previous.swap(saved);
    inverse = field.inverse(error);
    gap = 0;
  }
  return {current.rend() - static_cast<Degree>(length) - 1, current.rend()};
}

// The next irreducible, in the order of the number whose digits are its coefficients.
void advance(const WordField& field, WordPoly& f) {
  do {
    field.context().poll();
    for (Word& digit : f) {
      digit = field.add(digit, 1);
      if (digit != 0) break;
    }
  } while (nmod_poly_is_irreducible(NmodPoly(field.prime(), f)) == 0);
}

}  // namespace

// One irreducible gives many: with g its root, every e-th term of its linear recurrent sequence
// follows the minimal polynomial of g^e.
std::vector<WordPoly> irreducibles(const WordField& field, std::size_t degree, std::size_t count) {
  std::set<WordPoly> found;
  WordPoly seed(degree + 1);
  seed[1] = seed[degree] = 1;
  while (found.size() < count) {
    advance(field, seed);
    WordPoly sequence(degree);
    sequence.front() = 1;
    // The powers of a root of small order soon bring nothing new.
    const std::size_t before = found.size();
    for (std::size_t e = 1; found.size() < count && e < 16 * (found.size() - before + 1); ++e) {
      field.context().poll();
      while (sequence.size() < 2 * degree * e) {
        Word sum = 0;
        for (std::size_t i = 0; i < degree; ++i)
          sum += seed[i] * sequence[sequence.size() - degree + i];
        sequence.push_back(field.neg(field.reduce(sum)));
      }
      if (e % field.prime() == 0) continue;
      WordPoly f = recurrence(field, sequence, e, degree);
      if (f.size() == degree + 1) found.insert(std::move(f));
    }
  }
  return {found.begin(), found.end()};
}

}  // namespace subresgb
