// The test harness for Java, which runs a solution on many tests in one JVM. Each test gets a new class loader, so
// static fields start fresh. ../harness-pool.ts describes the protocol. Usage: java railroadjudge.Harness CLASSES MAIN
package railroadjudge;

import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;

public class Harness extends ThreadGroup {
  private static class Exit extends SecurityException {
    final int status;

    Exit(int status) {
      this.status = status;
    }
  }

  private volatile boolean hasFailed;

  private Harness() {
    super("test");
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    hasFailed |= !(thrown instanceof Exit && ((Exit) thrown).status == 0);
  }

  private void run(URL classes, String main) {
    try {
      ClassLoader loader = new URLClassLoader(new URL[] {classes}, ClassLoader.getSystemClassLoader().getParent());
      Method method = loader.loadClass(main).getMethod("main", String[].class);
      method.setAccessible(true);
      method.invoke(null, (Object) new String[0]);
    } catch (ReflectiveOperationException thrown) {
      uncaughtException(null, thrown.getCause());
    }
  }

  /** Waits for every thread that the solution started. Solutions often work on a new thread to get a larger stack. */
  private void joinAll() throws InterruptedException {
    for (Thread[] one = new Thread[1]; enumerate(one) > 0; ) one[0].join();
  }

  private static void catchExits() {
    try {
      System.setSecurityManager(new SecurityManager() {
        @Override
        public void checkPermission(java.security.Permission permission) {}

        @Override
        public void checkExit(int status) {
          throw new Exit(status);
        }
      });
    } catch (UnsupportedOperationException refused) {
      // Java 18 and later refuse the security manager that would intercept a solution's System.exit. Such a call then
      // ends this shared JVM, and the judge falls back to starting a new JVM for each test.
    }
  }

  public static void main(String[] args) throws Exception {
    InputStream orders = System.in;
    OutputStream replies = new FileOutputStream(FileDescriptor.out);
    URL classes = Paths.get(args[0]).toUri().toURL();
    Harness harness = new Harness();
    catchExits();
    for (replies.write('r'); orders.read() >= 0; replies.write(harness.hasFailed ? '1' : '0')) {
      try (PrintStream output = new PrintStream(new FileOutputStream("stdout"))) {
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(Paths.get("stdin"))));
        System.setOut(output);
        harness.hasFailed = false;
        new Thread(harness, () -> harness.run(classes, args[1]), "main", 1 << 26).start();
        harness.joinAll();
      }
    }
  }
}
