package org.netlife.data.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.netlife.data.text.Spelling;

/**
 * Finds the unit that an unknown spelling stands for. A near miss is not enough: 'MJ' is one slip
 * from 'mJ' and a billion times larger, and 'nmi' is no 'mi'.
 */
public final class UnitSlips {
  /** Other spellings of the very same unit. */
  private static final Map<String, String> SAME =
      Units.pairs(
          "b=bit kb=kbit Kb=kbit Mb=Mbit mbit=Mbit mbps=Mbps Bps=B/s kBps=kB/s kbits=kbit"
              + " kbyte=kB kbytes=kB Mbyte=MB Mbytes=MB octet=B octets=B msec=ms d=day wk=weeks"
              + " mo=months y=years foot=ft Ws=J mWs=mJ watt=W watts=W percent=% kms=km");

  /** Long enough for a slip of one letter to leave no doubt. */
  private static final List<String> SPELT_OUT =
      List.of(
          "seconds", "second", "minutes", "minute", "hours", "hour", "days", "weeks", "week",
          "months", "month", "years", "year", "bytes", "byte", "metres", "meters", "joules",
          "volts");

  private UnitSlips() {}

  /** Each side of a stroke is read on its own. */
  public static Optional<String> meantBy(String spelling) {
    List<String> parts = new ArrayList<>();
    for (String part : Units.withPlainMicro(spelling).split("/", -1)) {
      Optional<String> meant = word(part);
      if (meant.isEmpty()) {
        return Optional.empty();
      }
      parts.add(meant.get());
    }
    return Optional.of(String.join("/", parts)).filter(unit -> Units.find(unit).isPresent());
  }

  private static Optional<String> word(String typed) {
    if (Units.find(typed).isPresent()) {
      return Optional.of(typed);
    }
    if (typed.matches("(?i)packets?|pkts?|frames?|msgs?|messages?")) {
      return Optional.of(Units.PACKET);
    }
    return Optional.ofNullable(SAME.get(typed))
        .or(() -> only(unit -> unit.equalsIgnoreCase(typed) && keepsSize(typed, unit)))
        .or(() -> only(unit -> unit.length() > 2 && isShuffled(typed, unit)))
        .or(() -> misspelt(typed));
  }

  private static Optional<String> only(Predicate<String> fits) {
    List<String> fitting = Units.words().stream().filter(fits).toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** Case tells mega from milli, peta from pico, bytes from bits, and KB may be 1024 bytes. */
  private static boolean keepsSize(String typed, String unit) {
    boolean symbol = unit.length() > 1 && !unit.matches("m(i|et|onth).*");
    boolean prefixKept = !symbol || !unit.matches("[mMp].*") || typed.charAt(0) == unit.charAt(0);
    boolean data = unit.matches("[kM]?B|KiB|[kM]?bps");
    return prefixKept && (!data || (typed.contains("b") && unit.endsWith("bps")));
  }

  /** The same letters, with the first in its place: 'mhA'. */
  private static boolean isShuffled(String typed, String unit) {
    return typed.length() == unit.length()
        && typed.charAt(0) == unit.charAt(0)
        && Arrays.equals(typed.chars().sorted().toArray(), unit.chars().sorted().toArray());
  }

  /** Not where the extra letter may be a prefix, as in 'mmeters'. */
  private static Optional<String> misspelt(String typed) {
    return Spelling.nearest(typed, SPELT_OUT)
        .filter(unit -> typed.length() > 3 && Math.abs(typed.length() - unit.length()) < 2)
        .filter(unit -> Character.toLowerCase(typed.charAt(0)) == unit.charAt(0))
        .filter(unit -> Units.find(typed.substring(1)).isEmpty());
  }
}
