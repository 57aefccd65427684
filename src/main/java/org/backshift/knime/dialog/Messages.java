package org.backshift.knime.dialog;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.backshift.operation.Setting;
import org.backshift.operation.catalog.Operations;

/** Messages as KNIME's users should read them: with a setting's title, and without its flag. */
public final class Messages {
  /** Only our own flags, so that a name in the user's data stays as it is. */
  private static final Pattern FLAG =
      Pattern.compile(
          Operations.all().stream()
              .flatMap(operation -> operation.settings().stream())
              .map(Setting::flag)
              .distinct()
              .collect(
                  Collectors.joining(
                      "|", " \\((--data|--time none|--empty-steps zero|--missing -|", ")\\)")));

  private Messages() {}

  public static String forDialog(String message) {
    return message.contains(" (--") ? FLAG.matcher(message).replaceAll("") : message;
  }
}
