#include <iomanip>
#include <sstream>

#include "kernel/curve/picture.h"

namespace subresgb {
namespace {

// In pixels: the window's side and top left corner, and a line of the legend.
constexpr int kSide = 560;
constexpr int kLeft = 84;
constexpr int kTop = 16;
constexpr int kLine = 20;
constexpr int kLegend = kTop + kSide + 62;
constexpr double kSpeckRadius = 2.4;
constexpr std::size_t kLongestLabel = 58;
// Okabe and Ito's, which the colour-blind tell apart. Further curves take them again, dashed.
constexpr std::array kColours{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"};

std::string asText(const std::string& text) {
  std::string escaped;
  for (const char c : text)
    escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  return escaped;
}

// The sentence on what the window leaves out, if it leaves out anything.
std::string noteOn(const Outside& outside) {
  std::string list;
  for (const auto& [count, name] :
       {std::pair(outside.solutions, " solution"), std::pair(outside.singular, " singular point"),
        std::pair(outside.components, " whole component")}) {
    if (count > 0)
      list += (list.empty() ? "" : ", ") + std::to_string(count) + name + (count > 1 ? "s" : "");
  }
  if (list.empty() && outside.turns) list = "further turns of the curve";
  return list.empty() ? list : "outside the window: " + list;
}

class Svg {
 public:
  explicit Svg(std::size_t legendLines) {
    out_.imbue(std::locale::classic());
    out_ << std::fixed << std::setprecision(2);
    const int width = kLeft + kSide + 28;
    const std::size_t height = kLegend + kLine * legendLines;
    out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << width << R"(" height=")"
         << height << R"(" viewBox="0 0 )" << width << ' ' << height
         << R"(" font-family="sans-serif" font-size="13">)"
         << "\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n<clipPath id=\"window\">";
    frame("");
    out_ << "</clipPath>\n";
  }

  std::string finish() { return out_.str() + "</svg>\n"; }

  void axes(const Window& window, const std::array<std::string, 2>& names) {
    const Ticks across(window[0]);
    const Ticks up(window[1]);
    const auto grid = [&](Spot from, Spot to, const std::string& label) {
      line(pixel(from), pixel(to), label == "0" ? R"(stroke="#999")" : R"(stroke="#e6e6e6")");
    };
    for (const auto& [place, label] : across.marks) {
      grid({place, 0}, {place, 1}, label);
      text(pixel({place, 0}) + Spot(0, 18), label, R"(text-anchor="middle")");
    }
    for (const auto& [place, label] : up.marks) {
      grid({0, place}, {1, place}, label);
      text(pixel({0, place}) + Spot(-6, 4), label, R"(text-anchor="end")");
    }
    frame(R"( fill="none" stroke="#444")");
    text(pixel({0.5, 0}) + Spot(0, 38), names[0] + across.origin,
         R"(text-anchor="middle" font-style="italic")");
    text({-kTop - kSide / 2.0, 16}, names[1] + up.origin,
         R"x(text-anchor="middle" font-style="italic" transform="rotate(-90)")x");
  }

  void curve(const Drawing& drawing, std::size_t index, const std::string& label) {
    const std::string colour = kColours[index % kColours.size()];
    std::string pen =
        R"(fill="none" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round" stroke=")" +
        colour + '"';
    if (const std::size_t lap = index / kColours.size(); lap > 0)
      pen += " stroke-dasharray=\"" + std::to_string(4 * lap) + " 4\"";
    out_ << R"x(<path class="curve" clip-path="url(#window)" )x" << pen << " d=\"";
    for (const Stroke& stroke : drawing.strokes) {
      Spot last = pixel(stroke.front());
      out_ << "\nM" << last.real() << ' ' << last.imag();
      for (const Spot& spot : stroke) {
        if (&spot != &stroke.back() && std::abs(pixel(spot) - last) < 0.5) continue;
        last = pixel(spot);
        out_ << 'L' << last.real() << ' ' << last.imag();
      }
    }
    out_ << "\"/>\n";
    for (const Spot spot : drawing.specks)
      circle(pixel(spot), kSpeckRadius, R"(class="speck" fill=")" + colour + '"');
    const Spot key =
        legend(label.size() > kLongestLabel ? label.substr(0, kLongestLabel - 4) + " ..." : label);
    line(key - 11.0, key + 11.0, pen);
  }

  void marks(std::span<const Spot> spots, double radius, const std::string& kind,
             const std::string& style) {
    if (spots.empty()) return;
    const std::string attributes = "class=\"" + kind + "\" " + style;
    for (const Spot spot : spots) circle(pixel(spot), radius, attributes);
    circle(legend(kind + (kind == "singular" ? " point" : "")), radius, style);
  }

  void speckKey(std::size_t index) {
    circle(legend("isolated point, or oval too small to draw"), kSpeckRadius,
           std::string("fill=\"") + kColours[index % kColours.size()] + '"');
  }

  void note(const std::string& words) {
    text(Spot(kLeft, kLegend + kLine * lines_++ + 4), words, R"(class="note" font-style="italic")");
  }

 private:
  static Spot pixel(Spot s) { return {kLeft + kSide * s.real(), kTop + kSide * (1 - s.imag())}; }

  // Returns the place for the key.
  Spot legend(const std::string& label) {
    const Spot key(kLeft + 11, kLegend + kLine * lines_++);
    text(key + Spot(20, 4), label, R"(class="legend")");
    return key;
  }
  void frame(const char* style) {
    out_ << "<rect x=\"" << kLeft << "\" y=\"" << kTop << "\" width=\"" << kSide << "\" height=\""
         << kSide << '"' << style << "/>\n";
  }
  void line(Spot a, Spot b, const std::string& style) {
    out_ << "<line x1=\"" << a.real() << "\" y1=\"" << a.imag() << "\" x2=\"" << b.real()
         << "\" y2=\"" << b.imag() << "\" " << style << "/>\n";
  }
  void circle(Spot at, double radius, const std::string& style) {
    out_ << "<circle cx=\"" << at.real() << "\" cy=\"" << at.imag() << "\" r=\"" << radius << "\" "
         << style << "/>\n";
  }
  void text(Spot at, const std::string& words, const char* style) {
    out_ << "<text x=\"" << at.real() << "\" y=\"" << at.imag() << "\" " << style << '>'
         << asText(words) << "</text>\n";
  }

  std::ostringstream out_;
  int lines_ = 0;
};

}  // namespace

std::string svg(const Picture& picture, const std::array<std::string, 2>& axes,
                std::span<const std::string> labels) {
  std::vector<Spot> singular;
  for (const Drawing& d : picture.curves)
    singular.insert(singular.end(), d.singular.begin(), d.singular.end());
  const auto specks =
      std::ranges::find_if(picture.curves, [](auto& d) { return !d.specks.empty(); });
  const bool hasSpecks = specks != picture.curves.end();
  const std::string note = noteOn(picture.outside);
  const std::array further{hasSpecks, !singular.empty(), !picture.solutions.empty(), !note.empty()};
  Svg out(labels.size() + std::ranges::count(further, true));
  out.axes(picture.window, axes);
  for (std::size_t i = 0; i < labels.size(); ++i) out.curve(picture.curves[i], i, labels[i]);
  if (hasSpecks) out.speckKey(specks - picture.curves.begin());
  out.marks(singular, 5.5, "singular", R"(fill="none" stroke="black" stroke-width="1.2")");
  out.marks(picture.solutions, 3.5, "solution", R"(fill="black")");
  if (!note.empty()) out.note(note);
  return out.finish();
}

}  // namespace subresgb
