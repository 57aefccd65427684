package org.backshift.knime.tests.examples;

import java.util.List;
import org.backshift.knime.tests.kit.Archive;
import org.backshift.knime.tests.kit.Flow;
import org.backshift.knime.tests.kit.Project;

/** A workflow in {@code examples}, saved before it has run. */
public record Example(String name, String description, Definition definition) {
  public static final Example BOX_JENKINS =
      new Example(
          "1-box-jenkins",
          "Identify, fit and check an ARIMA model of one series, and forecast with it.",
          BoxJenkinsExample::draw);
  public static final Example MANY_PRODUCTS =
      new Example(
          "2-many-products",
          "Forecast ten products, test the forecasts on the past, and list the doubtful ones.",
          ManyProductsExample::draw);
  public static final Example NIGHTLY_RUN =
      new Example(
          "3-nightly-run",
          "Add new rows to a stored model, check it, and write the forecasts and the model.",
          NightlyRunExample::draw);
  public static final Example SHOPS =
      new Example(
          "4-shops",
          "Forecast daily sales with holidays and planned promotions, store the model, and update it.",
          ShopsExample::draw);
  public static final Example COMPANY =
      new Example(
          "5-company",
          "Sum order lines by month, forecast totals that add up, and list the exceptions.",
          CompanyExample::draw);
  public static final List<Example> ALL =
      List.of(BOX_JENKINS, MANY_PRODUCTS, NIGHTLY_RUN, SHOPS, COMPANY);

  /** Adds a workflow's data, nodes and annotations. */
  interface Definition {
    void draw(Flow flow, Canvas canvas) throws Exception;
  }

  public Archive archive() {
    return new Archive(Project.EXAMPLES.resolve(name + ".knwf"));
  }

  public void generate() throws Exception {
    try (Flow flow = Flow.create(name)) {
      definition.draw(flow, new Canvas(flow));
      archive().write(flow, description);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
