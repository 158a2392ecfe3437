package org.netlife.dsl.compile;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.diagnostic.Code;
import org.netlife.dsl.net.Level;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.net.Setting;
import org.netlife.dsl.net.Term;
import org.netlife.dsl.net.Transmit;
import org.netlife.dsl.net.Using;
import org.netlife.solver.Radio;

/** Compiles the radio blocks. */
final class Radios {
  private static final double LARGEST_EXPONENT = 10;

  private final Reporter reporter;
  private final Quantities quantities;
  private final UnitRegime regime;
  private final Names names;
  private final Map<RadioBlock, Declared> byBlock = new HashMap<>();
  private Declared unnamed = new Declared(Radio.builder().build(), null, false, false);

  /** A radio with its block, which is null for the empty radio of a model that has none. */
  record Declared(
      Radio radio, @Nullable RadioBlock block, boolean needsDistance, boolean hasLevels) {}

  /** The stated distances that must grow for the radio to reach this far. */
  List<Quantity> limitsShortOf(double distance, Declared radio) {
    List<Setting> settings = radio.block() == null ? List.of() : radio.block().getSettings();
    Comparator<Quantity> byLength =
        Comparator.comparingDouble(q -> quantities.read(q, Figure.LENGTH));
    Stream<Quantity> range =
        settings.stream().filter(s -> s.getKey().equals("range")).map(Setting::getValue);
    Optional<Quantity> longestLevel =
        settings.stream()
            .filter(Level.class::isInstance)
            .map(s -> ((Level) s).getReach())
            .max(byLength);
    return Stream.concat(range, longestLevel.stream())
        .filter(limit -> quantities.read(limit, Figure.LENGTH) < distance)
        .toList();
  }

  Radios(Reporter reporter, Quantities quantities, UnitRegime regime, NetworkBlock network) {
    this.reporter = reporter;
    this.quantities = quantities;
    this.regime = regime;
    List<RadioBlock> blocks = network.getRadios();
    names = new Names(reporter, "radio", blocks.stream().filter(b -> b.getName() != null).toList());
    for (RadioBlock block : blocks) {
      Declared radio = compile(block);
      byBlock.put(block, radio);
      RadioBlock earlier = unnamed.block();
      if (block.getName() == null && earlier == null) {
        unnamed = radio;
      } else if (block.getName() == null && earlier != null) {
        reporter.report(
            Code.DUPLICATE_NAME,
            block,
            "Line %d already has a radio with no name. Name this one, and pick it with 'using'."
                .formatted(reporter.line(earlier)));
      }
    }
  }

  /** The radio of every node that names no other. */
  Declared unnamed() {
    return unnamed;
  }

  Declared named(Using using) {
    return names.found(using.getRadio(), using, "radio")
        ? Objects.requireNonNull(byBlock.get(using.getRadio()))
        : new Declared(Radio.builder().transmit(1, 0, 0).build(), null, false, false);
  }

  private Declared compile(RadioBlock block) {
    Settings settings = new Settings(reporter, block.getSettings());
    Radio.Builder radio = Radio.builder();
    Optional<Double> stated = settings.value("bitrate").map(q -> quantities.read(q, Figure.RATE));
    double bitrate = stated.orElse(Double.POSITIVE_INFINITY);
    stated.ifPresent(radio::bitrate);
    settings.value("receive").ifPresent(q -> radio.receive(cost(q, bitrate)));
    settings.value("range").ifPresent(q -> radio.range(quantities.read(q, Figure.LENGTH)));
    settings.value("idle").ifPresent(q -> radio.idle(quantities.read(q, Figure.IDLE)));

    boolean hasLevels = settings.has("level");
    Optional<Transmit> transmit = settings.get("transmit", Transmit.class);
    if (transmit.isPresent() && hasLevels) {
      reporter.report(
          Code.REPEATED_SETTING,
          reporter.place(transmit.get(), "key"),
          "A radio has either 'transmit' or levels. Keep one of the two.");
    } else {
      transmit.ifPresent(formula -> addFormula(formula, bitrate, radio));
    }
    block.getSettings().stream()
        .filter(Level.class::isInstance)
        .map(Level.class::cast)
        .forEach(
            level ->
                radio.level(
                    cost(level.getValue(), bitrate),
                    quantities.read(level.getReach(), Figure.LENGTH)));
    boolean byDistance =
        transmit.stream().flatMap(t -> t.getTerms().stream()).anyMatch(Term::isByDistance);
    return new Declared(radio.build(), block, hasLevels || byDistance, hasLevels);
  }

  private void addFormula(Transmit formula, double bitrate, Radio.Builder radio) {
    Term fixed = null;
    Term growing = null;
    for (Term term : formula.getTerms()) {
      if (term.isByDistance() ? growing != null : fixed != null) {
        reporter.report(
            Code.BAD_FORMULA,
            term,
            "The formula is 'A + B * distance^K': one fixed term, and one with the distance."
                + " Merge this term, or use levels.");
      } else if (term.isByDistance()) {
        growing = term;
      } else {
        fixed = term;
      }
    }
    double exponent = growing == null ? 0 : exponent(growing);
    radio.transmit(
        fixed == null ? 0 : cost(fixed.getFactor(), bitrate),
        growing == null ? 0 : factor(growing, exponent, bitrate),
        Math.min(exponent, LARGEST_EXPONENT));
  }

  private double exponent(Term term) {
    if (term.getExponent() == null) {
      return 1;
    }
    double exponent = quantities.read(term.getExponent(), Figure.EXPONENT);
    if (exponent > LARGEST_EXPONENT) {
      reporter.report(
          Code.OUT_OF_RANGE,
          term.getExponent(),
          "The path-loss exponent must be at most 10. It is 2 in free space, and rarely above 6.");
    }
    return exponent;
  }

  private double factor(Term term, double exponent, double bitrate) {
    Quantity factor = term.getFactor();
    if (factor == null) {
      regime.noteBare(term);
      return 1;
    }
    return quantities.perBit(quantities.factor(factor, exponent), factor, bitrate);
  }

  private double cost(Quantity quantity, double bitrate) {
    return quantities.perBit(quantities.cost(quantity), quantity, bitrate);
  }
}
