package org.backshift.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlumbingTest {
  @Test
  void noSignatureForUsersMentionsPlumbing() {
    Pattern plumbing =
        Pattern.compile(
            PublicApi.CLASSES.stream()
                .filter(PublicApi::isPlumbing)
                .map(type -> Pattern.quote(type.getName()))
                .collect(Collectors.joining("|", "(", ")\\b")));
    List<String> signatures =
        PublicApi.CLASSES.stream()
            .filter(type -> !PublicApi.isPlumbing(type))
            .flatMap(
                type ->
                    Stream.concat(
                        Stream.of(
                            type
                                + " extends "
                                + type.getGenericSuperclass()
                                + Arrays.toString(type.getGenericInterfaces())),
                        PublicApi.forUsers(type).map(PublicApi::signature)))
            .toList();
    assertThat(signatures).isNotEmpty().filteredOn(plumbing.asPredicate()).isEmpty();
  }

  /** Javadoc goes by the tag and the tests by the annotation, so the two must come together. */
  @Test
  void plumbingAndNothingElseIsHiddenFromTheJavadoc() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/backshift/engine"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String unpaired = Files.readString(file).replaceAll("@hidden\\s+\\*/\\s+@Plumbing", "");
        assertThat(unpaired).as(file.toString()).doesNotContain("@hidden", "@Plumbing");
      }
    }
  }
}
