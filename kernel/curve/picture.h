// A picture of real curves, with their singular points and common solutions.
//
// The branches are polygonal lines, fine enough to look smooth. Each sample is a whole certified
// fibre, and only points of the same branch are joined. So no branch is lost, and none is mistaken
// for its neighbour.
#pragma once

#include <complex>

#include "kernel/curve/window.h"

namespace subresgb {

// A place in the window, which is the unit square.
using Spot = std::complex<double>;
using Stroke = std::vector<Spot>;

Spot spotOf(const Window& window, const Position& position);

// A spot on the border counts, whichever way it was rounded.
inline bool isVisible(Spot s) {
  return std::max(std::abs(s.real() - 0.5), std::abs(s.imag() - 0.5)) <= 0.5001;
}

struct TracedStrip {
  std::vector<Stroke> strokes;
  std::vector<bool> isSeen;  // for each branch, whether it passes through the window
};

// Returns the strips, or nothing if the turns are too coarse to find the tip of a sharp one. They
// have that relative accuracy, and between them each branch must be monotone in x and in y.
std::optional<std::vector<TracedStrip>> trace(const Context& context, const Sweep& sweep,
                                              const Window& window, std::span<const Position> turns,
                                              slong bits);

// The relative accuracy that the sweep needs for that.
slong sweepBits(const Window& window);

struct Drawing {
  std::vector<Stroke> strokes;
  std::vector<Spot> specks;  // components too small to see
  std::vector<Spot> singular;
};

// What a window leaves out.
struct Outside {
  std::size_t solutions = 0;
  std::size_t singular = 0;
  std::size_t components = 0;  // of which nothing is seen
  bool turns = false;          // whether a default window had to leave out a turning point
};

struct Picture {
  Window window;
  std::vector<Drawing> curves;
  std::vector<Spot> solutions;
  Outside outside{};
};

// Draws nonzero polynomials, with x running to the right. Without a window it finds one from its
// Landmarks.
Picture picture(const LiftedPolys& q, const std::vector<PlanePoly>& curves,
                const std::optional<Window>& window);

// Returns the picture as an SVG document, with a label for each axis and each curve.
std::string svg(const Picture& picture, const std::array<std::string, 2>& axes,
                std::span<const std::string> labels);

}  // namespace subresgb
