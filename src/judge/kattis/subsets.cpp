// Finds the minimum total track by dynamic programming over subsets of the sections. It handles up to 16 sections.
#include <algorithm>
#include <vector>

long long by_subsets(const std::vector<int>& s, const std::vector<int>& t) {
  const long long NEVER = 1e18;
  int n = s.size();
  std::vector<std::vector<long long>> best(1 << n, std::vector<long long>(n, NEVER));
  for (int i = 0; i < n; i++) best[1 << i][i] = 0;
  for (int used = 1; used < 1 << n; used++)
    for (int last = 0; last < n; last++)
      for (int next = 0; next < n && used >> last & 1; next++) {
        long long& cell = best[used | 1 << next][next];
        if (!(used >> next & 1)) cell = std::min(cell, best[used][last] + std::max(0, t[last] - s[next]));
      }
  return *std::min_element(best.back().begin(), best.back().end());
}
