package org.netlife.dsl.syntax;

import static org.netlife.data.text.Words.quote;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netlife.data.text.Words;
import org.netlife.data.units.Dimension;
import org.netlife.data.units.Unit;
import org.netlife.data.units.Units;
import org.netlife.dsl.syntax.Slip.Repair;
import org.netlife.dsl.syntax.Token.Kind;

/** Repairs for quantities as people write them elsewhere. Each offers the same quantity. */
record NumberHabits(Slip slip) {
  private static final int LONGEST_SUM = 40;

  List<Repair> repairs() {
    return Stream.of(
            arithmetic(),
            separators(),
            twoUnits(),
            voltage(),
            drawnForATime(),
            packetsInRate(),
            splitUnit(),
            bareCoordinates())
        .flatMap(Optional::stream)
        .toList();
  }

  /** The longest stretch of arithmetic around the slip. */
  private Optional<Repair> arithmetic() {
    int first = slip.at();
    while (first > slip.at() - LONGEST_SUM && Arithmetic.mayHold(slip.token(first - 1))) {
      first--;
    }
    int last = slip.at();
    while (last < slip.at() + LONGEST_SUM && Arithmetic.mayHold(slip.token(last))) {
      last++;
    }
    for (int from = first; from <= slip.at(); from++) {
      for (int to = slip.before(from).expects(GrammarAutomaton.NUMBER) ? last : 0;
          to > slip.at();
          to--) {
        // Between the terms of 'transmit', a plus is the grammar's own.
        Optional<String> value =
            Arithmetic.value(slip.tokens().subList(from, to), !slip.token(0).is("transmit"));
        if (value.isPresent()) {
          return Optional.of(
              slip.repair(
                  from,
                  to,
                  "There is no arithmetic. Write %s as %s."
                      .formatted(quote(slip.typed(from, to)), value.get()),
                  List.of(value.get())));
        }
      }
    }
    return Optional.empty();
  }

  /** 2,5 or 20,000 or 20 000. */
  private Optional<Repair> separators() {
    int from = slip.at() - 1;
    if (slip.token(from).kind() != Kind.INTEGER) {
      return Optional.empty();
    }
    int to = slip.at();
    while (to < slip.at() + LONGEST_SUM && continuesNumber(to) > 0) {
      to += continuesNumber(to);
    }
    List<String> readings = Separators.readings(slip.typed(from, to));
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(slip.repair(from, to, Separators.RULE, readings));
  }

  /** The number of tokens in the group of digits that starts here, with its comma. */
  private int continuesNumber(int at) {
    if (slip.token(at).isNumber()) {
      return 1;
    }
    boolean tight =
        slip.token(at).is(",")
            && slip.token(at - 1).touches(slip.token(at))
            && slip.token(at).touches(slip.token(at + 1));
    return tight && slip.token(at + 1).isNumber() ? 2 : 0;
  }

  /** "1 h 30 min". */
  private Optional<Repair> twoUnits() {
    int at = slip.at();
    Optional<Unit> large = Units.find(slip.token(at - 1).text());
    Optional<Unit> small = Units.find(slip.token(at + 1).text());
    boolean whole =
        slip.token(at - 2).text().matches("\\d{1,9}") && slip.found().text().matches("\\d{1,9}");
    if (!whole
        || large.isEmpty()
        || small.isEmpty()
        || large.get().dimension() != Dimension.TIME
        || small.get().dimension() != Dimension.TIME
        || large.get().size().compareTo(small.get().size()) <= 0) {
      return Optional.empty();
    }
    double ratio = large.get().size().doubleValue() / small.get().size().doubleValue();
    double total =
        Double.parseDouble(slip.token(at - 2).text()) * ratio
            + Double.parseDouble(slip.found().text());
    String sum = Words.number(total, 12, RoundingMode.HALF_UP) + " " + slip.token(at + 1).text();
    return Optional.of(
        slip.repair(at - 2, at + 2, "Write a time in one unit: " + sum + ".", List.of(sum)));
  }

  /** "17.4 mA * 3 V", or "2500 mAh, 3 V". */
  private Optional<Repair> voltage() {
    int joint = slip.found().isNumber() ? slip.at() - 1 : slip.at();
    boolean volts =
        slip.token(joint).text().matches("[*x\u00D7,/]")
            && slip.token(joint + 1).isNumber()
            && Units.find(slip.token(joint + 2).text())
                .filter(unit -> unit.dimension() == Dimension.VOLTAGE)
                .isPresent();
    return volts
        ? Optional.of(
            slip.repair(
                joint,
                joint + 1,
                "A voltage follows 'at', as in '2500 mAh at 3 V'.",
                List.of(slip.spaced(joint, joint + 1, "at"))))
        : Optional.empty();
  }

  /** "20 mA for 3 ms" or "20 mA * 3 ms", as a data sheet gives a state. */
  private Optional<Repair> drawnForATime() {
    int joint = slip.found().isNumber() ? slip.at() - 1 : slip.at();
    Optional<Unit> draw =
        Units.find(slip.token(joint - 1).text())
            .filter(unit -> unit.dimension() == Dimension.POWER);
    Optional<Unit> time =
        Units.find(slip.token(joint + 2).text()).filter(unit -> unit.dimension() == Dimension.TIME);
    if (!slip.token(joint).text().matches("for|[*x\u00D7]")
        || !slip.token(joint - 2).isNumber()
        || !slip.token(joint + 1).isNumber()
        || draw.isEmpty()
        || time.isEmpty()) {
      return Optional.empty();
    }
    double micro =
        1e6
            * Double.parseDouble(slip.token(joint - 2).text())
            * draw.get().size().doubleValue()
            * Double.parseDouble(slip.token(joint + 1).text())
            * time.get().size().doubleValue();
    boolean cost = !slip.token(0).text().matches("idle|mac|session");
    String product =
        Words.number(micro, 12, RoundingMode.HALF_UP)
            + (draw.get().perVolt() ? " uC" : " uJ")
            + (cost ? "/packet" : "");
    return Optional.of(
        slip.repair(
            joint - 2,
            joint + 3,
            "There is no arithmetic. Write %s as %s."
                .formatted(quote(slip.typed(joint - 2, joint + 3)), product),
            List.of(product)));
  }

  /** "rate 1 packet every 10 s". The size is not known, so there is nothing to offer. */
  private Optional<Repair> packetsInRate() {
    int word = slip.at() - 1;
    return slip.token(word).is("packet")
            && slip.token(word - 2).is("rate")
            && slip.found().text().matches("every|per")
        ? Optional.of(
            new Repair(
                word,
                word + 2,
                "B every",
                slip.error(
                    word,
                    word + 1,
                    "State the data in each packet, and how often it is sent, as in '32 B every 10"
                        + " s'.")))
        : Optional.empty();
  }

  /** "m Ah" or "nJ bit". */
  private Optional<Repair> splitUnit() {
    int at = slip.at();
    if (!slip.token(at - 2).isNumber() || slip.found().kind() != Kind.WORD) {
      return Optional.empty();
    }
    boolean per = slip.found().is("per");
    int to = per ? at + 2 : at + 1;
    return Stream.of("", "/")
        .skip(per ? 1 : 0)
        .map(joint -> slip.token(at - 1).text() + joint + slip.token(to - 1).text())
        .filter(
            unit ->
                Units.find(unit)
                    .filter(
                        found -> per || !unit.contains("/") || found.dimension() != Dimension.POWER)
                    .isPresent())
        .findFirst()
        .map(unit -> slip.repair(at - 1, to, "Write this unit as '" + unit + "'.", List.of(unit)));
  }

  /** "at 10, 20". */
  private Optional<Repair> bareCoordinates() {
    int from = slip.at();
    int to = from;
    while (to < from + LONGEST_SUM && isPartOfPlace(slip.token(to))) {
      to++;
    }
    if (!slip.token(from - 1).is("at") || !slip.typed(from, to).contains(",")) {
      return Optional.empty();
    }
    return Optional.of(
        slip.repair(
            from, to, "A place stands in parentheses.", List.of("(" + slip.typed(from, to) + ")")));
  }

  private static boolean isPartOfPlace(Token token) {
    return token.isNumber()
        || token.is(",")
        || token.is("-")
        || Units.find(token.text()).isPresent();
  }
}
