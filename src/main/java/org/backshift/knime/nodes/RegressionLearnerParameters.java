package org.backshift.knime.nodes;

import org.backshift.knime.dialog.CalendarParameters;
import org.backshift.knime.dialog.ExecutionParameters;
import org.backshift.knime.dialog.RegressionParameters;
import org.backshift.knime.dialog.SeriesParameters;
import org.backshift.knime.dialog.TransformParameters;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The dialog of Regression Learner. */
@LoadDefaultsForAbsentFields
final class RegressionLearnerParameters implements NodeParameters {
  SeriesParameters series = new SeriesParameters();
  TransformParameters scale = new TransformParameters();
  RegressionParameters regression = new RegressionParameters();
  CalendarParameters calendar = new CalendarParameters();
  ExecutionParameters execution = new ExecutionParameters();
}
