package org.backshift.model.shared;

/** The sign with which moving-average coefficients are shown and typed. */
public enum MaSign {
  /** (1 - θB), as in Box and Jenkins, SAS, Minitab and JMP. The engine uses it. */
  MINUS,
  /** (1 + θB), as in R and statsmodels. */
  PLUS;

  /** Converts a term's value between this convention and the engine's, in either direction. */
  public double convert(String term, double value) {
    return this == PLUS && term.matches("s?ma\\d+") ? 0.0 - value : value;
  }
}
