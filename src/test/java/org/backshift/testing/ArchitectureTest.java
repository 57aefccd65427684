package org.backshift.testing;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.model.Forecaster;
import org.backshift.operation.catalog.Operations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows between the packages. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.backshift");

  @ParameterizedTest
  @CsvSource({
    "engine, table model view operation knime cli",
    "table, model view operation knime cli",
    "model, view operation knime cli",
    "view, operation knime cli",
    "operation, knime cli",
    "knime, cli",
    "cli, knime"
  })
  void layersLookOnlyDownwards(String layer, String forbidden) {
    String[] packages =
        Arrays.stream(forbidden.split(" "))
            .map(p -> "org.backshift." + p + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.backshift." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.knime.., org.backshift.knime..",
    "picocli.., org.backshift.cli..",
    "de.siegmar.., org.backshift.cli.csv..",
    "org.mozilla.., org.backshift.cli.csv..",
    "de.focus_shift.., org.backshift.table.holidays..",
    "org.threeten.., org.backshift.table.holidays.."
  })
  void hostLibrariesStayInTheirHost(String library, String host) {
    assertThat(uses())
        .as("uses of " + library)
        .anyMatch(use -> resideInAPackage(library).test(use.getTargetClass()));
    noClasses()
        .that()
        .resideOutsideOfPackage(host)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  /** So that a stored model's forecast cannot change with the library. */
  @Test
  void modelsDoNotKnowTheHolidayLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage("org.backshift.model..", "org.backshift.table.calendar..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.backshift.table.holidays..")
        .check(CLASSES);
  }

  /** The dialogs' lists of orders may read the engine's limits, which the compiler copies in. */
  @Test
  void theHostsLeaveTheMethodsToTheOperations() {
    noClasses()
        .that()
        .resideInAnyPackage("org.backshift.knime..", "org.backshift.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.backshift.engine.*..")
        .check(CLASSES);
  }

  @Test
  void foldersFormNoCircles() {
    // Auto Forecast's root both calls its stages and keeps the released types that they share.
    slices()
        .matching("org.backshift.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("org.backshift.engine.auto.*"),
            resideInAPackage("org.backshift.engine.auto"))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({"operation, shared, catalog", "model, shared store, ''"})
  void noFeatureUsesAnother(String layer, String common, String knowsAll) {
    List<String> open = List.of((" " + common).split(" "));
    assertThat(
            uses()
                .filter(
                    use ->
                        layer(use.getOriginClass()).equals(layer)
                            && layer(use.getTargetClass()).equals(layer)))
        .isNotEmpty()
        .filteredOn(
            use -> {
              String from = folder(use.getOriginClass());
              String to = folder(use.getTargetClass());
              return !from.equals(to)
                  && !open.contains(to)
                  && !(!from.isEmpty() && from.equals(knowsAll));
            })
        .isEmpty();
  }

  /** So no class can ask which family it has, and a new one needs no edit elsewhere. */
  @Test
  void onlyItsOwnFoldersKnowAFamily() {
    Set<String> families =
        CLASSES.stream()
            .filter(type -> !type.isInterface() && type.isAssignableTo(Forecaster.class))
            .map(ArchitectureTest::folder)
            .collect(Collectors.toSet());
    assertThat(families).hasSameSizeAs(Operations.families(Operations.all()));
    assertThat(uses())
        .filteredOn(
            use ->
                layer(use.getTargetClass()).equals("model")
                    && families.contains(folder(use.getTargetClass()))
                    && !folder(use.getOriginClass()).equals(folder(use.getTargetClass())))
        .isEmpty();
  }

  private static Stream<Dependency> uses() {
    return CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
  }

  private static String layer(JavaClass type) {
    return step(type, 2);
  }

  /** Empty for a layer's root. */
  private static String folder(JavaClass type) {
    return step(type, 3);
  }

  private static String step(JavaClass type, int position) {
    String[] steps = type.getPackageName().split("\\.");
    return type.getPackageName().startsWith("org.backshift.") && position < steps.length
        ? steps[position]
        : "";
  }

  @Test
  void theEngineKnowsNoDatesFilesOrThreads() {
    noClasses()
        .that()
        .resideInAPackage("org.backshift.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.time..", "java.nio.file..", "java.util.concurrent..", "com.fasterxml..")
        .check(CLASSES);
  }

  @Test
  void nothingUsesJavaSerialization() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
        .check(CLASSES);
  }
}
