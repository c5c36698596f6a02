// The tree of Newton polygons of a reduced curve f at a point, after Montes.
//
// A cluster is a set of roots y(x) that one chain of keys cannot tell apart. The expansion of f in
// its next key has a polygon, and each side has a residual polynomial. A simple root of that is a
// branch. A repeated factor gives a smaller cluster. Nothing here depends on the characteristic.
//
// Guardia, Montes and Nart prove two things about this tree. The lattice points under the polygons
// count delta. And the quotient of f by key^s has, on every branch, at least the height of the
// polygon at s for its value; products of such quotients along the tree generate the normalisation.
#pragma once

#include <map>
#include <numeric>

#include "kernel/local/key_chain.h"

namespace subresgb {

// The quotient of f by a power of a key.
template <class D>
struct KeyQuotient {
  std::shared_ptr<const YPoly<D>> key;
  Degree exponent;
};

// A product of those, and a lower bound for its value on all branches.
template <class D>
struct QuotientProduct {
  std::vector<KeyQuotient<D>> factors;
  Degree value = 0;
};

// The numbers belong to each single one of the conjugate points.
template <class D>
struct Germ {
  Degree multiplicity = 0;
  Degree delta = 0;
  Degree branches = 0;
  // Each product, divided by p^value, is integral over k[x] if f is monic.
  std::vector<QuotientProduct<D>> integral;
};

// The curve above an irreducible p(x) that does not divide it.
template <PolynomialDomain D>
class CurveOverPrime {
 public:
  using Poly = YPoly<D>;

  CurveOverPrime(const D& d, const Poly& f, ElemOf<D> p) : d_(d), f_(f), prime_(d, std::move(p)) {}

  const Residues<D>& field() const { return prime_[0]; }

  // The number of roots of f modulo p at a root of the monic irreducible g.
  Degree rootsAt(const Poly& g) {
    Poly fibre = truncated(0);
    return removeFactor(field(), fibre, g);
  }

  // The curve at the point <p, g>, which must lie on it.
  Germ<D> germAt(const Poly& g) {
    Germ<D> germ;
    const auto y = std::make_shared<const Poly>(Poly{{}, d_.one()});
    const Cluster all{std::make_shared<const Chain>(prime_), y, 0, degree(f_), 1, {{}}};
    std::vector<Cluster> open{refined(all, {y, 0, 1}, g, rootsAt(g))};
    while (!open.empty()) {
      d_.context().report("polygons");
      Cluster cluster = std::move(open.back());
      open.pop_back();
      const Polygon polygon = polygonOf(cluster);
      if (germ.multiplicity == 0) {
        germ.multiplicity = cluster.length;
        for (const auto& [s, u] : polygon.corners)
          germ.multiplicity = std::min(germ.multiplicity, s + u);
      }
      const Degree conjugates = degree(*cluster.key) / (cluster.chain->ramification() * degree(g));
      germ.delta += conjugates * latticePoints(cluster, polygon.corners);
      for (std::size_t i = 1; i < polygon.corners.size(); ++i)
        germ.branches += conjugates * splitAlongSide(cluster, polygon, i, open, germ.integral);
    }
    return germ;
  }

 private:
  using Chain = KeyChain<D>;
  using Products = std::vector<QuotientProduct<D>>;

  struct Cluster {
    std::shared_ptr<const Chain> chain;
    std::shared_ptr<const Poly> key;
    Degree keyValue;        // which the key exceeds on the cluster, and on no other root
    Degree length;          // the number of roots, divided by the degree of the key
    std::size_t precision;  // an index into the powers of p
    Products products;      // from the links of the chain
  };

  // The power s of the key, and the value u of its coefficient.
  struct Point {
    Degree s;
    Degree u;
  };

  struct Polygon {
    typename Chain::Expansion terms;
    std::vector<Point> corners;
  };

  const Poly& truncated(std::size_t precision) {
    const auto [entry, isNew] = truncations_.try_emplace(precision);
    if (isNew) entry->second = prime_[precision].reduced(f_);
    return entry->second;
  }

  // Doubles the precision until the polygon is certain. The first coefficient may stay unknown if
  // its side has the length 1, since that is one branch whatever its slope.
  Polygon polygonOf(Cluster& cluster) {
    for (;; ++cluster.precision) {
      const Degree unknown = cluster.chain->ramification() << cluster.precision;
      Polygon polygon{cluster.chain->expand(prime_[cluster.precision], truncated(cluster.precision),
                                            *cluster.key, cluster.length + 1),
                      {}};
      polygon.terms.resize(cluster.length + 1);
      std::vector<Point>& hull = polygon.corners;
      for (Degree s = 0; const auto& term : polygon.terms) {
        const Point next{s++, term ? std::min(term->value, unknown) : unknown};
        while (hull.size() > 1 && !isBelow(hull.end()[-2], hull.back(), next)) hull.pop_back();
        hull.push_back(next);
      }
      if (hull[0].u < unknown || hull[1].s == 1) return polygon;
    }
  }

  // Whether b lies strictly below the line from a to c.
  static bool isBelow(Point a, Point b, Point c) {
    return (b.u - a.u) * (c.s - a.s) < (c.u - a.u) * (b.s - a.s);
  }

  // Those on or under the polygon, off the vertical axis, and above the line that was known before.
  static Degree latticePoints(const Cluster& cluster, const std::vector<Point>& corners) {
    Degree count = 0;
    for (std::size_t i = 1; i < corners.size(); ++i) {
      const Point left = corners[i - 1];
      const Point right = corners[i];
      for (Degree s = left.s + 1; s <= right.s; ++s) {
        count += right.u + (right.s - s) * (left.u - right.u) / (right.s - left.s);
        count -= corners.back().u + (cluster.length - s) * cluster.keyValue;
      }
    }
    return count;
  }

  // Opens the smaller clusters of the side that ends at that corner, and adds the products of its
  // branches. Returns the number of those.
  Degree splitAlongSide(const Cluster& cluster, const Polygon& polygon, std::size_t corner,
                        std::vector<Cluster>& open, Products& integral) const {
    const Point left = polygon.corners[corner - 1];
    const Point right = polygon.corners[corner];
    Degree simple = std::gcd(left.u - right.u, right.s - left.s);
    const ValuedKey<D> side{cluster.key, (left.u - right.u) / simple, (right.s - left.s) / simple};
    // The quotients at `count` places from the right end, each times the products so far.
    const auto extended = [&](Degree count, bool startsWithOne) {
      Products products;
      for (Degree j = 0; j < count; ++j) {
        for (QuotientProduct<D> product : cluster.products) {
          product.value *= side.e;
          if (j > 0 || !startsWithOne) {
            product.factors.push_back({side.key, right.s - j});
            product.value += side.e * right.u + side.h * j;
          }
          products.push_back(std::move(product));
        }
      }
      return products;
    };
    if (simple > 1) {
      const Residues<D>& residues = cluster.chain->field();
      Poly r = cluster.chain->residual(side, side.e * right.u + side.h * right.s, polygon.terms);
      r.erase(r.begin(), r.end() - (simple + 1));
      makeMonic(d_, r, residues.modulus());
      const Poly repeated = gcdOver(residues, r, derivativeInY(d_, r));
      for (const Poly& psi : degree(repeated) > 0 ? factorsOver(residues, repeated) : YPolys<D>()) {
        const Degree length = removeFactor(residues, r, psi);
        open.push_back(refined(cluster, side, psi, length));
        open.back().products = extended(side.e * degree(psi), true);
      }
      simple = degree(r);
    }
    for (QuotientProduct<D>& product : extended(side.e * simple, false)) {
      product.value /= cluster.chain->ramification() * side.e;
      if (product.value > 0) integral.push_back(std::move(product));
    }
    return simple;
  }

  // The cluster of a factor psi on a side. A key of the same degree replaces the last one.
  Cluster refined(const Cluster& cluster, const ValuedKey<D>& side, const Poly& psi,
                  Degree length) const {
    const Degree growth = side.e * degree(psi);
    Poly key = cluster.chain->nextKey(prime_[cluster.precision], side, psi);
    return {growth == 1 ? cluster.chain : std::make_shared<const Chain>(cluster.chain, side, psi),
            std::make_shared<const Poly>(std::move(key)),
            growth * side.h,
            length,
            cluster.precision,
            {{}}};
  }

  const D& d_;
  const Poly& f_;
  PrimePowers<D> prime_;
  std::map<std::size_t, Poly> truncations_;
};

}  // namespace subresgb
