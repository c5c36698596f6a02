// The numbers below some count, in classes that can be joined.
#pragma once

#include <numeric>
#include <vector>

namespace subresgb {

template <class Index = std::size_t>
class Partition {
 public:
  explicit Partition(std::size_t count) : parent_(count) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  void join(Index a, Index b) {
    const Index root = rootOf(a);
    parent_[rootOf(b)] = root;
  }

  // Each class is in increasing order.
  std::vector<std::vector<Index>> classes() {
    std::vector<std::vector<Index>> all(parent_.size());
    for (Index i = 0; i < static_cast<Index>(all.size()); ++i) all[rootOf(i)].push_back(i);
    std::erase_if(all, [](const std::vector<Index>& members) { return members.empty(); });
    return all;
  }

 private:
  Index rootOf(Index i) {
    while (parent_[i] != i) i = parent_[i] = parent_[parent_[i]];
    return i;
  }

  std::vector<Index> parent_;
};

}  // namespace subresgb
