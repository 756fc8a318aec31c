// Reads a test from standard input and prints the solution's answer. Build: javac grader.java railroad.java
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

public class grader {
  public static void main(String[] args) throws Exception {
    BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
    int n = Integer.parseInt(reader.readLine().trim().split(" ")[0]);
    StreamTokenizer numbers = new StreamTokenizer(reader);
    int[] s = new int[n], t = new int[n];
    for (int i = 0; i < n; i++) {
      numbers.nextToken();
      s[i] = (int) numbers.nval;
      numbers.nextToken();
      t[i] = (int) numbers.nval;
    }
    System.out.println(new railroad().plan_roller_coaster(s, t));
  }
}
