import java.util.*;
import java.util.stream.IntStream;

public class railroad {
  // A union-find over the indexes of the sorted, distinct speeds.
  private int[] parent;

  private int find(int i) {
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }

  private boolean unite(int i, int j) {
    int a = find(i), b = find(j);
    parent[a] = b;
    return a != b;
  }

  public long plan_roller_coaster(int[] s, int[] t) {
    int n = s.length;
    s = Arrays.copyOf(s, n + 1);
    t = Arrays.copyOf(t, n + 1);
    // Add the closing section. No exit speed is above its limit.
    s[n] = 1000000000;
    t[n] = 1;
    int[] speeds = IntStream.concat(IntStream.of(s), IntStream.of(t))
        .distinct().sorted().toArray();

    parent = IntStream.range(0, speeds.length).toArray();
    // change[i] is how much the balance changes at speeds[i].
    int[] change = new int[speeds.length];
    for (int i = 0; i <= n; i++) {
      int from = Arrays.binarySearch(speeds, s[i]);
      int to = Arrays.binarySearch(speeds, t[i]);
      change[from]++;
      change[to]--;
      unite(from, to);
    }

    long total = 0, balance = 0;
    List<int[]> gaps = new ArrayList<>(); // width and index of each gap with balance 0
    for (int i = 0; i + 1 < speeds.length; i++) {
      int width = speeds[i + 1] - speeds[i];
      balance += change[i];
      if (balance > 0) total += balance * width; // forced track
      if (balance != 0) unite(i, i + 1); // track or a free climb crosses this gap
      else gaps.add(new int[] {width, i});
    }

    // Kruskal's algorithm: join the loops across the narrowest gaps.
    gaps.sort(Comparator.comparingInt(gap -> gap[0]));
    for (int[] gap : gaps) {
      if (unite(gap[1], gap[1] + 1)) total += gap[0]; // joining
    }
    return total;
  }
}
