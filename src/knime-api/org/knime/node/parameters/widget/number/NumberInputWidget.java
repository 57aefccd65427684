package org.knime.node.parameters.widget.number;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface NumberInputWidget {
  Class<?> minValidation() default Object.class;

  Class<?> maxValidation() default Object.class;
}
