package org.backshift.knime.dialog;

import java.util.List;
import java.util.function.Supplier;
import org.backshift.operation.Setting;
import org.backshift.operation.diagnose.ResidualColumns;
import org.backshift.operation.shared.DataSettings;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/** Shows in a dialog the columns that its node would take as it is set now. */
public final class Guesses {
  /** A node that can tell them. */
  public interface Source {
    /** None if the setting is not left open, or the inputs allow no guess. */
    List<String> guessedColumns(String settingKey, @Nullable PortObjectSpec[] inputs);
  }

  private Guesses() {}

  static List<String> of(Setting<?> setting, NodeParametersInput input) {
    NodeContext context = NodeContext.getContext();
    return context != null
            && context.getNodeContainer() instanceof NativeNodeContainer node
            && node.getNodeModel() instanceof Source source
        ? source.guessedColumns(setting.key(), input.getInPortSpecs())
        : List.of();
  }

  /** Fills an empty list of value columns, so that pressing OK confirms the guess. */
  public static class Values implements StateProvider<String[]> {
    private @Nullable Supplier<String[]> chosen;

    @Override
    public final void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      chosen = dialog.getValueSupplier(Fields.Values.class);
    }

    @Override
    public final String[] computeState(NodeParametersInput input) {
      String[] names = chosen == null ? null : chosen.get();
      return names != null && names.length > 0
          ? names
          : of(DataSettings.VALUE, input).stream()
              .filter(this::isWorthKeeping)
              .toArray(String[]::new);
    }

    boolean isWorthKeeping(String column) {
      return true;
    }
  }

  /** Any other guess is likely a column that the user is about to choose as observed or fitted. */
  public static final class Residuals extends Values {
    @Override
    boolean isWorthKeeping(String column) {
      return column.equals(ResidualColumns.USUAL_NAME);
    }
  }
}
