package org.knime.node.parameters.widget.choices.filter;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface TwinlistWidget {
  String includedLabel();

  String excludedLabel();
}
