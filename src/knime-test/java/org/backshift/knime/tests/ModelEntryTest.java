package org.backshift.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.backshift.knime.nodes.ArimaLearnerNodeFactory;
import org.backshift.knime.port.ForecastModelPortObject;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Node;
import org.backshift.knime.tests.kit.TableSource;
import org.backshift.model.ForecastModel;
import org.backshift.table.PortData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortUtil;

/** What an archive holds decides how it is read, whichever of KNIME's methods reads it. */
class ModelEntryTest {
  private static ForecastModelPortObject port;

  @BeforeAll
  static void learn() throws Exception {
    try (Flow flow = Flow.create()) {
      Node table =
          flow.add(
              new TableSource(List.of("Sales"), 30, i -> List.of(new DoubleCell(Math.sin(i * i)))));
      Node learner = flow.add(ArimaLearnerNodeFactory.class, table.out(0)).execute();
      port = (ForecastModelPortObject) learner.out(0).content();
    }
  }

  @Test
  void aTicketIsGoodOutsideKnimesCopyButOnlyOnce() throws Exception {
    byte[] archive = ticketCalled("ticket");

    assertThat(read(archive)).isSameAs(port.model());
    assertThatIOException()
        .isThrownBy(() -> read(archive))
        .withMessageStartingWith("The model is no longer in memory.");
  }

  @Test
  void anyOtherEntryIsDamage() throws Exception {
    byte[] archive = ticketCalled("other");

    assertThatIOException()
        .isThrownBy(() -> read(archive))
        .withMessageStartingWith("The stored model is damaged: it has no model.json.");
  }

  /** By reflection, because KNIME's copy reads its archive at once and never hands it out. */
  private static byte[] ticketCalled(String name) throws Exception {
    Method give =
        Class.forName("org.backshift.knime.port.Handover")
            .getDeclaredMethod("give", PortData.class, OutputStream.class);
    give.setAccessible(true);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = PortUtil.getPortObjectZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      give.invoke(null, port.model(), zip);
    }
    return bytes.toByteArray();
  }

  private static ForecastModel read(byte[] archive) throws Exception {
    return new ForecastModelPortObject.Serializer()
        .loadPortObject(
            PortUtil.getPortObjectZipInputStream(new ByteArrayInputStream(archive)),
            port.getSpec(),
            new ExecutionMonitor())
        .model();
  }
}
