import java.util.*;
import java.util.stream.IntStream;

public class railroad {
  private int[] parent; // union-find over the ranks of the speeds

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
    s[n] = 1000000000; // the closing section: no exit is faster
    t[n] = 1;
    int[] speeds = IntStream.concat(IntStream.of(s), IntStream.of(t))
        .distinct().sorted().toArray();

    parent = IntStream.range(0, speeds.length).toArray();
    int[] change = new int[speeds.length];
    for (int i = 0; i <= n; i++) {
      int from = Arrays.binarySearch(speeds, s[i]);
      int to = Arrays.binarySearch(speeds, t[i]);
      change[from]++;
      change[to]--;
      unite(from, to);
    }

    long total = 0, balance = 0;
    List<int[]> gaps = new ArrayList<>(); // width, rank
    for (int i = 0; i + 1 < speeds.length; i++) {
      int width = speeds[i + 1] - speeds[i];
      balance += change[i];
      if (balance > 0) total += balance * width; // forced
      if (balance != 0) unite(i, i + 1); // track or a free climb crosses it
      else gaps.add(new int[] {width, i});
    }

    gaps.sort(Comparator.comparingInt(gap -> gap[0]));
    for (int[] gap : gaps) {
      if (unite(gap[1], gap[1] + 1)) total += gap[0]; // joining
    }
    return total;
  }
}
