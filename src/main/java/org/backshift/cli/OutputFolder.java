package org.backshift.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.backshift.cli.shared.Wording;
import org.backshift.table.InputException;

/**
 * The folder of {@code --out}. Files are written as drafts and take their names only when all are
 * complete, so a failed run leaves the folder as it was, even if it holds the run's own input.
 */
final class OutputFolder implements AutoCloseable {
  /** What goes into one file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final List<Path> createdFolders = new ArrayList<>();
  private final Map<Path, Path> targetOfDraft = new LinkedHashMap<>();

  /** Ctrl-C and a scheduler's kill skip the caller's {@link #close}. */
  private final Thread onInterrupt = new Thread(this::discard);

  private boolean isDiscarded;

  /** Creates the folder at once, so that a wrong path is refused before a long run. */
  OutputFolder(Path folder) {
    this.folder = folder;
    for (Path path = folder; path != null && Files.notExists(path); path = path.getParent()) {
      createdFolders.add(path);
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      close();
      throw refusal(folder, Wording.reason(e));
    }
    if (!Files.isWritable(folder)) {
      close();
      throw refusal(folder, "permission is denied");
    }
  }

  void draft(String name, Content content) {
    Path file = folder.resolve(name);
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw refusal(file, "a folder or device of that name is in the way");
    }
    try {
      Path target = exists ? file.toRealPath() : file;
      String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = target.resolveSibling("." + name + "." + suffix);
      try (FileChannel channel = create(draft, target);
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
        if (exists) {
          copyPermissions(target, draft);
        }
        content.writeTo(out);
        out.flush();
        if (exists) {
          // Else a power cut just after the renaming could lose both the old and the new content.
          channel.force(true);
        }
      }
    } catch (IOException e) {
      throw refusal(file, Wording.reason(e));
    }
  }

  private synchronized FileChannel create(Path draft, Path target) throws IOException {
    refuseIfDiscarded();
    targetOfDraft.put(draft, target);
    return FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  private void refuseIfDiscarded() {
    if (isDiscarded) {
      throw new InputException("The run was interrupted. Nothing was written.");
    }
  }

  /** Gives the drafts their names, in the order in which they were written. */
  synchronized void publish() {
    refuseIfDiscarded();
    targetOfDraft.forEach(
        (draft, target) -> {
          try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw refusal(target, Wording.reason(e));
          }
        });
    targetOfDraft.clear();
    createdFolders.clear();
  }

  /** Removes whatever was not published, as far as it can: the run's own failure is the news. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  private synchronized void discard() {
    isDiscarded = true;
    targetOfDraft.keySet().forEach(draft -> draft.toFile().delete());
    createdFolders.forEach(created -> created.toFile().delete());
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null) {
      Files.setPosixFilePermissions(to, old.readAttributes().permissions());
    }
  }

  private static InputException refusal(Path path, String reason) {
    return new InputException(
        "Cannot write " + path + ": " + reason + ". Give --out a folder that you can write to.");
  }
}
