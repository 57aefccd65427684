package org.backshift.model;

import org.backshift.table.PortSpec;
import org.backshift.table.series.SeriesLayout;

/** The columns that a forecast model was learnt from, which fix the schemas of its outputs. */
public record ModelSpec(SeriesLayout layout) implements PortSpec {}
