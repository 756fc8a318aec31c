// Reads a test from standard input and prints the solution's answer. Build: g++ -O2 grader.cpp solution.cpp
#include <cstdio>
#include <vector>

// LIST is the type of the solution's two parameters. Define it as std::vector<int>& if the solution takes references.
#ifndef LIST
#define LIST std::vector<int>
#endif
long long plan_roller_coaster(LIST s, LIST t);

int main() {
  char line[64];
  int n;
  if (!std::fgets(line, sizeof line, stdin) || std::sscanf(line, "%d", &n) != 1) return 1;
  std::vector<int> s(n), t(n);
  for (int i = 0; i < n; i++) {
    if (std::scanf("%d %d", &s[i], &t[i]) != 2) return 1;
  }
  std::printf("%lld\n", plan_roller_coaster(s, t));
}
