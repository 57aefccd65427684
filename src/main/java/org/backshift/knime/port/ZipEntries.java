package org.backshift.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.backshift.table.InputException;
import org.backshift.table.PortData;

/** The single file in the archive that KNIME keeps for a port's content or spec. */
final class ZipEntries {
  private static final String MODEL = "model.json";
  private static final String TICKET = "ticket";

  private ZipEntries() {}

  interface ContentWriter {
    void write(OutputStream out) throws IOException;
  }

  interface ContentReader<T> {
    T read(InputStream in, String sourceName) throws IOException;
  }

  static void write(ZipOutputStream zip, String name, ContentWriter writer) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    writer.write(zip);
  }

  static void writeModel(ZipOutputStream zip, PortData model, ContentWriter writer)
      throws IOException {
    if (Handover.isCopying()) {
      write(zip, TICKET, out -> Handover.give(model, out));
    } else {
      // Digits hardly shrink any further at the slower levels.
      zip.closeEntry();
      zip.setLevel(Deflater.BEST_SPEED);
      write(zip, MODEL, writer);
    }
  }

  /** Goes by the entry, not the caller, so that a change in how KNIME copies costs only time. */
  static <T> T readModel(ZipInputStream zip, Class<T> kind, ContentReader<T> reader)
      throws IOException {
    String found = nextName(zip);
    return found.equals(TICKET)
        ? kind.cast(Handover.take(zip))
        : content(zip, found, MODEL, reader);
  }

  static <T> T read(ZipInputStream zip, String name, ContentReader<T> reader) throws IOException {
    return content(zip, nextName(zip), name, reader);
  }

  private static String nextName(ZipInputStream zip) throws IOException {
    ZipEntry entry = zip.getNextEntry();
    return entry == null ? "" : entry.getName();
  }

  /** Reports a damaged or newer file as an {@link IOException}, which KNIME shows to the user. */
  private static <T> T content(
      ZipInputStream zip, String found, String name, ContentReader<T> reader) throws IOException {
    if (!found.equals(name)) {
      throw new IOException(
          "The stored model is damaged: it has no " + name + ". Run the node that made it again.");
    }
    try {
      return reader.read(zip, name);
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
