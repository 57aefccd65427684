package org.backshift.operation.shared;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.backshift.model.shared.Term;
import org.backshift.table.InputException;
import org.backshift.table.series.Extra;

/** The products of regressors that a user typed, and the terms that they give one series. */
final class Products {
  /** The factors of each, as positions among the regressors. */
  private final Set<List<Integer>> products = new LinkedHashSet<>();

  Products(List<String> typed, List<String> regressors) {
    for (String product : typed) {
      List<Integer> factors = factors(product, regressors);
      if (factors.size() < 2) {
        throw new InputException(
            "The setting "
                + RegressorSettings.PRODUCTS.label()
                + " has '"
                + product
                + "', which is no product of regressors. Join two or more columns with *, and choose each under "
                + RegressorSettings.REGRESSORS.label()
                + " too.");
      }
      products.add(factors.stream().sorted().toList());
    }
  }

  /** Empty if the text is not names with stars between them. A name may itself hold a star. */
  private static List<Integer> factors(String text, List<String> regressors) {
    List<String> names = regressors.stream().map(String::strip).toList();
    List<Integer> factors = new ArrayList<>();
    String open = "";
    for (String piece : text.split("\\*", -1)) {
      int position = names.indexOf((open + piece).strip());
      open = position < 0 ? open + piece + "*" : "";
      if (position >= 0) {
        factors.add(position);
      }
    }
    return open.isEmpty() ? factors : List.of();
  }

  /** For each lag, a term for each combination of the factors' own terms, such as their levels. */
  List<Term> of(List<Extra> regressors, List<Term> plain, Set<String> names) {
    List<Term.FromColumn> sources =
        plain.stream().flatMap(term -> term.sources().stream()).toList();
    List<Term> terms = new ArrayList<>();
    for (List<Integer> product : products) {
      List<List<Term.FromColumn>> combinations = List.of(List.of());
      for (int factor : product) {
        combinations = extended(combinations, regressors.get(factor).column().name(), sources);
      }
      for (List<Term.FromColumn> factors : combinations) {
        String name = factors.stream().map(Term::name).collect(Collectors.joining("*"));
        terms.add(new Term.Product(RegressorSettings.unique(name, names), factors));
      }
    }
    return terms;
  }

  private static List<List<Term.FromColumn>> extended(
      List<List<Term.FromColumn>> combinations, String column, List<Term.FromColumn> sources) {
    List<List<Term.FromColumn>> longer = new ArrayList<>();
    for (List<Term.FromColumn> start : combinations) {
      for (Term.FromColumn source : sources) {
        if (source.column().equals(column)
            && (start.isEmpty() || start.get(0).lag() == source.lag())) {
          longer.add(Stream.concat(start.stream(), Stream.of(source)).toList());
        }
      }
    }
    RegressorSettings.requireFew(longer.size());
    return longer;
  }
}
