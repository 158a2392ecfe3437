package org.netlife.dsl.units;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.netlife.dsl.text.Spelling;
import org.netlife.dsl.text.Words;

/** The table of units. */
public final class Units {
  private static final Map<String, Unit> BY_SPELLING = table();

  /** Spellings that people use and the language does not. */
  private static final Map<String, String> HABITS =
      pairs(
          "bps=bit/s kbps=kbit/s mbps=Mbit/s b/s=bit/s kb/s=kbit/s mb/s=Mbit/s byte=B bytes=B"
              + " bits=bit sec=s second=s seconds=s minute=min minutes=min hr=h hour=h hours=h"
              + " d=days y=years yr=years joule=J joules=J metres=m meters=m volt=V volts=V");

  private Units() {}

  public static Optional<Unit> find(String spelling) {
    return Optional.ofNullable(BY_SPELLING.get(withPlainMicro(spelling)));
  }

  /** "kJ measures an energy. One is 1000 J." */
  public static Optional<String> explain(String spelling) {
    if (spelling.equals("dBm") || spelling.equals("dB")) {
      return Optional.of("Ten dB more are ten times the power. 0 dBm is 1 mW.");
    }
    return find(spelling)
        .map(
            unit ->
                "%s measures %s%s. One is %s%s."
                    .formatted(
                        spelling,
                        unit.dimension().inWords(),
                        unit.perVolt() ? " at a voltage" : "",
                        (Words.number(unit.size().doubleValue()) + " " + baseOf(unit.dimension()))
                            .strip(),
                        unit.perVolt() ? " for each volt" : ""));
  }

  private static String baseOf(Dimension dimension) {
    return spellings(dimension).stream()
        .filter(spelling -> find(spelling).orElseThrow().size().compareTo(BigDecimal.ONE) == 0)
        .findFirst()
        .orElse("");
  }

  /** Without charges and currents, which need a voltage. */
  public static List<String> spellings(Dimension dimension) {
    return BY_SPELLING.entrySet().stream()
        .filter(entry -> entry.getValue().dimension() == dimension && !entry.getValue().perVolt())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The unit that an unknown spelling stands for. A near miss is not enough: 'MJ' is one slip from
   * 'mJ', and a billion times larger.
   */
  public static Optional<String> meantBy(String spelling, List<Dimension> wanted) {
    String typed = withPlainMicro(spelling);
    List<String> fitting =
        BY_SPELLING.entrySet().stream()
            .filter(entry -> wanted.contains(entry.getValue().dimension()))
            .map(Map.Entry::getKey)
            .toList();
    return Optional.ofNullable(HABITS.get(typed.toLowerCase(Locale.ROOT)))
        .filter(habit -> fitting.contains(habit) && !typed.contains("B/"))
        .or(() -> Spelling.nearest(typed, fitting).filter(near -> samePrefix(typed, near)));
  }

  private static boolean samePrefix(String typed, String unit) {
    char first = typed.charAt(0);
    return (first == 'M' || first == 'm')
        ? first == unit.charAt(0)
        : Character.toLowerCase(first) == Character.toLowerCase(unit.charAt(0));
  }

  private static String withPlainMicro(String spelling) {
    return spelling.replace('\u00B5', 'u').replace('\u03BC', 'u');
  }

  private static Map<String, Unit> table() {
    Map<String, Unit> units = new LinkedHashMap<>();
    String energies = "pJ=1e-12 nJ=1e-9 uJ=1e-6 mJ=1e-3 J=1 kJ=1e3 mWh=3.6 Wh=3600";
    String charges = "mAh=3.6 Ah=3600";
    String sizes = "bit=1 kbit=1e3 Mbit=1e6 B=8 kB=8e3";
    add(units, Dimension.ENERGY, false, energies);
    add(units, Dimension.ENERGY, true, charges);
    add(units, Dimension.COST, false, energies.replace("=", "/bit="));
    add(units, Dimension.COST, true, charges.replace("=", "/bit="));
    add(units, Dimension.POWER, false, "nW=1e-9 uW=1e-6 mW=1e-3 W=1");
    add(units, Dimension.POWER, true, "nA=1e-9 uA=1e-6 mA=1e-3 A=1");
    add(units, Dimension.LENGTH, false, "m=1 km=1e3");
    add(
        units,
        Dimension.TIME,
        false,
        "ms=1e-3 s=1 min=60 h=3600 day=86400 days=86400 week=604800 weeks=604800"
            + " year=31536000 years=31536000");
    add(units, Dimension.SIZE, false, sizes);
    add(units, Dimension.RATE, false, sizes.replace("=", "/s="));
    add(units, Dimension.VOLTAGE, false, "mV=1e-3 V=1");
    add(units, Dimension.SIGNAL, false, "dBm=1");
    add(units, Dimension.LOSS, false, "dB=1");
    add(units, Dimension.FRACTION, false, "%=0.01");
    return Collections.unmodifiableMap(units);
  }

  private static void add(
      Map<String, Unit> units, Dimension dimension, boolean perVolt, String sizes) {
    pairs(sizes)
        .forEach(
            (name, size) -> units.put(name, new Unit(dimension, new BigDecimal(size), perVolt)));
  }

  private static Map<String, String> pairs(String list) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : list.split(" ", -1)) {
      pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return pairs;
  }
}
