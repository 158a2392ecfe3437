package org.netlife.data.diagnostic;

import java.util.Locale;

/** The largest inputs that are tried. Up to each, a model is checked within a heap of 512 MB. */
public enum Limit {
  FILE_SIZE(16_000_000, "bytes in a model"),
  DATA_FILE_SIZE(32_000_000, "bytes in a data file, after unpacking"),
  TOKENS(500_000, "words, numbers and signs in a model"),
  TOKEN_LENGTH(1_000, "characters in a name, number or file name"),
  DATA_LINE_LENGTH(10_000, "characters in a line of a data file"),
  COLUMNS(1_000, "columns or fields in a data file"),
  CHANNELS(1_000, "channels in a trace"),
  NODES(100_000, "nodes"),
  LINKS(1_000_000, "stated links"),
  TSCH_LINKS(1_000_000, "implied links in a network that runs TSCH"),
  GROUPS(10_000, "groups"),
  NESTING(100, "levels of groups within groups"),
  SESSIONS(10_000, "sessions"),
  ENDPOINTS(1_000_000, "sources and sinks in all sessions together"),
  OBJECTIVES(1_000, "objectives"),
  RUNS(1_000_000, "runs in a study"),
  MEANS(10_000, "combinations of swept values and objectives in a study"),
  ERRORS(100, "errors in one report");

  private final int most;
  private final String what;

  Limit(int most, String what) {
    this.most = most;
    this.what = what;
  }

  public int most() {
    return most;
  }

  public void require(double count) throws InputException {
    if (count > most) {
      throw new InputException(Code.LIMIT_EXCEEDED, refusal());
    }
  }

  public String refusal() {
    return "This passes the limit of " + describe() + ".";
  }

  /** "100,000 nodes". */
  public String describe() {
    return String.format(Locale.ROOT, "%,d %s", most, what);
  }
}
