import java.util.Arrays;

public class railroad {
  int[] parent;

  int find(int node) {
    return parent[node] == node ? node : (parent[node] = find(parent[node]));
  }

  boolean unite(int one, int other) {
    int first = find(one), second = find(other);
    parent[first] = second;
    return first != second;
  }

  public long plan_roller_coaster(int[] s, int[] t) {
    int n = s.length;
    long[] limits = new long[n + 1], exits = new long[n + 1], swaps = new long[n];
    parent = new int[n + 1];
    for (int i = 0; i <= n; i++) {
      limits[i] = (i < n ? s[i] : 1000000000L) << 32 | i;
      exits[i] = (i < n ? t[i] : 1L) << 32 | i;
      parent[i] = i;
    }
    Arrays.sort(limits);
    Arrays.sort(exits);
    long total = 0;
    for (int k = 0; k <= n; k++) {
      unite((int) exits[k], (int) limits[k]);
      total += Math.max(0, (exits[k] >> 32) - (limits[k] >> 32));
      if (k == n) break;
      long gap = (Math.min(exits[k + 1], limits[k + 1]) >> 32) - (Math.max(exits[k], limits[k]) >> 32);
      swaps[k] = Math.max(0, gap) << 32 | k;
    }
    Arrays.sort(swaps);
    for (long swap : swaps) {
      if (unite((int) exits[(int) swap], (int) exits[(int) swap + 1])) total += swap >> 32;
    }
    return total;
  }
}
