package org.backshift.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Code written against a release still compiles and links, even if it uses plumbing. */
class ReleasedApiTest {
  @Test
  void everyReleasedSignatureRemains() throws IOException {
    List<String> lost =
        new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/api/engine-1.0.0.txt")));
    lost.removeIf(line -> line.startsWith("#"));
    assertThat(lost).isNotEmpty();
    PublicApi.CLASSES.forEach(type -> lost.removeAll(PublicApi.signatures(type)));
    assertThat(lost).isEmpty();
  }
}
