#include <algorithm>
#include <numeric>
#include <vector>
using namespace std;

// A union-find over the indexes of the sorted, distinct speeds.
struct Loops {
  vector<int> parent;
  explicit Loops(int count) : parent(count) { iota(parent.begin(), parent.end(), 0); }

  int find(int i) {
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }

  bool unite(int i, int j) {
    int a = find(i), b = find(j);
    parent[a] = b;
    return a != b;
  }
};

long long plan_roller_coaster(vector<int> s, vector<int> t) {
  // Add the closing section. No exit speed is above its limit.
  s.push_back(1000000000);
  t.push_back(1);
  vector<int> speeds = s;
  speeds.insert(speeds.end(), t.begin(), t.end());
  sort(speeds.begin(), speeds.end());
  speeds.erase(unique(speeds.begin(), speeds.end()), speeds.end());
  int count = speeds.size();

  Loops loops(count);
  // change[i] is how much the balance changes at speeds[i].
  vector<int> change(count);
  for (size_t i = 0; i < s.size(); i++) {
    int from = lower_bound(speeds.begin(), speeds.end(), s[i]) - speeds.begin();
    int to = lower_bound(speeds.begin(), speeds.end(), t[i]) - speeds.begin();
    change[from]++;
    change[to]--;
    loops.unite(from, to);
  }

  long long total = 0, balance = 0;
  vector<pair<int, int>> gaps;  // width and index of each gap with balance 0
  for (int i = 0; i + 1 < count; i++) {
    int width = speeds[i + 1] - speeds[i];
    balance += change[i];
    if (balance > 0) total += balance * width;  // forced track
    if (balance != 0) loops.unite(i, i + 1);    // track or a free climb crosses this gap
    else gaps.push_back({width, i});
  }

  // Kruskal's algorithm: join the loops across the narrowest gaps.
  sort(gaps.begin(), gaps.end());
  for (auto gap : gaps) {
    if (loops.unite(gap.second, gap.second + 1)) total += gap.first;  // joining
  }
  return total;
}
