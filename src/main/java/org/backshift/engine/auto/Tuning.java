package org.backshift.engine.auto;

import java.util.List;
import java.util.Set;
import org.backshift.engine.internal.Plumbing;

/**
 * The constants that shape a combination's forecast and are not stored with it. A stored model
 * names them by its version, so a released set never changes: better values are a new version.
 *
 * <p>Constants that only steer the fitting are not here, as their outcome is stored.
 *
 * @param fastestGrowth a member on logs can grow without end, and is held to this many times the
 *     data's mean pace
 * @param dissent a member d usual distances from the mean has its weight divided by 1 + dissent ·
 *     d²
 * @param farSighted the families that have a quarter of their weight at the first step, and all
 *     from the fourth
 * @hidden
 */
@Plumbing
public record Tuning(
    int version,
    double fastestGrowth,
    double dissent,
    Set<String> farSighted,
    Track track,
    Width width,
    Tails tails) {
  // docs/methods/accuracy.md says how these were set.
  private static final Tuning VERSION_1 =
      new Tuning(
          /* version= */ 1,
          /* fastestGrowth= */ 6,
          /* dissent= */ 0,
          /* farSighted= */ Set.of(),
          new Track(
              /* origins= */ 1000,
              /* longestHorizon= */ 96,
              /* floor= */ 0.2,
              /* fading= */ 2,
              /* recentRows= */ 10),
          new Width(
              /* mostRanges= */ 2,
              /* lowerProbability= */ 0.16,
              /* mostLowerDistances= */ 2,
              /* mostTrustInRecord= */ 0.9,
              /* trustInRecent= */ 0.25,
              /* leastRecentChange= */ 0.1,
              /* shortHistory= */ 2,
              /* hindsight= */ 0,
              /* disagreementShare= */ 0.5,
              /* scale= */ 1),
          new Tails(/* normalAt= */ 0.9, /* lean= */ 0.3));

  private static final Tuning VERSION_2 =
      new Tuning(
          /* version= */ 2,
          VERSION_1.fastestGrowth,
          /* dissent= */ 0.5,
          /* farSighted= */ Set.of("Far-sighted smoothing", "Recent level", "Long-run level"),
          VERSION_1.track,
          VERSION_1.width,
          VERSION_1.tails);

  private static final Tuning VERSION_3 =
      new Tuning(
          /* version= */ 3,
          VERSION_2.fastestGrowth,
          VERSION_2.dissent,
          VERSION_2.farSighted,
          new Track(
              /* origins= */ 1000,
              /* longestHorizon= */ 96,
              /* floor= */ 0.2,
              /* fading= */ 2,
              /* recentRows= */ 18),
          new Width(
              /* mostRanges= */ 2,
              /* lowerProbability= */ 0.16,
              /* mostLowerDistances= */ 2,
              /* mostTrustInRecord= */ 0.9,
              /* trustInRecent= */ 0.6,
              /* leastRecentChange= */ 0.25,
              /* shortHistory= */ 1,
              /* hindsight= */ 1.8,
              /* disagreementShare= */ 0.75,
              /* scale= */ 0.95),
          VERSION_2.tails);

  /**
   * For {@code spread.TrackRecord}.
   *
   * @param origins how many of the latest are replayed
   * @param floor errors shrink with the forecast only down to this share of the series' mean
   * @param fading the oldest origin counts exp(-fading) times as much as the latest
   * @param recentRows a recent error's weight falls by a factor e over this many rows
   * @hidden
   */
  @Plumbing
  public record Track(
      int origins, int longestHorizon, double floor, double fading, double recentRows) {}

  /**
   * For {@code spread.Deviations}.
   *
   * @param mostRanges no member's deviation counts for more ranges of the data, times √steps
   * @param lowerProbability that of the quantile one deviation below a normal forecast
   * @param mostLowerDistances no member's deviation counts for more distances to that quantile
   * @param mostTrustInRecord the exponent on the record's deviation over the members', at most
   * @param trustInRecent the exponent on the size of the last errors over that of all
   * @param leastRecentChange the least that this ratio counts for
   * @param shortHistory the variance grows by this share of itself, times steps over rows
   * @param hindsight and by this share times parameters over rows, as the members were fitted to
   *     the errors that they show
   * @param disagreementShare how much of the variance between the members is added
   * @param scale a factor on the result
   * @hidden
   */
  @Plumbing
  public record Width(
      double mostRanges,
      double lowerProbability,
      double mostLowerDistances,
      double mostTrustInRecord,
      double trustInRecent,
      double leastRecentChange,
      double shortHistory,
      double hindsight,
      double disagreementShare,
      double scale) {}

  /**
   * For {@code spread.WideForecast}.
   *
   * @param normalAt the probability at which the quantile is the normal one
   * @param lean how far the limits of a series that is never negative lean upwards
   * @hidden
   */
  @Plumbing
  public record Tails(double normalAt, double lean) {}

  public static Tuning of(int version) {
    return switch (version) {
      case 1 -> VERSION_1;
      case 2 -> VERSION_2;
      case 3 -> VERSION_3;
      default ->
          throw new IllegalArgumentException(
              "the combination has method version "
                  + version
                  + ", and this Backshift knows versions up to "
                  + Combination.CURRENT_VERSION
                  + ". Update Backshift, or fit the model again");
    };
  }

  /** Whether these are the constants of a combination that has no reading of its history. */
  public boolean isFirst() {
    return version == 1;
  }

  /** The parts with the weights that they have at a step. */
  public List<Part> at(int step, List<Part> parts) {
    if (step >= 3 || parts.stream().noneMatch(part -> farSighted.contains(part.family()))) {
      return parts;
    }
    return Part.normalised(
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.family(),
                        part.member(),
                        part.weight()
                            * (farSighted.contains(part.family()) ? (step + 1) / 4.0 : 1)))
            .toList());
  }
}
