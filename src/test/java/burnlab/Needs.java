package burnlab;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What some tests need from the machine. Without it they skip, except under CI. */
public final class Needs {
  private Needs() {}

  public static void available(boolean present, String what) {
    if (System.getenv("CI") != null) {
      assertTrue(present, "CI must supply " + what);
    }
    assumeTrue(present, "Skipped: needs " + what);
  }

  /** A program on the PATH. */
  public static void program(String name) {
    available(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(entry -> Files.isExecutable(Path.of(entry, name))),
        name);
  }

  /** The folder of other people's graph files, named by BURNLAB_SHARED. */
  public static Path sharedFolder() {
    String folder = System.getenv("BURNLAB_SHARED");
    available(folder != null && Files.isDirectory(Path.of(folder)), "the BURNLAB_SHARED folder");
    return Path.of(folder);
  }
}
