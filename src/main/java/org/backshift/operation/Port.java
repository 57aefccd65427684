package org.backshift.operation;

/**
 * An input or output of an operation.
 *
 * @param name for an output, also its file name without the extension
 * @param optional whether an input may be left unconnected, or an output is one that a user adds to
 *     the node. Such outputs come last.
 * @param repeatable whether an input may be connected several times, each adding one to the inputs
 * @param help what the command line says of an input's file; may be empty
 */
public record Port(String name, Kind kind, boolean optional, boolean repeatable, String help) {
  public Port(String name, Kind kind, boolean optional, boolean repeatable) {
    this(name, kind, optional, repeatable, "");
  }

  public Port(String name, Kind kind, boolean optional) {
    this(name, kind, optional, false);
  }

  /** What passes through a port. */
  public enum Kind {
    TABLE,
    FORECAST_MODEL,
    DIFFERENCING_MODEL
  }

  public static Port table(String name) {
    return new Port(name, Kind.TABLE, false);
  }

  public static Port optionalTable(String name) {
    return new Port(name, Kind.TABLE, true);
  }

  public static Port optionalTable(String name, String help) {
    return new Port(name, Kind.TABLE, true, false, help);
  }

  public static Port differencingModel() {
    return new Port("model", Kind.DIFFERENCING_MODEL, false);
  }

  /** One or more forecast models. */
  public static Port models() {
    return new Port("model", Kind.FORECAST_MODEL, false, true);
  }

  public static Port model() {
    return new Port("model", Kind.FORECAST_MODEL, false);
  }
}
