// A picture of real curves, with their singular points and common solutions.
#pragma once

#include "kernel/curve/trace.h"

namespace subresgb {

struct Drawing {
  std::vector<Stroke> strokes;
  std::vector<Spot> specks;  // components too small to see
  std::vector<Spot> singular;
};

struct Picture {
  Window window;
  std::vector<Drawing> curves;
  std::vector<Spot> solutions;
};

// Draws nonzero polynomials, with x running to the right. Without a window it finds one that holds
// all singular and turning points, solutions and asymptotes, and some of each component.
Picture picture(const LiftedPolys& q, const std::vector<PlanePoly>& curves,
                const std::optional<Window>& window);

// Returns the picture as an SVG document, with a label for each axis and each curve.
std::string svg(const Picture& picture, const std::array<std::string, 2>& axes,
                std::span<const std::string> labels);

}  // namespace subresgb
