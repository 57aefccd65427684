package org.backshift.view;

/** One block of a section. All its text is shown as typed, never as markup. */
public sealed interface Panel permits Text, TablePanel, Chart {
  /** Whether it shares its row with a neighbour, where the window is wide enough. */
  boolean halfWidth();
}
