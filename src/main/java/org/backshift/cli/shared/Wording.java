package org.backshift.cli.shared;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Parts of messages. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;

  private Wording() {}

  public static String quoted(String text) {
    boolean isLong = text.length() > LONGEST_QUOTE;
    return "'" + (isLong ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Text from a file must neither split a message nor send commands to the terminal. */
  public static String oneLine(String message) {
    return message.replaceAll("\\p{Cc}+", " ");
  }

  /** The failure inside a library's wrapper, which is the one that has a reason. */
  public static IOException checked(UncheckedIOException wrapper) {
    return Objects.requireNonNull(wrapper.getCause());
  }

  /** Java's own message for the commonest failures is nothing but the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason");
  }
}
