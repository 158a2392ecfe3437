package org.netlife.data.diagnostic;

import java.util.Locale;

/** The kinds of diagnostic. Programs match on {@link #id()}, so a constant is never renamed. */
public enum Code {
  UNREADABLE_FILE,
  BAD_ENCODING,
  FOREIGN_FORMAT,
  LIMIT_EXCEEDED,
  SYNTAX_ERROR,
  KEYWORD_AS_NAME,

  UNKNOWN_NAME,
  DUPLICATE_NAME,
  CIRCULAR_GROUP,
  REPEATED_SETTING,
  MISPLACED_SETTING,
  UNKNOWN_PARAMETER,
  BAD_PARAMETER,

  UNKNOWN_UNIT,
  WRONG_UNIT,
  MISSING_UNIT,
  MISSING_VOLTAGE,
  MISSING_BITRATE,
  MISSING_PACKET,
  NEGATIVE_NUMBER,
  NON_FINITE_NUMBER,
  OUT_OF_RANGE,

  BAD_FORMULA,
  BAD_DATA,
  MISSING_SEED,
  MISSING_SUPPLY,
  MISSING_POSITION,
  MISSING_TRANSMIT,
  MISSING_LINK_BUDGET,
  MISSING_MAC_FIGURE,
  SELF_LINK,
  LINK_TOO_LONG,

  BAD_ENDPOINTS,
  MISSING_RATE,
  MISSING_DURATION,
  RATE_ABOVE_BITRATE,
  PACKET_TOO_LONG,
  UNREACHABLE_SINK,
  MISSING_GOAL,
  NO_SESSION,
  UNKNOWN_METHOD,
  INAPPLICABLE_METHOD,
  UNSOUND_OBJECTIVE,
  UNKNOWN_OBJECTIVE,
  NOT_EXPORTABLE,
  NO_STUDY,
  BAD_TABLE,
  BAD_RESULT,
  MISSING_CERTIFICATE,
  SOLVER_FAILED,
  INTERNAL_ERROR,
  INFEASIBLE_OBJECTIVE,
  MISSED_EXPECTATION,

  UNUSED_NODE(false),
  COINCIDENT_NODES(false),
  DUPLICATE_LINK(false),
  LINK_BEYOND_RANGE(false),
  ONE_WAY_LINK(false),
  UNLIKE_VOLTAGES(false),
  IGNORED_COLUMN(false),
  SKIPPED_DATA(false),
  DISTORTED_MAP(false),
  DOUBTFUL_DATA(false),
  UNUSED_PARAMETER(false),
  TIME_IN_BARE_MODEL(false),
  NO_OBJECTIVE(false),
  DOUBTFUL_NUMBER(false),
  INEFFECTIVE_SETTING(false),
  LOST_SETTING(false);

  private final boolean error;

  Code() {
    this(true);
  }

  Code(boolean error) {
    this.error = error;
  }

  /** False for a warning. */
  public boolean isError() {
    return error;
  }

  /** As users see it: {@code unused-node}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
