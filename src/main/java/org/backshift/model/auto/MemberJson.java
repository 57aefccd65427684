package org.backshift.model.auto;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.backshift.engine.arima.ArimaFit;
import org.backshift.engine.arima.ArimaModel;
import org.backshift.engine.auto.ArimaMember;
import org.backshift.engine.auto.Croston;
import org.backshift.engine.auto.Member;
import org.backshift.engine.auto.SmoothingMember;
import org.backshift.engine.smoothing.Ets;
import org.backshift.engine.smoothing.Intervals;
import org.backshift.model.shared.ArimaPart;
import org.backshift.model.shared.MaSign;
import org.backshift.model.shared.SmoothingJson;
import org.backshift.model.shared.Terms;
import org.backshift.model.store.ModelFamily;
import org.backshift.model.store.Stored;

/** The stored form of a combination's member, which is that of the same model on its own. */
final class MemberJson {
  private static final String CROSTON = "croston";

  private MemberJson() {}

  static void write(Member member, ObjectNode target, Stored.CoefficientWriter writer) {
    if (member instanceof SmoothingMember smoothing) {
      SmoothingJson.write(smoothing.fit(), Intervals.MODEL, target, writer);
    } else if (member instanceof ArimaMember arima) {
      new ArimaPart(
              arima.fit().model(),
              Terms.NONE,
              arima.fit().coefficients(),
              arima.fit().statistics(),
              0,
              MaSign.MINUS)
          .write(target, writer);
      Stored.put(target, "pattern", arima.pattern());
      if (arima.bridges()) {
        target.put("bridges", true);
      }
    } else if (member instanceof Croston croston) {
      target.put(ModelFamily.KIND, CROSTON);
      Stored.put(target, "alpha", croston.alpha());
      Stored.put(target, "chance", croston.chance());
      Stored.put(target, "size", croston.size());
      if (croston.season().length > 0) {
        Stored.put(target, "season", croston.season());
      }
    }
  }

  static Member read(Stored stored) {
    return switch (stored.text(ModelFamily.KIND)) {
      case SmoothingJson.KIND -> new SmoothingMember(SmoothingJson.read(stored));
      case ArimaPart.KIND -> {
        ArimaPart arima = ArimaPart.read(stored);
        yield new ArimaMember(
            new ArimaFit(arima.model(), arima.estimates(), arima.statistics(), 0, List.of(), true),
            stored.numbers("pattern"),
            stored.has("bridges"));
      }
      case CROSTON ->
          new Croston(
              stored.number("alpha"),
              stored.number("chance"),
              stored.number("size"),
              stored.has("season") ? stored.numbers("season") : new double[0]);
      default -> throw new IllegalArgumentException("a member is of an unknown kind");
    };
  }

  /** Whether a member that was read can forecast from this many rows. */
  static boolean canRun(Member member, int rows) {
    if (member instanceof ArimaMember arima) {
      ArimaModel model = arima.fit().model();
      int terms = (model.hasConstant() ? 1 : 0) + (arima.pattern().length > 0 ? 1 : 0);
      return model.regression().size() == terms && rows >= model.order().differencing().span();
    }
    return !(member instanceof SmoothingMember smoothing)
        || (smoothing.fit().smoother() instanceof Ets
            && smoothing.fit().start() >= 0
            && smoothing.fit().start() < rows);
  }
}
