package org.netlife.data.units;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netlife.data.text.Words;

/** The units: a table of simple ones, and their quotients. */
public final class Units {
  /** It only ever stands after a stroke. */
  static final String PACKET = "packet";

  private static final Map<String, Unit> SIMPLE = table();

  private static final Map<String, String> ALIASES =
      pairs(
          "bits=bit byte=B bytes=B sec=s secs=s second=s seconds=s mins=min minute=min minutes=min"
              + " hr=h hrs=h hour=h hours=h yr=year yrs=years metre=m metres=m meter=m meters=m"
              + " feet=ft mile=mi miles=mi joule=J joules=J volt=V volts=V"
              + " bps=bit/s kbps=kbit/s Mbps=Mbit/s");

  private static final List<String> USUAL_QUOTIENTS =
      List.of(
          "pJ/bit",
          "nJ/bit",
          "uJ/bit",
          "mJ/bit",
          "J/bit",
          "uJ/B",
          "uJ/packet",
          "mJ/packet",
          "J/packet",
          "bit/s",
          "kbit/s",
          "Mbit/s",
          "B/s",
          "kB/s",
          "B/min",
          "B/h",
          "B/day");

  private Units() {}

  public static Optional<Unit> find(String spelling) {
    String plain = withPlainMicro(spelling);
    String known = ALIASES.getOrDefault(plain, plain);
    int stroke = known.indexOf('/');
    if (stroke < 0) {
      return Optional.ofNullable(SIMPLE.get(known));
    }
    String divisor = known.substring(stroke + 1);
    return simple(known.substring(0, stroke))
        .flatMap(
            over -> divisor.equals(PACKET) ? over.perPacket() : simple(divisor).flatMap(over::per));
  }

  /** In seconds, joules, bits or metres. The empty name, of a bare number, has size 1. */
  public static double sizeOf(String name) {
    return find(name).map(unit -> unit.size().doubleValue()).orElse(1.0);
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

  /** The usual ones. Charges and currents, which need a voltage, are not among them. */
  public static List<String> spellings(Dimension dimension) {
    return Stream.concat(SIMPLE.keySet().stream(), USUAL_QUOTIENTS.stream())
        .filter(
            spelling ->
                find(spelling).filter(u -> u.dimension() == dimension && !u.perVolt()).isPresent())
        .toList();
  }

  /** Every unit that is written as one word. */
  public static List<String> words() {
    return Stream.concat(SIMPLE.keySet().stream(), ALIASES.keySet().stream()).toList();
  }

  /** Whether the word may stand alone after 'every'. */
  public static boolean isTime(String word) {
    return find(word).filter(unit -> unit.dimension() == Dimension.TIME).isPresent();
  }

  static String withPlainMicro(String spelling) {
    return spelling.replace('\u00B5', 'u').replace('\u03BC', 'u');
  }

  static Map<String, String> pairs(String list) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : list.split(" ", -1)) {
      pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return pairs;
  }

  private static Optional<Unit> simple(String word) {
    return Optional.ofNullable(SIMPLE.get(ALIASES.getOrDefault(word, word)));
  }

  private static String baseOf(Dimension dimension) {
    return spellings(dimension).stream()
        .filter(spelling -> find(spelling).orElseThrow().size().compareTo(BigDecimal.ONE) == 0)
        .findFirst()
        .orElse("");
  }

  /** No mega where there is a milli: a slip of the shift key would pass, a billion times off. */
  private static Map<String, Unit> table() {
    Map<String, Unit> units = new LinkedHashMap<>();
    add(
        units,
        Dimension.ENERGY,
        false,
        "pJ=1e-12 nJ=1e-9 uJ=1e-6 mJ=1e-3 J=1 kJ=1e3 mWh=3.6 Wh=3600");
    add(
        units,
        Dimension.ENERGY,
        true,
        "uAh=3.6e-3 mAh=3.6 Ah=3600 uAs=1e-6 mAs=1e-3 As=1 nC=1e-9 uC=1e-6 mC=1e-3 C=1");
    add(units, Dimension.POWER, false, "nW=1e-9 uW=1e-6 mW=1e-3 W=1");
    add(units, Dimension.POWER, true, "nA=1e-9 uA=1e-6 mA=1e-3 A=1");
    add(units, Dimension.LENGTH, false, "m=1 km=1e3 cm=1e-2 mm=1e-3 ft=0.3048 mi=1609.344");
    add(
        units,
        Dimension.TIME,
        false,
        "us=1e-6 ms=1e-3 s=1 min=60 h=3600 day=86400 days=86400 week=604800 weeks=604800"
            + " month=2628000 months=2628000 year=31536000 years=31536000");
    add(units, Dimension.SIZE, false, "bit=1 kbit=1e3 Mbit=1e6 B=8 kB=8e3 MB=8e6 KiB=8192");
    add(units, Dimension.FREQUENCY, false, "Hz=1 kHz=1e3");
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
}
