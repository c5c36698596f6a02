// The peer for subresTopology. Reads terms "i j c" of c x^i y^j, and prints the seconds that CGAL's
// curve analysis takes, then the number of branches over each strip between its critical fibres.
#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/CORE_BigInt.h>

#include <chrono>
#include <iostream>
#include <string>
#include <vector>

int main() {  // NOLINT(bugprone-exception-escape)
  using Kernel = CGAL::Algebraic_kernel_d_2<CORE::BigInt>;
  std::vector<std::pair<CGAL::Exponent_vector, CORE::BigInt>> terms;
  int i = 0;
  int j = 0;
  for (std::string c; std::cin >> i >> j >> c;)
    terms.emplace_back(CGAL::Exponent_vector(i, j), c.c_str());
  using Traits = CGAL::Polynomial_traits_d<Kernel::Polynomial_2>;
  const Kernel::Polynomial_2 f = Traits::Construct_polynomial()(terms.begin(), terms.end());

  const auto start = std::chrono::steady_clock::now();
  const Kernel kernel;
  const auto curve = kernel.construct_curve_2_object()(CGAL::make_square_free(f));
  std::string counts;
  for (int k = 0;; ++k) {
    counts += " " + std::to_string(curve.status_line_of_interval(k).number_of_events());
    if (k == curve.number_of_status_lines_with_event()) break;
    const auto line = curve.status_line_at_event(k);
    // The strips on both sides of a line through no real critical point count as one.
    counts += line.is_event() && line.number_of_events() > 0 ? " |" : " =";
  }
  const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
  std::cout << time.count() << counts << '\n';
}
