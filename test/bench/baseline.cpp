// The textbook solution: a balance over compressed speeds, then Kruskal over the gaps.
// Prints the answer, then the CPU milliseconds of the solver alone and of the whole program.

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <numeric>
#include <vector>

struct UnionFind {
  std::vector<int> parent;
  explicit UnionFind(int size) : parent(size) { std::iota(parent.begin(), parent.end(), 0); }
  int find(int x) {
    while (parent[x] != x) x = parent[x] = parent[parent[x]];
    return x;
  }
  bool unite(int a, int b) {
    a = find(a), b = find(b);
    parent[std::max(a, b)] = std::min(a, b);
    return a != b;
  }
};

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t) {
  s.push_back(1000000000);
  t.push_back(1);
  std::vector<int> speeds = s;
  speeds.insert(speeds.end(), t.begin(), t.end());
  std::sort(speeds.begin(), speeds.end());
  speeds.erase(std::unique(speeds.begin(), speeds.end()), speeds.end());
  auto rank = [&](int speed) { return int(std::lower_bound(speeds.begin(), speeds.end(), speed) - speeds.begin()); };

  int count = speeds.size();
  UnionFind groups(count);
  std::vector<int> change(count);
  for (size_t i = 0; i < s.size(); i++) {
    int from = rank(s[i]), to = rank(t[i]);
    change[from]++, change[to]--;
    groups.unite(from, to);
  }

  long long total = 0, balance = 0;
  std::vector<std::pair<int, int>> gaps;
  for (int k = 0; k + 1 < count; k++) {
    int width = speeds[k + 1] - speeds[k];
    balance += change[k];
    if (balance > 0) total += balance * width;
    if (balance != 0) groups.unite(k, k + 1);
    else gaps.push_back({width, k});
  }
  std::sort(gaps.begin(), gaps.end());
  for (auto [width, k] : gaps)
    if (groups.unite(k, k + 1)) total += width;
  return total;
}

int main() {
  int n;
  if (scanf("%d", &n) != 1) return 1;
  std::vector<int> s(n), t(n);
  for (int i = 0; i < n; i++)
    if (scanf("%d %d", &s[i], &t[i]) != 2) return 1;
  auto milliseconds = [] { return 1000.0 * clock() / CLOCKS_PER_SEC; };
  double start = milliseconds();
  long long answer = plan_roller_coaster(s, t);
  double end = milliseconds();
  printf("%lld %.3f %.3f\n", answer, end - start, end);
}
