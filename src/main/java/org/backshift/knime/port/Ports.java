package org.backshift.knime.port;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.backshift.model.ForecastModel;
import org.backshift.model.ModelSpec;
import org.backshift.model.difference.DifferencingModel;
import org.backshift.model.difference.DifferencingSpec;
import org.backshift.operation.Port;
import org.backshift.table.Monitor;
import org.backshift.table.PortData;
import org.backshift.table.PortSpec;
import org.backshift.table.Schema;
import org.backshift.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** Converts port contents by their class, so a node may have any number of inputs of any kind. */
public final class Ports {
  private Ports() {}

  public static PortType typeOf(Port port) {
    Class<? extends PortObject> objectClass =
        switch (port.kind()) {
          case TABLE -> BufferedDataTable.class;
          case FORECAST_MODEL -> ForecastModelPortObject.class;
          case DIFFERENCING_MODEL -> DifferencingModelPortObject.class;
        };
    return PortTypeRegistry.getInstance().getPortType(objectClass, port.optional());
  }

  /** The specs of the connected inputs. */
  public static List<PortSpec> specs(@Nullable PortObjectSpec[] inputs) {
    return Arrays.stream(inputs).filter(Objects::nonNull).map(Ports::spec).toList();
  }

  /** The contents of the connected inputs. */
  public static List<PortData> data(@Nullable PortObject[] inputs) {
    return Arrays.stream(inputs).filter(Objects::nonNull).map(Ports::content).toList();
  }

  public static PortObjectSpec toKnime(PortSpec output) {
    if (output instanceof Schema schema) {
      return CellTypes.specOf(schema);
    }
    return output instanceof DifferencingSpec spec
        ? new DifferencingModelPortSpec(spec)
        : new ForecastModelPortSpec((ModelSpec) output);
  }

  public static PortObject toKnime(PortData output, ExecutionContext context, Monitor monitor) {
    if (output instanceof Table table) {
      return OutputTable.write(table, context, monitor);
    }
    return output instanceof DifferencingModel model
        ? new DifferencingModelPortObject(model)
        : new ForecastModelPortObject((ForecastModel) output);
  }

  private static PortSpec spec(PortObjectSpec spec) {
    return spec instanceof DataTableSpec table
        ? CellTypes.schemaOf(table)
        : ((ModelPortSpec) spec).spec();
  }

  private static PortData content(PortObject object) {
    return object instanceof BufferedDataTable table
        ? new InputTable(table)
        : ((ModelPortObject) object).model();
  }
}
