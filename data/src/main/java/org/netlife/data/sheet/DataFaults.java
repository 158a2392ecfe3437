package org.netlife.data.sheet;

import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.diagnostic.Remedy;

/** The usual faults of a data file. */
public final class DataFaults {
  private DataFaults() {}

  public static InputException bad(long line, String cause) {
    return bad(cause).in("line " + line);
  }

  public static void require(Limit limit, double count, long line) throws InputException {
    try {
      limit.require(count);
    } catch (InputException e) {
      throw e.in("line " + line);
    }
  }

  public static InputException bad(String cause, Remedy... remedies) {
    return new InputException(Code.BAD_DATA, cause, remedies);
  }

  public static InputException noLinks(String format) {
    return bad(
        "Links are not read from " + format + ". Without 'links', they follow from the places.");
  }
}
