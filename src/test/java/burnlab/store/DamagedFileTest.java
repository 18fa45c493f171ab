package burnlab.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.cli.Terminal;
import burnlab.store.model.Content;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.XZInputStream;

class DamagedFileTest {
  private static final int BLOCK_BYTES = 4096;

  @TempDir Path data;
  @TempDir Path elsewhere;
  private Location lab;

  @BeforeEach
  void locate() {
    lab = new Location(data, null);
  }

  @Test
  void aTornWriteIsRefusedUntouchedAndCanBeSalvaged() throws IOException {
    byte[] torn = unpack("torn-write");
    assertRefusedUntouched(torn);
    Path salvaged = elsewhere.resolve("salvaged.zip");
    assertThat(Terminal.run("backup", salvaged, "--data", data).err()).contains("is damaged");

    assertThat(Terminal.run("backup", salvaged, "--salvage", "--data", data).exit()).isZero();
    assertThat(Backups.restore(salvaged, new Location(elsewhere, null)))
        .containsEntry("content_chunk", 555L)
        .containsEntry("tombstone", 555L);
    assertThatThrownBy(() -> Backups.restore(salvaged, lab)).hasMessageContaining("is damaged");
    assertThat(Files.readAllBytes(lab.h2File())).isEqualTo(torn);
  }

  @Test
  void aFileThatIsCutShortOrSpoiledInsideAnUploadIsRefusedUntouched() throws IOException {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    try (Database database = Database.open(lab)) {
      database.change(store -> store.contents().put(Content.of(noise)));
    }
    byte[] whole = Files.readAllBytes(lab.h2File());
    for (int length : new int[] {whole.length - BLOCK_BYTES, 2 * BLOCK_BYTES, 100}) {
      assertRefusedUntouched(Arrays.copyOf(whole, length));
    }
    // Every page still decodes, so only the upload's own hash can tell.
    String sample = new String(noise, 50_000, 8, ISO_8859_1);
    String flipped = (char) (sample.charAt(0) ^ 1) + sample.substring(1);
    assertRefusedUntouched(
        new String(whole, ISO_8859_1).replace(sample, flipped).getBytes(ISO_8859_1));
  }

  @Test
  void aLostFileIsNotTakenForANewLab() throws IOException {
    Database.open(lab).close();
    Path backup = lab.backups().next("daily", Instant.now());
    Backups.save(lab, backup);
    Files.write(lab.h2File(), new byte[0]);
    assertThatThrownBy(() -> Database.open(lab)).hasMessageContaining(backup.toString());
    Files.delete(lab.h2File());
    assertThatThrownBy(() -> Database.open(lab)).hasMessageContaining("missing or empty");
    Backups.restore(backup, lab);
    Database.open(lab).close();
  }

  @Test
  void aFolderThatWasKilledInTheLastCommitOfItsFirstMigrationStarts() throws IOException {
    Files.write(lab.h2File(), unpack("migration-killed-2"));
    try (Database database = Database.open(lab)) {
      database.change(store -> store.accounts().insert("Ada", "hash", true));
      assertThat(database.read().items().ownerNames().values())
          .containsExactlyInAnyOrder("Ada", "this machine");
    }
  }

  @Test
  void aFolderThatWasKilledInItsFirstMigrationStarts() throws IOException {
    byte[] unfinished = unpack("migration-killed-1");
    Files.write(lab.h2File(), unfinished);
    try (Database database = Database.open(lab)) {
      database.change(store -> store.accounts().insert("Ada", "hash", true));
    }
    try (Stream<Path> files = Files.list(data)) {
      assertThat(files.filter(file -> file.toString().contains("unfinished")))
          .singleElement()
          .satisfies(kept -> assertThat(kept).hasBinaryContent(unfinished));
    }
  }

  @Test
  void anInterruptedCommitIsFinishedForAStartAndForABackup() throws IOException {
    Files.write(lab.h2File(), unpack("commit-interrupted"));
    assertThat(Backups.save(lab, elsewhere.resolve("backup.zip"))).containsEntry("run", 15_000L);
    try (Database database = Database.open(lab)) {
      assertThat(database.read().queue().countQueued()).isEqualTo(15_000);
    }
  }

  @Test
  void aFileThatCannotBeReadIsNotCalledDamaged() throws IOException {
    Files.createDirectory(lab.h2File());
    assertThatThrownBy(() -> Database.open(lab))
        .hasMessageContaining("Is a directory")
        .hasMessageNotContaining("damaged");
  }

  private void assertRefusedUntouched(byte[] damaged) throws IOException {
    Files.write(lab.h2File(), damaged);
    assertThatThrownBy(() -> Database.open(lab).close())
        .hasMessageContainingAll("is damaged", "Nothing was changed", "burnlab restore");
    assertThat(Files.readAllBytes(lab.h2File())).isEqualTo(damaged);
  }

  private static byte[] unpack(String name) throws IOException {
    Path packed = Path.of("src/test/resources/damaged", name + ".mv.db.xz");
    try (InputStream in = new XZInputStream(Files.newInputStream(packed))) {
      return in.readAllBytes();
    }
  }
}
