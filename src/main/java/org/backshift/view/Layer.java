package org.backshift.view;

/**
 * One thing drawn in a chart.
 *
 * @param y for a band, boxes or whiskers, the lower edge
 * @param upper their upper edge; empty for other shapes
 * @param thinned whether points were left out
 */
record Layer(
    Shape shape, String name, Role role, double[] x, double[] y, double[] upper, boolean thinned) {
  enum Shape {
    LINE,
    POINTS,
    BARS,
    BAND,
    BOXES,
    WHISKERS,
    HORIZONTAL,
    VERTICAL
  }

  private static final double[] NONE = {};

  static Layer of(Shape shape, String name, Role role, double[] x, double[] y) {
    requireSameLength(name, x, y);
    int[] kept = shape == Shape.POINTS ? Thinning.sample(y) : Thinning.outline(y, y);
    return new Layer(shape, name, role, pick(x, kept), pick(y, kept), NONE, kept.length < x.length);
  }

  static Layer range(
      Shape shape, String name, Role role, double[] x, double[] lower, double[] upper) {
    requireSameLength(name, x, lower);
    requireSameLength(name, x, upper);
    int[] kept = Thinning.outline(lower, upper);
    boolean thinned = kept.length < x.length;
    return new Layer(
        shape, name, role, pick(x, kept), pick(lower, kept), pick(upper, kept), thinned);
  }

  static Layer rule(Shape shape, String label, double x, double y) {
    return of(shape, label, Role.REFERENCE, new double[] {x}, new double[] {y});
  }

  boolean isRule() {
    return shape == Shape.HORIZONTAL || shape == Shape.VERTICAL;
  }

  private static void requireSameLength(String name, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "Layer \"" + name + "\" has " + x.length + " x values for " + y.length + " y values");
    }
  }

  private static double[] pick(double[] values, int[] positions) {
    double[] picked = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      picked[i] = values[positions[i]];
    }
    return picked;
  }
}
