package org.backshift.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints the table of speeds as Markdown, a row at a time. */
final class Report {
  private Report() {}

  static void header() {
    line("Work", "Backshift", "R", "statsmodels", "Target", "Met");
    System.out.println("|---|---|---|---|---|---|");
  }

  /** Milliseconds a series, NaN where a peer lacks the method, and the target against R or 0. */
  static void againstPeers(String work, double ours, double r, double statsmodels, int target) {
    line(
        work,
        milliseconds(ours),
        peer(r, ours),
        peer(statsmodels, ours),
        target == 0 ? "" : target + " × R",
        target == 0 ? "" : (r / ours >= target ? "yes" : "no"));
  }

  static void alone(String work, String measured, String target, boolean isMet) {
    line(work, measured, "", "", target, isMet ? "yes" : "no");
  }

  /** A ratio with the two figures that it is of. */
  static void atMost(String work, double ratio, String figures, double target) {
    alone(
        work,
        format("%.2f × (%s)", ratio, figures),
        format("at most %.1f ×", target),
        ratio <= target);
  }

  static void untargeted(String work, String measured) {
    line(work, measured, "", "", "", "");
  }

  static String milliseconds(double time) {
    return format(time < 100 ? "%.3g ms" : "%,.0f ms", time);
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String hardware() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    String processor =
        (Files.exists(info) ? Files.readAllLines(info) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    return format(
        "%s, %d cores, %s, Java %s",
        processor,
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("java.version"));
  }

  private static String peer(double theirs, double ours) {
    return Double.isNaN(theirs) ? "" : milliseconds(theirs) + format(" (%,.0f ×)", theirs / ours);
  }

  private static void line(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
