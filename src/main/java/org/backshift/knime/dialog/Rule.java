package org.backshift.knime.dialog;

import java.util.List;
import org.backshift.operation.Condition;
import org.backshift.operation.Setting;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** Shows a field or a section while the conditions of a setting hold. */
public abstract class Rule implements EffectPredicateProvider {
  private final List<Condition> conditions;

  Rule(Setting<?> setting) {
    conditions = setting.conditions().stream().filter(Condition::hidesField).toList();
  }

  Rule(Condition condition) {
    conditions = List.of(condition);
  }

  public final List<Condition> conditions() {
    return conditions;
  }

  @Override
  public final EffectPredicate init(PredicateInitializer dialog) {
    return conditions.stream()
        .map(new Fields(dialog)::predicate)
        .reduce(EffectPredicate::and)
        .orElseThrow();
  }
}
