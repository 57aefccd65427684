package org.backshift.table.time;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.backshift.table.ColumnNames;

/** The part of a time that a column's name says it holds, from the longest to the shortest. */
public enum TimePart {
  YEAR(
      "y",
      "year yr yyyy fy calyear fiscyear fiscalyear jahr geschaftsjahr gj gjahr annee ano anno jaar rok"),
  QUARTER("Q", "quarter qtr calquarter quartal trimestre kwartaal kvartal"),
  MONTH(
      "M",
      "month mnth mon mo yearmonth yyyymm calmonth monat mois mes mese maand manad maned miesiac"),
  WEEK(
      "w",
      "week wk yearweek calweek woche kw kalenderwoche semaine semana settimana vecka uge tydzien"),
  DAY("d", "day calday tag jour dia giorno dag dzien"),
  HOUR("H", "hour hr stunde heure hora ora uur"),
  MINUTE("m", "minute"),
  /** A whole date. */
  DATE("", "date dates dteday datetime timestamp datum fecha ds"),
  /** A part of the year whose length only the cells can tell. */
  PERIOD("", "period periode periodo fiscper poper"),
  NONE("", "");

  private static final Set<String> QUALIFIERS =
      Set.of(
          "fiscal",
          "financial",
          "calendar",
          "iso",
          "no",
          "nr",
          "num",
          "number",
          "id",
          "name",
          "posting",
          "ending",
          "beginning",
          "starting",
          "commencing");

  private final String letter;
  private final String words;

  TimePart(String letter, String words) {
    this.letter = letter;
    this.words = " " + words + " ";
  }

  /** The letter that stands for it in a pattern. */
  public String letter() {
    return letter;
  }

  public boolean isCalendar() {
    return this != NONE && this != YEAR && this != HOUR && this != MINUTE;
  }

  public static TimePart ofWord(String word) {
    return Stream.of(values())
        .filter(part -> part.words.contains(" " + word + " "))
        .findFirst()
        .orElse(NONE);
  }

  public static TimePart ofLetter(String letter) {
    return letter.isEmpty()
        ? NONE
        : Stream.of(values()).filter(part -> part.letter.equals(letter)).findFirst().orElse(NONE);
  }

  /** "Order Month" and "Week of Year" have one; "Sales per Month" and "Day of Week" have none. */
  public static TimePart named(String name) {
    List<String> words = coreWords(name);
    int of = words.indexOf("of");
    if (of == 1 && words.size() > 2) {
      boolean isOfWeek = words.contains("week") && !words.get(words.size() - 1).equals("year");
      return isOfWeek ? NONE : ofWord(words.get(0));
    }
    boolean isRate =
        words.stream().anyMatch(Set.of("per", "of", "to", "last", "prior", "previous")::contains);
    return words.isEmpty() || isRate ? NONE : ofWord(words.get(words.size() - 1));
  }

  /** The words of a name in lower case, without accents and words such as "fiscal" or "no". */
  public static List<String> coreWords(String name) {
    return ColumnNames.words(ColumnNames.withoutAccents(name)).stream()
        .map(word -> word.replaceFirst("^0(?=cal|fisc)", ""))
        .filter(word -> !QUALIFIERS.contains(word))
        .toList();
  }
}
