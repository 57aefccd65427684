package org.backshift.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** THIRD-PARTY.txt tells the truth about each jar. */
class NoticesIT {
  private static final String NOTICES = "THIRD-PARTY.txt";

  @Test
  void everyLicenceFileThatIsNamedIsThere() throws IOException {
    for (Path jar : List.of(Built.BUNDLE, Built.COMMAND_LINE)) {
      assertThat(Built.files(jar)).containsAll(named(jar, "(org/backshift/[\\w/.-]*\\w)"));
    }
  }

  @Test
  void theCommandLineHasExactlyTheLibrariesThatAreNamed() throws IOException {
    List<String> packages = named(Built.COMMAND_LINE, "Classes: (\\S+)");
    List<String> classes = foreignClasses(Built.COMMAND_LINE);

    assertThat(classes).allMatch(name -> packages.stream().anyMatch(name::contains));
    assertThat(packages).allMatch(name -> classes.stream().anyMatch(c -> c.startsWith(name)));
  }

  @Test
  void eachLibraryKeepsItsOwnLicenceFile() throws IOException {
    List<String> files = Built.files(Built.COMMAND_LINE);
    for (String library : List.of("commons-math3", "jackson-core", "fastcsv", "threeten-extra")) {
      assertThat(files)
          .anyMatch(f -> f.matches("META-INF/third-party/" + library + ".*/LICENSE.*"));
    }
    // There it would read as Backshift's own.
    assertThat(files).noneMatch(file -> file.startsWith("META-INF/LICENSE"));
  }

  @Test
  void theBundleHasOnlyTheHolidayLibrariesAndTheEngineNone() throws IOException {
    assertThat(Built.files(Built.BUNDLE))
        .filteredOn(file -> file.endsWith(".jar"))
        .containsExactlyInAnyOrder("lib/jollyday-core.jar", "lib/threeten-extra.jar");
    assertThat(Built.files(Built.COMMAND_LINE)).noneMatch(file -> file.endsWith(".jar"));
    assertThat(foreignClasses(Built.BUNDLE)).isEmpty();
    assertThat(Built.files(Built.BUNDLE)).noneMatch(file -> file.contains("third-party/"));
    assertThat(Built.files(Built.ENGINE))
        .allMatch(file -> file.matches("org/backshift/engine/.*|META-INF/(MANIFEST.MF|maven/.*)"));
  }

  private static List<String> foreignClasses(Path jar) throws IOException {
    return Built.files(jar).stream()
        .filter(file -> file.endsWith(".class") && !file.startsWith("org/backshift/"))
        .toList();
  }

  private static List<String> named(Path jar, String pattern) throws IOException {
    List<String> names =
        Pattern.compile(pattern)
            .matcher(Built.text(jar, NOTICES))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(names).isNotEmpty();
    return names;
  }
}
