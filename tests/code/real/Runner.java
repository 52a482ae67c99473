// Compiles and runs one program after another, since a JVM for each would be too slow.
// server.js describes the requests and the replies.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.lang.management.ManagementFactory;
import java.lang.reflect.*;
import java.net.URI;
import java.util.*;
import javax.tools.*;

public class Runner {
  static final String FILE = "Program.java";
  static final PrintStream replies = System.out;
  static final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  static final StandardJavaFileManager library = javac.getStandardFileManager(null, null, UTF_8);
  // Linking the default form of each concatenation takes longer than all the rest of a run.
  static final List<String> OPTIONS = List.of("-proc:none", "-nowarn", "-XDstringConcat=inline");
  static long mostNanoseconds;
  static int mostBytes;
  static volatile Run current;

  record Build(Map<String, ByteArrayOutputStream> classes, String errors) {}

  static Build compile(String source) {
    var classes = new LinkedHashMap<String, ByteArrayOutputStream>();
    var file = new SimpleJavaFileObject(URI.create(FILE), JavaFileObject.Kind.SOURCE) {
      public CharSequence getCharContent(boolean lenient) { return source; }
      public boolean isNameCompatible(String publicClass, Kind kind) { return true; }
    };
    var inMemory = new ForwardingJavaFileManager<JavaFileManager>(library) {
      public JavaFileObject getJavaFileForOutput(
          Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create(name), kind) {
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
          }
        };
      }
    };
    var errors = new StringWriter();
    boolean compiled = javac.getTask(errors, inMemory, null, OPTIONS, null, List.of(file)).call();
    return new Build(classes, compiled ? null : errors.toString());
  }

  /** In a new loader, so that static fields start afresh. */
  static Method mainOf(Build build) throws ClassNotFoundException {
    var loader = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!build.classes.containsKey(name)) throw new ClassNotFoundException(name);
        byte[] bytes = build.classes.get(name).toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
    for (String name : build.classes.keySet())
      for (Method method : loader.loadClass(name).getDeclaredMethods())
        if (method.getName().equals("main")) return method;
    throw new ClassNotFoundException("No class has a main.");
  }

  static class Run extends Thread {
    final Method main;
    volatile boolean flooded;
    Throwable thrown;
    final ByteArrayOutputStream output = new ByteArrayOutputStream() {
      public void write(int one) { write(new byte[] {(byte) one}, 0, 1); }
      public void write(byte[] bytes, int from, int length) {
        if (size() > mostBytes) flooded = true;
        else super.write(bytes, from, length);
      }
    };

    Run(Method main) { this.main = main; }

    public void run() {
      try {
        main.setAccessible(true);
        main.invoke(null, (Object) new String[0]);
      } catch (InvocationTargetException wrapper) {
        thrown = wrapper.getCause();
      } catch (Throwable other) {
        thrown = other;
      }
    }

    /** Waits for the end, or for a limit. */
    String outcome() throws InterruptedException {
      var clock = ManagementFactory.getThreadMXBean();
      for (join(5); isAlive() && !flooded; join(5))
        if (clock.getThreadCpuTime(getId()) > mostNanoseconds) return "end=timed-out";
      if (flooded || thrown instanceof OutOfMemoryError) return "end=flooded";
      if (thrown == null) return "end=finished status=0";
      return "end=died exception=" + thrown.getClass().getSimpleName() + " line=" + lineOf(thrown);
    }

    /** From Java 20 on a thread cannot be stopped, and only a new JVM is rid of it. */
    boolean stopped() throws InterruptedException {
      try {
        for (int tries = 0; isAlive() && tries < 20; tries++) {
          Thread.class.getMethod("stop").invoke(this);
          join(100);
        }
      } catch (ReflectiveOperationException unsupported) {
        return false;
      }
      return !isAlive();
    }
  }

  static int lineOf(Throwable thrown) {
    for (var frame : thrown.getStackTrace())
      if (FILE.equals(frame.getFileName())) return frame.getLineNumber();
    return thrown.getCause() == null ? 0 : lineOf(thrown.getCause());
  }

  static String encoded(byte[] bytes) { return Base64.getEncoder().encodeToString(bytes); }

  static void run(Build build, byte[] input) throws Exception {
    var run = new Run(mainOf(build));
    System.setIn(new ByteArrayInputStream(input));
    System.setOut(new PrintStream(run.output, true, UTF_8));
    current = run;
    run.start();
    String reply = run.outcome() + " output=" + encoded(run.output.toByteArray());
    current = null;
    boolean stopped = run.stopped();
    replies.println(stopped ? reply : reply + " last=true");
    if (!stopped) Runtime.getRuntime().halt(0);
  }

  /** A program's System.exit ends this JVM too, with the program's status. */
  static void replyAtExit() {
    if (current != null)
      replies.println("end=finished last=true output=" + encoded(current.output.toByteArray()));
  }

  public static void main(String[] limits) throws Exception {
    mostNanoseconds = Long.parseLong(limits[0]) * 1_000_000;
    mostBytes = Integer.parseInt(limits[1]);
    Locale.setDefault(Locale.US);
    // Loading these must not count as the first program's time.
    new Scanner(String.format("%d %.1f", 1, 1.0)).nextInt();
    Runtime.getRuntime().addShutdownHook(new Thread(Runner::replyAtExit));
    var builds = new HashMap<String, Build>();
    var requests = new BufferedReader(new InputStreamReader(System.in));
    var decoder = Base64.getDecoder();
    for (String request; (request = requests.readLine()) != null; ) {
      String[] words = request.split(" ", -1);
      String source = new String(decoder.decode(words[0]), UTF_8);
      Build build = builds.computeIfAbsent(source, Runner::compile);
      if (build.errors != null) replies.println("errors=" + encoded(build.errors.getBytes(UTF_8)));
      else if (words.length == 1) replies.println();
      else run(build, decoder.decode(words[1]));
    }
  }
}
