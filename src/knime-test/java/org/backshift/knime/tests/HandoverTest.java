package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.nodes.ArimaPredictorNodeFactory;
import org.backshift.knime.port.ForecastModelPortObject;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.TableSource;
import org.backshift.model.ForecastModel;
import org.backshift.model.store.ModelFile;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortUtil;

/** A model reaches the next node as it is, and a file in full. */
class HandoverTest {
  @Test
  void theNextNodeSharesTheModelAndLeavesItUnchanged() throws Exception {
    try (Flow flow = Flow.create()) {
      Node learner = learner(flow);
      PortObject port = learner.out(0).content();
      byte[] before = json(port);
      Node revisedAndNew = flow.add(rows(40, 3));

      Node predictor =
          flow.add(ArimaPredictorNodeFactory.class, learner.out(0), revisedAndNew.out(0)).execute();

      assertThat(model(org.knime.core.node.Node.copyPortObject(port, null))).isSameAs(model(port));
      assertThat(json(predictor.out(2).content())).isNotEqualTo(before);
      assertThat(json(port)).isEqualTo(before);
    }
  }

  @Test
  void aStoredModelCanBeReadAgainAndAgain() throws Exception {
    try (Flow flow = Flow.create()) {
      PortObject port = learner(flow).out(0).content();
      ByteArrayOutputStream stored = new ByteArrayOutputStream();
      PortUtil.writeObjectToStream(port, stored, new ExecutionMonitor());

      for (int reading = 0; reading < 2; reading++) {
        PortObject read =
            PortUtil.readObjectFromStream(
                new ByteArrayInputStream(stored.toByteArray()), new ExecutionMonitor());
        assertThat(model(read)).isNotSameAs(model(port));
        assertThat(json(read)).isEqualTo(json(port));
      }
    }
  }

  private static Node learner(Flow flow) throws Exception {
    return flow.add(ArimaLearnerNodeFactory.class, flow.add(rows(30, 0)).out(0))
        .set("time", "Time")
        .execute();
  }

  private static TableSource rows(int count, double shift) {
    return new TableSource(
        List.of("Time", "Sales"),
        count,
        i -> List.of(new IntCell(i), new DoubleCell(shift + 50 + Math.sin(i * i))));
  }

  private static ForecastModel model(PortObject port) {
    return ((ForecastModelPortObject) port).model();
  }

  private static byte[] json(PortObject port) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelFile.write(model(port), out);
    return out.toByteArray();
  }
}
