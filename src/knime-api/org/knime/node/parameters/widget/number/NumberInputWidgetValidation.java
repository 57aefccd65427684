package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
  abstract class MinValidation {
    public static final class IsNonNegativeValidation {}

    public static final class IsPositiveIntegerValidation {}
  }

  abstract class MaxValidation {
    protected abstract double getMax();
  }
}
