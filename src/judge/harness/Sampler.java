// java railroadlane.Sampler MAIN: runs a solution, and prints its stack at intervals. See ../causes/sampling.ts.
package railroadlane;

import java.lang.management.*;
import java.lang.reflect.Method;
import java.util.Arrays;

public class Sampler extends Thread {
  private static final int MOST_FRAMES = 100;

  @Override
  public void run() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (;;) {
      try {
        sleep(Long.parseLong(System.getenv("RAILROAD_SAMPLE_MS")));
      } catch (InterruptedException stop) {
        return;
      }
      long[] ids = threads.getAllThreadIds();
      Arrays.sort(ids);
      ThreadInfo[] infos = threads.getThreadInfo(ids, MOST_FRAMES);
      StringBuilder text = new StringBuilder("Timeout (sample)\n");
      // The newest thread comes first: a solution may start one for its stack, and only wait for it.
      for (int i = infos.length - 1; i >= 0; i--) {
        if (infos[i] == null) continue;
        for (StackTraceElement at : infos[i].getStackTrace()) {
          text.append("\tat ").append(at.getClassName()).append('.').append(at.getMethodName());
          text.append('(').append(at.getFileName()).append(':').append(at.getLineNumber()).append(")\n");
        }
      }
      System.err.print(text);
    }
  }

  public static void main(String[] args) throws Exception {
    Sampler sampler = new Sampler();
    sampler.setDaemon(true);
    sampler.start();
    Method main = Class.forName(args[0]).getMethod("main", String[].class);
    main.setAccessible(true);
    main.invoke(null, (Object) new String[0]);
  }
}
