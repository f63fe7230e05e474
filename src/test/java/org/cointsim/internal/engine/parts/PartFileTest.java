package org.cointsim.internal.engine.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.io.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartFileTest {
  private static final Path SHARD = Path.of("src/test/resources/fixtures/parts/table-v1-1.shard");
  @TempDir Path folder;

  private void assertRefused(byte[] bytes, String pattern) throws IOException {
    Path file = Files.write(folder.resolve("bad"), bytes);
    assertThatThrownBy(() -> PartFile.shard(file).read())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageFindingMatch(pattern);
  }

  @Test
  void whatIsWrittenIsStillVersionOne() throws IOException {
    Path copy = folder.resolve("copy");
    PartFile.write(OutputFile.replacing(copy), PartFile.shard(SHARD).read());
    assertThat(copy).hasSameBinaryContentAs(SHARD);
  }

  @Test
  void aFlippedBitOrACutIsFoundAnywhere() throws IOException {
    byte[] whole = Files.readAllBytes(SHARD);
    for (int place = 0; place < whole.length; place += place < 60 ? 1 : 23) {
      assertRefused(Arrays.copyOf(whole, place), "damaged");
      byte[] flipped = whole.clone();
      flipped[place] ^= (byte) (1 << place % 8);
      assertRefused(flipped, "damaged|newer");
    }
  }

  @Test
  void aLaterFormatAsksForAnUpgrade() throws IOException {
    byte[] bytes = Files.readAllBytes(SHARD);
    bytes[19] = PartFile.FORMAT_VERSION + 1;
    assertRefused(bytes, "newer .* upgrade");
  }
}
