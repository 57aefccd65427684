package org.backshift.view;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * Layers over one pair of axes. Each method returns a new chart.
 *
 * <p>Arrays are copied, and long ones thinned. Lines, bars and bands take x in ascending order. A
 * value that is not finite is a gap. Layers of the same name share a legend entry, and those with
 * an empty name have none.
 */
public final class Chart implements Panel {
  enum Scale {
    DATES,
    NUMBERS,
    CATEGORIES,
    UNIT_CIRCLE
  }

  record Axes(Scale scale, String xTitle, String yTitle, List<String> categories) {}

  private final String title;
  private final String remark;
  private final Axes axes;
  private final List<Layer> layers;
  private final boolean halfWidth;

  private Chart(String title, String remark, Axes axes, List<Layer> layers, boolean halfWidth) {
    this.title = title;
    this.remark = remark;
    this.axes = axes;
    this.layers = List.copyOf(layers);
    this.halfWidth = halfWidth;
  }

  /** A chart whose x values come from {@link #wallClockMillis}. */
  public static Chart overDates(String title, String xTitle, String yTitle) {
    return empty(title, new Axes(Scale.DATES, xTitle, yTitle, List.of()));
  }

  public static Chart overNumbers(String title, String xTitle, String yTitle) {
    return empty(title, new Axes(Scale.NUMBERS, xTitle, yTitle, List.of()));
  }

  /** A chart whose x values are positions among the categories, from 0. */
  public static Chart overCategories(
      String title, String xTitle, String yTitle, List<String> categories) {
    return empty(title, new Axes(Scale.CATEGORIES, xTitle, yTitle, List.copyOf(categories)));
  }

  /** A square of the complex plane with the unit circle: x is the real part, y the imaginary. */
  public static Chart unitCircle(String title) {
    return empty(title, new Axes(Scale.UNIT_CIRCLE, "Real", "Imaginary", List.of()));
  }

  /** The x value that every browser shows as this date and time, whatever its time zone. */
  public static double wallClockMillis(LocalDateTime time) {
    return (double) time.toInstant(ZoneOffset.UTC).toEpochMilli();
  }

  /** The x values {@code first}, {@code first + 1} and so on: lags, steps or categories. */
  public static double[] sequence(long first, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = (double) (first + i);
    }
    return values;
  }

  public Chart line(String name, Role role, double[] x, double[] y) {
    return with(Layer.of(Layer.Shape.LINE, name, role, x, y));
  }

  public Chart points(String name, Role role, double[] x, double[] y) {
    return with(Layer.of(Layer.Shape.POINTS, name, role, x, y));
  }

  public Chart bars(String name, Role role, double[] x, double[] y) {
    return with(Layer.of(Layer.Shape.BARS, name, role, x, y));
  }

  /** A shaded range behind the other layers. Nested bands of one role get darker inwards. */
  public Chart band(String name, Role role, double[] x, double[] lower, double[] upper) {
    return with(Layer.range(Layer.Shape.BAND, name, role, x, lower, upper));
  }

  /** A reference line across the chart. Its label may be empty. */
  public Chart horizontal(String label, double y) {
    return with(Layer.rule(Layer.Shape.HORIZONTAL, label, 0, y));
  }

  /** A reference line up the chart. Its label may be empty. */
  public Chart vertical(String label, double x) {
    return with(Layer.rule(Layer.Shape.VERTICAL, label, x, 0));
  }

  public Chart half() {
    return new Chart(title, remark, axes, layers, true);
  }

  /** Says under the chart how to read it. */
  public Chart explained(String howToRead) {
    return new Chart(title, howToRead, axes, layers, halfWidth);
  }

  @Override
  public boolean halfWidth() {
    return halfWidth;
  }

  String title() {
    return title;
  }

  String remark() {
    return remark;
  }

  Axes axes() {
    return axes;
  }

  List<Layer> layers() {
    return layers;
  }

  private static Chart empty(String title, Axes axes) {
    return new Chart(title, "", axes, List.of(), false);
  }

  Chart with(Layer layer) {
    List<Layer> extended = new ArrayList<>(layers);
    extended.add(layer);
    return new Chart(title, remark, axes, extended, halfWidth);
  }
}
