// A checked call, and the entry of each coefficient domain.
#pragma once

#include "singular_module/codec/numbers.h"
#include "singular_module/request/plane.h"

namespace subresgb {

struct Call {
  const Arguments& arguments;
  const Numbers& numbers;
  const Context& context;
  Plane plane;
  Operation operation = arguments.procedure().operation;
  // For a primary decomposition over an extension: the input's family over the prime field.
  const Argument* family = nullptr;
};

// For input in at most two variables: chooses the domain, and answers on dense rows.
Object answerInDomain(const Arguments& arguments, const Context& context);

Object overWords(const Call& call);
Object overRationals(const Call& call);
Object overNumberField(const Call& call);
Object overFiniteField(const Call& call);
Object overIntegers(const Call& call);
Object overHostField(const Call& call);

}  // namespace subresgb
