package org.netlife.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netlife.report.files.FileBatch;
import org.netlife.report.files.OutputException;

class FileBatchTest {
  @TempDir Path folder;

  @Test
  void aFailureInTheLastFileLeavesAllAsTheyWere() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path outdated = Files.writeString(folder.resolve("outdated"), "old");
    FileBatch batch = new FileBatch();
    batch.add(first, out -> out.write("new"));
    batch.remove(outdated);
    batch.add(
        folder.resolve("second"),
        out -> {
          out.write("x".repeat(100_000));
          throw new IOException("No space left on device");
        });

    assertThatThrownBy(() -> batch.commit(List.of()))
        .isInstanceOf(OutputException.class)
        .hasMessage("cannot write " + folder.resolve("second") + ": No space left on device.");
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "outdated");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileIsAsReadableAsAnyOtherAndMayGoInALinkedFolder() throws Exception {
    Path link =
        Files.createSymbolicLink(
            folder.resolve("link"), Files.createDirectory(folder.resolve("real")));
    FileBatch.prepare(link);
    FileBatch batch = new FileBatch();
    batch.add(link.resolve("file"), out -> out.write("é"));

    batch.commit(List.of());

    assertThat(Files.readString(folder.resolve("real/file"))).isEqualTo("é");
    assertThat(Files.getPosixFilePermissions(link.resolve("file")))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("other"))));
  }

  @Test
  void aFolderWithoutPermissionSaysSo() {
    folder.toFile().setWritable(false);
    assumeFalse(Files.isWritable(folder), "this user may write anywhere");

    assertThatThrownBy(() -> FileBatch.prepare(folder))
        .hasMessage("cannot write " + folder + ": permission is denied.");
  }
}
