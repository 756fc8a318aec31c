// The profiler for Java, which runs a solution and writes its stack to a file at regular intervals.
// ../causes/sampling.ts reads the samples. Usage: java railroadjudge.Sampler MAIN
package railroadjudge;

import java.io.*;
import java.lang.management.*;
import java.lang.reflect.Method;
import java.util.Arrays;

public class Sampler {
  private static final int MAX_FRAMES = 100;

  private static Void sampleForEver() throws Exception {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    OutputStream samples = new FileOutputStream(System.getenv("RAILROAD_SAMPLES"));
    for (;;) {
      Thread.sleep(Long.parseLong(System.getenv("RAILROAD_SAMPLE_MS")));
      long[] ids = threads.getAllThreadIds();
      Arrays.sort(ids);
      ThreadInfo[] infos = threads.getThreadInfo(ids, MAX_FRAMES);
      StringBuilder text = new StringBuilder("Timeout (sample)\n");
      // The newest thread's stack is written first, as the likeliest to show the slow code. A solution often does its
      // work on a new thread to get a larger stack, while the main thread only waits.
      for (int i = infos.length - 1; i >= 0; i--) {
        if (infos[i] == null) continue;
        for (StackTraceElement at : infos[i].getStackTrace()) {
          text.append("\tat ").append(at.getClassName()).append('.').append(at.getMethodName());
          text.append('(').append(at.getFileName()).append(':').append(at.getLineNumber()).append(")\n");
        }
      }
      samples.write(text.toString().getBytes("UTF-8"));
    }
  }

  public static void main(String[] args) throws Exception {
    Thread sampler = new Thread(new java.util.concurrent.FutureTask<>(Sampler::sampleForEver));
    sampler.setDaemon(true);
    sampler.start();
    Method main = Class.forName(args[0]).getMethod("main", String[].class);
    main.setAccessible(true);
    main.invoke(null, (Object) new String[0]);
  }
}
