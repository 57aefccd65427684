package org.backshift.table.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backshift.table.Column;
import org.backshift.table.ColumnNames;
import org.backshift.table.ColumnType;
import org.backshift.table.InputException;
import org.backshift.table.Schema;
import org.backshift.table.SettingNames;

/** Gives each column of a schema at most one role, and only one that its type can fill. */
public final class ColumnRoles {
  enum Role {
    GROUP("group"),
    TIME("time"),
    CLOCK("time-of-day"),
    VALUE("value"),
    EXTRA("regressor");

    private final String word;

    Role(String word) {
      this.word = word;
    }
  }

  static final String TIME_REMEDY =
      "Convert it to dates, text or whole numbers, or " + SettingNames.ROW_ORDER + ".";

  private final Schema schema;
  private final Map<String, Role> roles = new HashMap<>();

  ColumnRoles(Schema schema) {
    this.schema = schema;
  }

  List<Column> assign(List<String> names, Role role) {
    return names.stream().map(name -> assign(name, role)).toList();
  }

  Column assign(String name, Role role) {
    Column column = schema.columns().get(positionOf(name, role));
    Role earlier = roles.put(name, role);
    if (earlier == role) {
      throw new InputException(
          "The " + role.word + " column '" + name + "' is chosen twice. Choose it once.");
    }
    if (earlier != null) {
      throw new InputException(
          "Column '"
              + name
              + "' is chosen both as a "
              + earlier.word
              + " column and as a "
              + role.word
              + " column. Give it one role.");
    }
    Optional<String> unread = unreadTime(schema, column);
    if (role == Role.TIME && unread.isPresent()) {
      throw new InputException(unread.get());
    }
    checkType(column, role);
    return column;
  }

  /** What to say of a column whose times cannot be read, if it is one. */
  static Optional<String> unreadTime(Schema schema, Column column) {
    return Optional.ofNullable(schema.unreadTimes().get(column.name()))
        .map(
            remedy ->
                "Column '"
                    + column.name()
                    + "' holds times of a type that cannot be the time column. "
                    + remedy);
  }

  List<Column> unassigned() {
    return schema.columns().stream().filter(column -> !roles.containsKey(column.name())).toList();
  }

  private int positionOf(String name, Role role) {
    int position = schema.indexOf(name);
    if (position < 0) {
      throw new InputException(
          "The "
              + role.word
              + " column '"
              + name
              + "' is not in the table. "
              + ColumnNames.alternatives(name, schema.columns()));
    }
    return position;
  }

  private static void checkType(Column column, Role role) {
    ColumnType type = column.type();
    String holds = "The " + role.word + " column '" + column.name() + "' holds " + type.contents();
    if (role == Role.VALUE && !type.isNumeric() && type != ColumnType.TEXT) {
      throw new InputException(
          holds + ", not numbers. Convert it to numbers, or choose another column.");
    }
    if (role == Role.TIME && !type.isCalendar() && !type.isNumeric() && type != ColumnType.TEXT) {
      throw new InputException(holds + ". " + TIME_REMEDY);
    }
    if (role == Role.EXTRA && (type.isCalendar() || type == ColumnType.OTHER)) {
      throw new InputException(
          holds + ". Convert it to numbers, true/false values or text, or leave it out.");
    }
  }
}
