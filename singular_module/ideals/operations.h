// The operations on ideals. Each chooses its coefficient domain and its route, and calls the
// kernel.
#pragma once

#include "singular_module/ideals/term_codec.h"

namespace subresgb {

// Bases are reduced and sorted, and for the ring's ordering. They include a qring's ideal.
OwnedPolys reducedBasis(const Input& input, Scaling scaling);
// The same where our methods apply. Nothing where Singular's std is the better way.
std::optional<OwnedPolys> reducedBasisIfOurs(const Input& input, Scaling scaling);

// That of two curves under a degree ordering, over a number field or Q(t). Nothing for other input.
std::optional<OwnedPolys> basisOverExtension(const Input& input, const PlaneIdeal<HostField>& ideal,
                                             PlaneOrdering ordering, TermCodec<HostField>& terms,
                                             Scaling scaling);

// In the plane: replaces the generators by their lex basis, if that is the better start for a dense
// route. It is if it is cheap as it stands, or if the input has generators like y^q - y.
void preferLexBasis(Input& input, const Job& job);

// For two variables: the monic generator of the ideal's part in roles.x, unless that is zero.
// Nothing if Buchberger's algorithm does not find it within the cost of the dense route.
std::optional<OwnedPolys> sparseEliminant(const Input& input, const Plane& roles,
                                          const Outline& outline);

// For each basis with the input's generators added, the normal forms of the polynomials. They are
// missing where that is no basis for the ring's ordering, nor for lex. Only lex with these `roles`
// counts if they are given.
std::vector<std::optional<OwnedPolys>> normalForms(const Input& input, Polys polys,
                                                   std::span<const std::vector<poly>> bases,
                                                   const Plane* roles = nullptr);

// Whether the generators are a basis for the ring's ordering, which must be global on their
// variables. It is false too if the test would take long.
bool isStandardBasis(const Input& input);

// The number of solutions with multiplicity, or -1 for infinitely many.
Integer degreeOf(const Input& input);

// The monic basis of the part of the ideal that is free of those variables.
OwnedPolys eliminationIdeal(Input input, const std::vector<int>& dropped);

OwnedPolys radicalOf(Input input);

// The list of each primary component with its prime, as lex bases. Curves come first, then lower
// degrees.
Object primaryComponents(Input input);

// The invariants of the curve that the one generator defines, in the shapes that the library gives.
// The integral basis is for the variable v, or for v = 0 the default one.
Degree genusOfCurve(Input input);
Object singularitiesOfCurve(const Input& input);
Object integralBasisOfCurve(const Input& input, int v);

// Of the two first polynomials among `others`, with respect to v, or for v = 0 the default
// variable.
OwnedPoly resultantOf(const Input& input, poly a, poly b, int v);

}  // namespace subresgb
