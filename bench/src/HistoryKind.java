package org.backshift.bench;

import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** The kinds of everyday sales history. */
enum HistoryKind {
  PLAIN(HistoryMaker::plain),
  LAUNCH(HistoryMaker::launch),
  RAMP(HistoryMaker::ramp),
  DISCONTINUED(HistoryMaker::discontinued),
  CLOSURE(HistoryMaker::closure),
  NEVER_SELLS(HistoryMaker::neverSells),
  ONE_OFF(HistoryMaker::oneOff),
  SLIP(HistoryMaker::slip),
  PARTIAL(HistoryMaker::partial),
  STOCK_OUTS(HistoryMaker::stockOuts),
  EPISODE(HistoryMaker::episode),
  PROMOTIONS(HistoryMaker::promotions),
  SHIFT(HistoryMaker::oldShift),
  RECENT_SHIFT(HistoryMaker::recentShift),
  NEGATIVE(HistoryMaker::negative),
  TOKEN(HistoryMaker::token),
  INTERMITTENT(maker -> maker.intermittent(false)),
  INTERMITTENT_SEASON(maker -> maker.intermittent(true));

  private final Function<HistoryMaker, SalesHistory> recipe;

  HistoryKind(Function<HistoryMaker, SalesHistory> recipe) {
    this.recipe = recipe;
  }

  /** Draws until the history is fair: one whose future a planner could tell from its plot. */
  SalesHistory draw(Cadence cadence, LocalDate origin, RandomGenerator random) {
    while (true) {
      HistoryMaker maker = new HistoryMaker(cadence, origin, random);
      SalesHistory history = recipe.apply(maker);
      if (maker.isFair()) {
        for (int t = 0; t < history.sold.length; t++) {
          if (history.sold[t] != HistoryMaker.TOKEN) {
            history.sold[t] = Math.round(history.sold[t]);
          }
        }
        return history;
      }
    }
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
