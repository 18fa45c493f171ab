package burnlab.store.backup;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.store.Backups;
import burnlab.store.Database;
import burnlab.store.Location;
import burnlab.store.backup.BackupFolder.Saved;
import burnlab.store.model.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DailyBackupsTest {
  private static final Instant START = Instant.parse("2030-01-01T12:00:00Z");
  private static final int KEPT = 3;

  @TempDir Path data;
  private Database database;
  private BackupFolder folder;
  private long diskBytes = Long.MAX_VALUE;

  @BeforeEach
  void open() {
    database = Database.inFolder(data);
    folder = new BackupFolder(data.resolve("backups"), "");
  }

  @AfterEach
  void close() {
    database.close();
  }

  @Test
  void aChangedLabIsSavedOnceADayAndTheNewestAreKept(@TempDir Path copy) throws IOException {
    look(0);
    assertThat(hoursSaved()).as("an empty lab").isEmpty();
    for (int hour : List.of(1, 24, 25)) {
      changeAndLook(hour);
    }
    look(50);
    assertThat(hoursSaved()).containsExactly(1L, 25L);

    Path own = Files.writeString(folder.path().resolve("daily-2030-01-01.zip"), "not Burnlab's");
    Path beforeUpgrade = Files.writeString(folder.next("schema-1", START), "");
    changeAndLook(75);
    changeAndLook(100);
    assertThat(hoursSaved()).containsExactly(25L, 75L, 100L);
    assertThat(List.of(own, beforeUpgrade)).allMatch(Files::exists);
    assertThat(Backups.restore(folder.latest().orElseThrow().file(), new Location(copy, null)))
        .containsEntry("account", 6L);
  }

  @Test
  void theOldestMakeRoomButNoneIsGivenUpInVain() {
    changeAndLook(0);
    changeAndLook(24);
    long used = folder.all().stream().mapToLong(Saved::bytes).sum();
    diskBytes = DailyBackups.RESERVED_BYTES;
    assertThat(changeAndLook(48).failure()).contains("too little space");
    assertThat(hoursSaved()).containsExactly(0L, 24L);
    assertThat(folder.path().toFile().list()).hasSize(2);

    diskBytes = DailyBackups.RESERVED_BYTES + used + used / 4;
    assertThat(changeAndLook(72).failure()).isEmpty();
    assertThat(hoursSaved()).containsExactly(24L, 72L);
  }

  private DailyBackups.State changeAndLook(int hour) {
    database.change(store -> store.accounts().insert(Ids.next(), "hash", false));
    return look(hour);
  }

  /** As a server that has just started. */
  private DailyBackups.State look(int hour) {
    DailyBackups backups =
        new DailyBackups(
            database.dataSource(),
            folder,
            () -> diskBytes - folder.all().stream().mapToLong(Saved::bytes).sum());
    backups.keep(KEPT);
    Instant now = START.plus(Duration.ofHours(hour));
    return backups.due(now) ? backups.save(now, () -> {}) : backups.state();
  }

  private List<Long> hoursSaved() {
    return folder.all(BackupFolder.DAILY).stream()
        .map(it -> Duration.between(START, it.time()).toHours())
        .toList();
  }
}
