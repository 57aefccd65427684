package org.backshift.model.auto;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backshift.engine.auto.Basis;
import org.backshift.engine.auto.Guidance;
import org.backshift.engine.auto.Outlier;
import org.backshift.engine.auto.effects.Borrowed;
import org.backshift.engine.auto.history.Closure;
import org.backshift.engine.auto.history.Finding;
import org.backshift.engine.auto.history.History;
import org.backshift.engine.auto.history.Outlook;
import org.backshift.engine.auto.history.Rhythm;
import org.backshift.engine.auto.history.Unusual;
import org.backshift.engine.auto.spread.Calibration;
import org.backshift.engine.auto.spread.Calibration.Curve;
import org.backshift.model.store.Stored;

/** The stored form of a combination's reading of its history. */
final class BasisJson {
  private BasisJson() {}

  static void write(Basis basis, ObjectNode target) {
    History history = basis.history();
    target
        .put("period", basis.period())
        .put("from", basis.from())
        .put("learnt", basis.learnt())
        .put("rows", history.rows());
    Rhythm rhythm = basis.rhythm();
    if (!rhythm.equals(Rhythm.of(rhythm.period()))) {
      target.put("day", rhythm.day()).put("week", rhythm.week());
    }
    basis.transform().ifPresent(transform -> Stored.put(target.putObject("transform"), transform));
    Stored.put(target, "unusual", basis.choice());
    target.put("neverNegative", history.neverNegative());
    Stored.put(target, "token", history.token());
    Stored.put(target, "sporadic", history.sporadic());
    ArrayNode closures = target.putArray("closed");
    for (Closure closure : history.closures()) {
      closure
          .slots()
          .forEach(closures.addObject().put("period", closure.period()).putArray("slots")::add);
    }
    ArrayNode findings = target.putArray("findings");
    for (Finding finding : history.findings()) {
      ObjectNode item = findings.addObject().put("from", finding.from()).put("to", finding.to());
      Stored.put(item, "kind", finding.kind());
      Stored.put(item, "size", finding.size());
      Stored.put(item, "concern", finding.concern());
    }
    Guidance guidance = basis.guidance();
    Borrowed season = guidance.season();
    target.put("longSeasonRemoved", guidance.longSeasonRemoved());
    Calibration spread = guidance.spread();
    Stored.put(target, "width", spread.width());
    if (spread.growth() != 0) {
      Stored.put(target, "growth", spread.growth());
    }
    put(target, "steps", spread.steps());
    put(target, "totals", spread.totals());
    if (!season.isEmpty()) {
      ObjectNode item = target.putObject("borrowed");
      Stored.put(item, "shared", season.shared());
      Stored.put(item, "variety", season.variety());
      Stored.put(item, "odds", season.odds());
      Stored.put(item, "similar", season.similar());
    }
    Outlook outlook = history.outlook();
    if (!outlook.equals(Outlook.ORDINARY)) {
      ObjectNode item = target.putObject("outlook");
      Stored.put(item, "factor", outlook.factor());
      Stored.put(item, "offset", outlook.offset());
      Stored.put(item, "followed", outlook.followed());
      Stored.put(item, "chance", outlook.chance());
    }
  }

  static Basis read(Stored stored, int start, List<Outlier> outliers) {
    History history =
        new History(
            stored.integer("rows"),
            start,
            stored.number("token"),
            stored.flag("neverNegative"),
            stored.number("sporadic"),
            stored.list("closed", BasisJson::closure),
            outliers,
            stored.list("findings", BasisJson::finding),
            stored.has("outlook") ? outlook(stored.object("outlook")) : Outlook.ORDINARY);
    return new Basis(
        history,
        stored.has("day")
            ? new Rhythm(stored.integer("period"), stored.integer("day"), stored.integer("week"))
            : Rhythm.of(stored.integer("period")),
        stored.has("transform")
            ? Optional.of(stored.object("transform").transform())
            : Optional.empty(),
        stored.choice("unusual", Unusual.class),
        stored.integer("from"),
        stored.integer("learnt"),
        new Guidance(
            stored.flag("longSeasonRemoved"),
            stored.has("borrowed")
                ? borrowed(stored.object("borrowed"), stored.integer("period"))
                : Borrowed.NONE,
            new double[0],
            Map.of(),
            new Calibration(
                stored.number("width"),
                stored.has("growth") ? stored.number("growth") : 0,
                curve(stored, "steps"),
                curve(stored, "totals"))));
  }

  private static void put(ObjectNode target, String name, Curve curve) {
    if (curve.power() != 0 || curve.bend() != 0) {
      target.putArray(name + "Curve").add(curve.power()).add(curve.bend()).add(curve.last());
    }
  }

  /** Method version 2 has a lone power. */
  private static Curve curve(Stored stored, String name) {
    if (!stored.has(name + "Curve")) {
      return new Curve(stored.has(name) ? stored.number(name) : 0, 0, Curve.LONGEST);
    }
    double[] curve = stored.numbers(name + "Curve");
    Stored.require(curve.length == 3, "a calibration's curve is incomplete");
    return new Curve(curve[0], curve[1], (int) curve[2]);
  }

  private static Borrowed borrowed(Stored item, int period) {
    for (String name : List.of("shared", "similar")) {
      double[] season = item.numbers(name);
      Stored.require(
          (season.length == 0 || season.length == period)
              && Arrays.stream(season).allMatch(Double::isFinite),
          "a borrowed season is incomplete");
    }
    return new Borrowed(
        item.numbers("shared"),
        item.number("variety"),
        item.number("odds"),
        item.numbers("similar"));
  }

  private static Closure closure(Stored item) {
    return new Closure(
        item.integer("period"),
        Arrays.stream(item.numbers("slots")).mapToObj(slot -> (int) slot).toList());
  }

  private static Finding finding(Stored item) {
    return new Finding(
        item.choice("kind", Finding.Kind.class),
        item.integer("from"),
        item.integer("to"),
        item.number("size"),
        item.choice("concern", Finding.Concern.class));
  }

  private static Outlook outlook(Stored item) {
    return new Outlook(
        item.number("factor"),
        item.number("offset"),
        item.number("followed"),
        item.number("chance"));
  }
}
