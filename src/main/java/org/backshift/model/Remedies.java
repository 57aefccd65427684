package org.backshift.model;

import java.util.List;
import java.util.stream.Stream;

/** Things to try against a fault, the most promising first. Each completes "Try ...". */
public record Remedies(List<String> options) {
  public static final Remedies NONE = new Remedies(List.of());

  public Remedies {
    options = List.copyOf(options);
  }

  public static Remedies of(String option) {
    return NONE.or(option);
  }

  /** For errors that are skewed or change in size, unless a transform is in use or impossible. */
  public static Remedies transform(Fault fault, boolean inUse) {
    return NONE.orUnless(inUse || !fault.positive(), "a log or Box-Cox transform");
  }

  public Remedies or(String option) {
    return or(new Remedies(List.of(option)));
  }

  public Remedies or(Remedies more) {
    return new Remedies(Stream.concat(options.stream(), more.options.stream()).toList());
  }

  public Remedies orUnless(boolean done, String option) {
    return done ? this : or(option);
  }

  /** The advice; empty if there is nothing to try. */
  public String sentence() {
    return options.isEmpty() ? "" : "Try " + String.join(", or ", options) + ".";
  }
}
