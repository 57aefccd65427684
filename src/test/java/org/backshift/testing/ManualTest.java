package org.backshift.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual together: no link leads nowhere, and no page or picture is left unlinked. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");
  private static final Pattern RELATIVE_LINK =
      Pattern.compile("]\\((?![a-z]+:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

  private record Link(Path file, String anchor) {}

  @Test
  void everyLinkAnchorAndPictureResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : manual()) {
      for (Link link : links(page)) {
        if (!resolves(link)) {
          broken.add(page + " links to " + link.file() + " " + link.anchor());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPageAndPictureIsReachableFromTheReadme() throws IOException {
    Set<Path> unreached = new HashSet<>(manual());
    Deque<Path> next = new ArrayDeque<>(List.of(README));
    while (!next.isEmpty()) {
      Path page = next.remove();
      if (unreached.remove(page)) {
        links(page).forEach(link -> next.add(link.file()));
      }
    }
    assertThat(unreached).isEmpty();
  }

  private static List<Path> manual() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(README, Path.of("examples", "README.md")),
              docs.filter(file -> isPage(file) || file.toString().endsWith(".png")))
          .toList();
    }
  }

  private static boolean isPage(Path file) {
    return file.toString().endsWith(".md");
  }

  private static List<Link> links(Path page) throws IOException {
    if (!isPage(page)) {
      return List.of();
    }
    String prose = CODE.matcher(Files.readString(page)).replaceAll("");
    return RELATIVE_LINK
        .matcher(prose)
        .results()
        .map(link -> new Link(target(page, link.group(1)), link.group(2)))
        .toList();
  }

  private static Path target(Path page, String path) {
    return path.isEmpty() ? page : page.resolveSibling(path).normalize();
  }

  private static boolean resolves(Link link) throws IOException {
    if (link.anchor().isEmpty()) {
      return Files.exists(link.file());
    }
    return Files.isRegularFile(link.file())
        && HEADING
            .matcher(Files.readString(link.file()))
            .results()
            .anyMatch(heading -> anchor(heading.group(1)).equals(link.anchor()));
  }

  /** The anchor that GitHub gives a heading. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
  }
}
