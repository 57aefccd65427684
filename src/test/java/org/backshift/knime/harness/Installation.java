package org.backshift.knime.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A KNIME installation, which is only ever read. */
final class Installation {
  private static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** Start levels of the services that KNIME needs running, where no bundle list gives them. */
  private static final Map<String, Integer> USUAL_START_LEVELS =
      Map.of(
          "org.apache.aries.spifly.dynamic.bundle", 2,
          "org.apache.felix.scr", 2,
          "org.eclipse.equinox.common", 2,
          "org.eclipse.equinox.event", 2,
          "org.eclipse.core.runtime", 4);

  private final Path home;
  private final List<Bundle> bundles = new ArrayList<>();
  private final Map<String, Integer> startLevels = new LinkedHashMap<>(USUAL_START_LEVELS);

  /** Takes the folder with {@code plugins/}, or the macOS application around it. */
  Installation(Path folder) throws IOException {
    home =
        Stream.of(folder, folder.resolve("Contents/Eclipse"))
            .filter(candidate -> Files.isDirectory(candidate.resolve("plugins")))
            .findFirst()
            .orElseThrow(() -> new IOException(folder + " has no plugins folder: it is not KNIME."))
            .toRealPath();
    if (Files.exists(home.resolve(BUNDLE_LIST))) {
      readBundleList();
    } else {
      scanPlugins();
    }
    // An installed Backshift would compete with the one under test.
    bundles.removeIf(bundle -> bundle.name().isEmpty() || bundle.name().equals("org.backshift"));
  }

  /** Each line is: name, version, location, start level, whether it is started. */
  private void readBundleList() throws IOException {
    for (String line : Files.readAllLines(home.resolve(BUNDLE_LIST))) {
      String[] fields = line.strip().split(",");
      if (!line.startsWith("#") && fields.length == 5) {
        Path location =
            fields[2].startsWith("file:/")
                ? Path.of(URI.create(fields[2].replace(" ", "%20")))
                : home.resolve(fields[2].replaceFirst("^file:", ""));
        bundles.add(Bundle.read(location));
        if (Boolean.parseBoolean(fields[4])) {
          startLevels.put(fields[0], Integer.valueOf(fields[3]));
        }
      }
    }
  }

  private void scanPlugins() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      files
          .filter(file -> Files.isDirectory(file) || file.toString().endsWith(".jar"))
          .sorted()
          .forEach(file -> bundles.add(Bundle.read(file)));
    }
  }

  Path home() {
    return home;
  }

  List<Bundle> bundles() {
    return List.copyOf(bundles);
  }

  Optional<Integer> startLevel(Bundle bundle) {
    return Optional.ofNullable(startLevels.get(bundle.name()));
  }

  /** The newest bundle of this name. */
  Optional<Bundle> find(String name) {
    return bundles.stream()
        .filter(bundle -> bundle.name().equals(name))
        .max(Comparator.comparing(Installation::versionNumbers, Arrays::compare));
  }

  Bundle get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    home + " has no bundle " + name + ". docs/testing.md lists what to install."));
  }

  /** The classes that a bundle may name: those of the bundles it requires, and their re-exports. */
  List<Path> visibleTo(Bundle bundle, Path spare) throws IOException {
    return classPath(bundle, Bundle::reexported, spare);
  }

  /** Those and all that they build on, which have their supertypes. */
  List<Path> reachableFrom(Bundle bundle, Path spare) throws IOException {
    return classPath(bundle, Bundle::required, spare);
  }

  private List<Path> classPath(Bundle start, Function<Bundle, List<String>> next, Path spare)
      throws IOException {
    List<Path> paths = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<String> names = new ArrayDeque<>(start.required());
    while (!names.isEmpty()) {
      String name = names.remove();
      for (Bundle bundle : seen.add(name) ? withFragments(name) : List.<Bundle>of()) {
        paths.addAll(bundle.classPath(spare));
        names.addAll(next.apply(bundle));
      }
    }
    return paths;
  }

  private List<Bundle> withFragments(String name) {
    return Stream.concat(find(name).stream(), bundles.stream().filter(b -> b.isFragmentOf(name)))
        .toList();
  }

  /** The lines of {@code knime.ini}, if there is one. */
  List<String> launcherOptions() throws IOException {
    Path ini = home.resolve("knime.ini");
    return Files.exists(ini)
        ? Files.readAllLines(ini).stream().map(String::strip).toList()
        : List.of();
  }

  private static int[] versionNumbers(Bundle bundle) {
    return Stream.of(bundle.version().split("\\.")).limit(3).mapToInt(Integer::parseInt).toArray();
  }
}
