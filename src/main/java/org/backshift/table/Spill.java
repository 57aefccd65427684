package org.backshift.table;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Holds bytes in a temporary file instead of the heap. The file is made when it is first needed,
 * and goes once no {@link Item} of it is in use. Any thread may call.
 */
public final class Spill {
  private static final Cleaner CLEANER = Cleaner.create();

  /** Not a channel, which the cancel of any later node that reads it would close for good. */
  private @Nullable RandomAccessFile file;

  private long length;

  /** A fault of the temporary folder. It concerns all series, and so ends a run. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(IOException cause) {
      super(
          "A table this large needs the temporary folder "
              + folder()
              + ", which failed: "
              + cause.getMessage()
              + ". "
              + REMEDY,
          cause);
    }
  }

  public static final String REMEDY =
      "Make room there, or choose another in KNIME's preferences or with -Djava.io.tmpdir.";

  /** Some bytes in the file. */
  public final class Item {
    private final long offset;
    private final int size;

    private Item(long offset, int size) {
      this.offset = offset;
      this.size = size;
    }

    public byte[] read() {
      byte[] bytes = new byte[size];
      synchronized (Spill.this) {
        try {
          at(offset).readFully(bytes);
        } catch (IOException e) {
          throw new Failure(e);
        }
      }
      return bytes;
    }
  }

  /** The bytes that one result may hold in the heap before it turns to a file. */
  public static long heapShare() {
    return Long.getLong("backshift.heapShare", Runtime.getRuntime().maxMemory() / 32);
  }

  /** Asked each time, as KNIME sets it after Java has started. */
  public static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** Stores what a buffer holds before its position. */
  public synchronized Item put(ByteBuffer bytes) {
    try {
      at(length).write(bytes.array(), 0, bytes.position());
    } catch (IOException e) {
      throw new Failure(e);
    }
    length += bytes.position();
    return new Item(length - bytes.position(), bytes.position());
  }

  private RandomAccessFile at(long offset) throws IOException {
    if (file == null) {
      file = open(this);
    }
    file.seek(offset);
    return file;
  }

  private static RandomAccessFile open(Spill owner) throws IOException {
    File name = Files.createTempFile(folder(), "backshift", ".tmp").toFile();
    RandomAccessFile opened = new RandomAccessFile(name, "rw");
    // Without a name, not even a killed run leaves it behind. Windows keeps an open file's name.
    boolean isNamed = !name.delete();
    if (isNamed) {
      name.deleteOnExit();
    }
    CLEANER.register(
        owner,
        () -> {
          try {
            opened.close();
            if (isNamed) {
              Files.deleteIfExists(name.toPath());
            }
          } catch (IOException leftToTheExit) {
            // Nobody waits for this, so there is nobody to tell.
          }
        });
    return opened;
  }
}
