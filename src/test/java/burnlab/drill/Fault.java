package burnlab.drill;

import burnlab.Commands;
import burnlab.JarProcess;
import java.util.List;

enum Fault {
  KILL,
  FULL_DISK;

  static Fault inTurn(int turn) {
    return turn % 2 == 0 ? KILL : FULL_DISK;
  }

  /** Makes every write past {@code bytes} into any file fail, as on a full disk. */
  void strike(JarProcess server, long bytes) {
    if (this == KILL) {
      server.kill();
    } else {
      limitFileSize(server, Long.toString(bytes));
    }
  }

  static void freeSpace(JarProcess server) {
    limitFileSize(server, "unlimited");
  }

  private static void limitFileSize(JarProcess server, String bytes) {
    Commands.run(List.of("prlimit", "--pid=" + server.pid(), "--fsize=" + bytes + ":"));
  }
}
