package org.backshift.operation.regression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.backshift.engine.regression.Selection;
import org.backshift.model.regression.Design;
import org.backshift.model.shared.Term;

/**
 * The terms that a selection takes or leaves together: a category's levels, the dummies, a wave's
 * pair.
 */
final class TermGroups {
  /** What the terms of a group have in common. */
  private record Key(String name, Object kind, Set<Key> parents) {}

  private TermGroups() {}

  static List<Selection.Group> of(Design design) {
    List<Key> keys = new ArrayList<>();
    design.terms().list().forEach(term -> keys.add(key(term)));
    design.lags().forEach(lag -> keys.add(new Key(lag.name(), lag, Set.of())));
    List<Key> distinct = keys.stream().distinct().toList();
    return distinct.stream()
        .map(
            key ->
                new Selection.Group(
                    key.name,
                    positions(keys, key::equals),
                    positions(distinct, key.parents::contains)))
        .toList();
  }

  private static BitSet positions(List<Key> keys, Predicate<Key> test) {
    BitSet positions = new BitSet();
    IntStream.range(0, keys.size()).forEach(i -> positions.set(i, test.test(keys.get(i))));
    return positions;
  }

  private static Key key(Term term) {
    if (term instanceof Term.FromColumn from && from.level() != null) {
      String lag = from.lag() == 0 ? "" : " (lag " + from.lag() + ")";
      return new Key(from.column() + lag, Term.FromColumn.class, Set.of());
    }
    if (term instanceof Term.Product product) {
      List<Key> factors = product.factors().stream().map(TermGroups::key).toList();
      Set<Key> parents = Set.copyOf(factors);
      // As in R, an interaction needs its factors and a square does not.
      return new Key(
          factors.stream().map(Key::name).collect(Collectors.joining("*")),
          Term.Product.class,
          parents.size() > 1 ? parents : Set.of());
    }
    if (term instanceof Term.Wave wave) {
      return new Key("wave" + wave.name().substring("sin".length()), Term.Wave.class, Set.of());
    }
    return term instanceof Term.Dummy
        ? new Key("seasonal dummies", Term.Dummy.class, Set.of())
        : new Key(term.name(), term, Set.of());
  }
}
