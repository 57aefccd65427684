package org.backshift.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.backshift.model.ForecastModel;
import org.backshift.model.store.ModelFile;
import org.backshift.operation.catalog.Operations;

/** Models to bytes and back. */
public final class StoredModels {
  private StoredModels() {}

  public static String text(ForecastModel model) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ModelFile.write(model, out);
      return out.toString(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ForecastModel read(String text) {
    try {
      return ModelFile.read(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
          "model.json",
          Operations.families(Operations.all()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ForecastModel reloaded(ForecastModel model) {
    return read(text(model));
  }
}
