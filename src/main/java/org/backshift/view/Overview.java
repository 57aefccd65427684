package org.backshift.view;

import java.util.List;
import org.backshift.model.Outcome;

/**
 * What a view of several series opens on: panels about the whole, then a list of the series.
 *
 * @param heading of the list
 * @param span what the figures cover; completes "the last ..."
 * @param count how many series there are, listed or not
 */
public record Overview(
    List<Panel> panels, String heading, String span, int count, List<Entry> entries) {
  /** Room for 5,000 products and their totals. */
  public static final int MAX_ENTRIES = 6_000;

  public Overview {
    panels = List.copyOf(panels);
    entries = List.copyOf(entries);
  }

  /**
   * A row of the list.
   *
   * @param words its warnings and flags, or why it failed
   * @param figures its size, change, replayed error and attention; none if it failed
   */
  public record Entry(
      String name, Outcome.Status status, String words, List<Double> figures, Sketch sketch) {}

  /**
   * A few points of a series' history and then of its forecast.
   *
   * @param dated whether x holds wall-clock milliseconds
   * @param observed how many of the points are history
   * @param width how many steps one point averages
   */
  @SuppressWarnings("ArrayRecordComponent") // Thousands are made, and only written out.
  public record Sketch(boolean dated, double[] x, double[] y, int observed, int width) {
    public static final Sketch NONE = new Sketch(false, new double[0], new double[0], 0, 1);
  }
}
