// A sweep over the speed axis. scores.test.ts changes it a line at a time.
#include <algorithm>
#include <vector>

#include "railroad.h"

const int ROOM = 400002;
static struct { int speeds[ROOM], parent[ROOM], change[ROOM], slack[8]; } at;

static int find(int node) { return at.parent[node] == node ? node : at.parent[node] = find(at.parent[node]); }

static bool unite(int one, int other) {
  one = find(one), other = find(other);
  at.parent[one] = other;
  return one != other;
}

long long plan_roller_coaster(std::vector<int> s, std::vector<int> t) {
  s.push_back(1000000001);
  t.push_back(1);
  int n = s.size(), count = 0;
  std::vector<int> all(s);
  all.insert(all.end(), t.begin(), t.end());
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  for (int speed : all) at.speeds[count++] = speed;
  auto rank = [&](int speed) { return std::lower_bound(at.speeds, at.speeds + count, speed) - at.speeds; };
  for (int i = 0; i < count; i++) at.parent[i] = i;
  for (int i = 0; i < n; i++) {
    int from = rank(s[i]), to = rank(t[i]);
    at.change[from]++, at.change[to]--;
    unite(from, to);
  }
  long long total = 0;
  int balance = 0;
  std::vector<std::pair<int, int>> gaps;
  for (int i = 0; i + 1 < count; i++) {
    int width = at.speeds[i + 1] - at.speeds[i];
    balance += at.change[i];
    if (balance > 0) total += 1LL * balance * width;
    if (balance != 0) unite(i, i + 1);
    else gaps.push_back({width, i});
  }
  std::sort(gaps.begin(), gaps.end());
  for (auto gap : gaps) {
    if (unite(gap.second, gap.second + 1)) total += gap.first;
  }
  return total;
}
