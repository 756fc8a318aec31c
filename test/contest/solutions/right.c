/* Matches the k-th slowest exit with the k-th lowest limit, and joins the loops. */
#include <stdlib.h>

#include "railroad_c.h"

typedef struct { int key, index; } entry;
static entry limits[200001], exits[200001], swaps[200001];
static int parent[200001];

static int by_key(const void* a, const void* b) { return ((const entry*)a)->key - ((const entry*)b)->key; }
static int find(int node) { return parent[node] == node ? node : (parent[node] = find(parent[node])); }
static int low(int a, int b) { return a < b ? a : b; }
static int high(int a, int b) { return a > b ? a : b; }

long long plan_roller_coaster(int n, int* s, int* t) {
  long long total = 0;
  for (int i = 0; i <= n; i++) {
    limits[i].key = i < n ? s[i] : 1000000000, exits[i].key = i < n ? t[i] : 1;
    limits[i].index = exits[i].index = parent[i] = i;
  }
  qsort(limits, n + 1, sizeof(entry), by_key);
  qsort(exits, n + 1, sizeof(entry), by_key);
  for (int k = 0; k <= n; k++) {
    int one = find(exits[k].index), other = find(limits[k].index);
    parent[one] = other;
    total += high(0, exits[k].key - limits[k].key);
    if (k == n) break;
    swaps[k].key = high(0, low(exits[k + 1].key, limits[k + 1].key) - high(exits[k].key, limits[k].key));
    swaps[k].index = k;
  }
  qsort(swaps, n, sizeof(entry), by_key);
  for (int i = 0; i < n; i++) {
    int one = find(exits[swaps[i].index].index), other = find(exits[swaps[i].index + 1].index);
    parent[one] = other;
    if (one != other) total += swaps[i].key;
  }
  return total;
}
