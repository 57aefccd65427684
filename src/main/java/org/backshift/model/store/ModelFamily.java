package org.backshift.model.store;

import java.util.List;
import java.util.function.Function;
import org.backshift.model.Forecaster;

/**
 * How the stored models of one family are read.
 *
 * @param kind what its forecasters write under {@link #KIND}; it never changes once released
 * @param reader throws {@link IllegalArgumentException} for what the family would not have written
 */
public record ModelFamily(String kind, Function<Stored, Forecaster> reader) {
  public static final String KIND = "kind";

  static Forecaster read(Stored stored, List<ModelFamily> families) {
    String kind = stored.text(KIND);
    return families.stream()
        .filter(family -> family.kind.equals(kind))
        .findFirst()
        .orElseThrow(() -> new NewerModelException("a model of the kind '" + kind + "'"))
        .reader
        .apply(stored);
  }
}
