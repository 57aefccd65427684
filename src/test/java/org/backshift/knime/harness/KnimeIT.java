package org.backshift.knime.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Checks the built bundle against the installation in {@code knime.home}. */
class KnimeIT {
  private static final Path PROJECT = Path.of("").toAbsolutePath();
  private static final Path WORK = PROJECT.resolve("target/knime");

  private static Installation installation;
  private static Path jar;

  @BeforeAll
  static void readInstallation() throws IOException {
    installation = new Installation(Path.of(System.getProperty("knime.home")));
    jar = Path.of(System.getProperty("backshift.bundle"));
    Folders.delete(WORK);
  }

  @Test
  void theBundleLinksAgainstTheRealClasses() throws IOException {
    Path declared = WORK.resolve("declared");
    Javac.compile(PROJECT.resolve("src/knime-api"), List.of(), declared);
    Bundle bundle = Bundle.read(jar);
    bundle.required().forEach(installation::get);
    Path unpacked = WORK.resolve("unpacked");
    List<Path> visible = new ArrayList<>(bundle.classPath(unpacked));
    List<Path> reachable = new ArrayList<>(visible);
    visible.addAll(installation.visibleTo(bundle, unpacked));
    reachable.addAll(installation.reachableFrom(bundle, unpacked));

    assertThat(LinkCheck.classNames(jar))
        .isNotEmpty()
        .allMatch(n -> n.startsWith("org/backshift/"));
    assertThat(LinkCheck.problems(jar, declared, visible, reachable)).isEmpty();
  }

  /** Runs {@code src/knime-test} inside KNIME, and reports each of its tests as one of ours. */
  @TestFactory
  Stream<DynamicTest> insideKnime() throws IOException, InterruptedException {
    Path tests = WORK.resolve("org.backshift.tests");
    // The testing framework is a fragment, which no manifest can require.
    installation.get("org.knime.testing.application");
    TestBundle.build(PROJECT.resolve("src/knime-test"), jar, installation, tests);
    HeadlessKnime knime = new HeadlessKnime(installation, List.of(jar, tests), PROJECT, WORK);

    String toGenerate = System.getProperty("knime.generate", "");
    if (!toGenerate.isEmpty()) {
      knime.run("org.backshift.tests.generate", List.of(), toGenerate);
    }
    String selection = System.getProperty("knime.tests", "");
    Path report = WORK.resolve("results.properties");
    knime.run("org.backshift.tests.run", List.of("knime.tests=" + selection), report.toString());

    Properties failureByTest = new Properties();
    try (InputStream in = Files.newInputStream(report)) {
      failureByTest.load(in);
    }
    assertThat(failureByTest).as("tests that match \"%s\"", selection).isNotEmpty();
    return new TreeSet<>(failureByTest.stringPropertyNames())
        .stream()
            .map(name -> dynamicTest(name, () -> report(name, failureByTest.getProperty(name))));
  }

  private static void report(String test, String failure) {
    if (!failure.isEmpty()) {
      throw new AssertionError(test + ": " + failure);
    }
  }
}
