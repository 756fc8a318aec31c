/* Reads a test from standard input and prints the solution's answer. Build: gcc -O2 grader.c solution.c */
#include <stdio.h>
#include <stdlib.h>

#include "railroad_c.h"

int main(void) {
  char line[64];
  int n, i, *s, *t;
  if (!fgets(line, sizeof line, stdin) || sscanf(line, "%d", &n) != 1) return 1;
  s = (int*)malloc(n * sizeof *s);
  t = (int*)malloc(n * sizeof *t);
  for (i = 0; i < n; i++) {
    if (scanf("%d %d", &s[i], &t[i]) != 2) return 1;
  }
  printf("%lld\n", plan_roller_coaster(n, s, t));
  free(s);
  free(t);
  return 0;
}
