package org.backshift.model.auto;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.backshift.engine.auto.Combination;
import org.backshift.engine.auto.Outlier;
import org.backshift.engine.auto.Part;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.NewerModelException;
import org.backshift.model.store.Stored;

/** The stored form of a combination with its effects. */
final class CombinationJson {
  private CombinationJson() {}

  static void write(CombinedForecaster model, ObjectNode target) {
    Combination combination = model.combination();
    Effects effects = model.effects();
    target
        .put(ModelFamily.KIND, CombinedForecaster.FAMILY.kind())
        .put("version", combination.version());
    target.put("start", combination.start());
    Stored.CoefficientWriter writer =
        combination.version() == 1 ? Stored::put : Stored::putEstimates;
    writer.put(target, model.coefficients(), model.statistics());
    ArrayNode outliers = target.putArray("outliers");
    for (Outlier outlier : combination.outliers()) {
      ObjectNode item = outliers.addObject().put("row", outlier.row());
      Stored.put(item, "value", outlier.value());
      Stored.put(item, "replacement", outlier.replacement());
    }
    combination.basis().ifPresent(basis -> BasisJson.write(basis, target.putObject("reading")));
    if (!effects.isEmpty()) {
      effects.write(target.putObject("effects"));
    }
    ArrayNode members = target.putArray("members");
    for (Part part : combination.parts()) {
      ObjectNode item = members.addObject().put("family", part.family());
      Stored.put(item, "weight", part.weight());
      MemberJson.write(part.member(), item, writer);
    }
  }

  static CombinedForecaster read(Stored stored) {
    // The first release stored none.
    int version = stored.has("version") ? stored.integer("version") : 1;
    if (version > Combination.CURRENT_VERSION) {
      throw new NewerModelException("a combination of method version " + version);
    }
    int start = stored.integer("start");
    List<Outlier> outliers =
        stored.list(
            "outliers",
            item ->
                new Outlier(item.integer("row"), item.number("value"), item.number("replacement")));
    return new CombinedForecaster(
        new Combination(
            stored.list(
                "members",
                item ->
                    new Part(item.text("family"), MemberJson.read(item), item.number("weight"))),
            start,
            outliers,
            version,
            stored.has("reading")
                ? Optional.of(BasisJson.read(stored.object("reading"), start, outliers))
                : Optional.empty()),
        stored.has("effects") ? Effects.read(stored.object("effects")) : Effects.NONE,
        stored.statistics());
  }
}
