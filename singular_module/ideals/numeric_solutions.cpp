// The complex solutions of a system, and the strings that embed a number field.
#include "kernel/roots/decimal.h"
#include "kernel/solve/embedded_points.h"
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/ideals/question.h"

namespace subresgb {
namespace {

std::string generatorName() { return rParameter(currRing)[0]; }

// Returns the root of the kernel's minpoly that the string names. That is the ring's own generator
// times the leading coefficient of its minpoly.
Complex rootNamed(const LiftedCodec& codec, std::string text) {
  const Context& context = codec.domain.context();
  const auto refusal = [&, given = text](const std::string& fault) {
    return InputError("the embedding \"" + given + "\" " + fault + "; give one of " +
                      withCommas(embeddingsOf(context, codec.numbers)));
  };
  std::erase_if(text, [](unsigned char c) { return std::isspace(c) != 0; });
  const std::string start = generatorName() + "=";
  if (!text.starts_with(start)) throw refusal("does not start with " + start);
  auto number = complexNumberIn(std::string_view(text).substr(start.size()));
  if (!number) throw refusal("has no number after " + start);
  for (Fraction& part : *number)
    fmpq_mul_fmpz(part, part, fmpz_poly_lead(codec.numbers.minpoly().get()));
  std::optional<Complex> root = nearestRoot(context, codec.domain.minpoly(), *number);
  if (!root) throw refusal("is equally near two roots of the minpoly");
  return std::move(*root);
}

}  // namespace

// The digits grow until each string is far closer to its own root than to any other.
std::vector<std::string> embeddingsOf(const Context& context, const Numbers& numbers) {
  for (slong digits = 6;; digits *= 2) {
    const Complexes roots = allRoots(context, numbers.minpoly(), 4 * digits + 16);
    const auto isClear = [&](Complex z) {
      auto error = resultOf<Magnitude>(acb_get_mag, z);
      mag_mul_2exp_si(error, error, 6 - 3 * digits);
      acb_add_error_mag(z, error);
      return std::ranges::count_if(roots, [&](auto& w) { return acb_overlaps(z, w) != 0; }) == 1;
    };
    if (!std::ranges::all_of(roots, isClear)) continue;
    const auto part = [](arb_srcptr x) {
      return arb_contains_zero(x) != 0 ? Fraction() : toFraction(arb_midref(x));
    };
    return mapped(roots, [&](const Complex& z) {
      const std::array parts{part(acb_realref(z.get())), part(acb_imagref(z.get()))};
      return '"' + generatorName() + "=" + decimal(parts, digits, "i") + '"';
    });
  }
}

std::vector<Point<Complex>> numericPoints(const Question& question,
                                          const std::optional<std::string>& embedding, slong bits,
                                          Wanted wanted) {
  const Input& input = question.input;
  const Numbers& numbers = input.numbers;
  const LiftedCodec codec(input.context, numbers, embedding.has_value());
  const Complex root = embedding ? rootNamed(codec, *embedding) : Complex();
  if (!embedding || numbers.inPrimeField(input.polys)) {
    const auto choices = [&](const Numbers& /*field*/) {
      return "choose a root of the minpoly by one of the further arguments " +
             withCommas(embeddingsOf(input.context, numbers));
    };
    requireRationals(input.context, input.polys, {"", "call subresRUR for formulas", choices});
    std::vector<Point<Complex>> points;
    solveOverRationals(question, false, [&](const RationalSystem& system, auto& /*codec*/) {
      points = system.numericPoints(bits, wanted);
    });
    return points;
  }
  const RationalField k(input.context);
  TermCodec<RationalField> terms{k, numbers, Frame(question.unknowns)};
  const auto read = [&](poly f) {
    return terms.frame.read(f, [&](number c) { return codec.element({codec.entry(c)}); });
  };
  const EmbeddedSystem system{codec.domain, root, question.unknowns.size(),
                              mapped(input.generators, read), read(question.condition)};
  try {
    return system.points(terms.setting(Route::kAny), bits, wanted);
  } catch (const CommonCurve& common) {
    const Plane plane{question.unknowns.front(), question.unknowns.back()};
    throw question.infinitelyMany(DenseCodec(input, plane, codec).write(common.curve));
  }
}

}  // namespace subresgb
