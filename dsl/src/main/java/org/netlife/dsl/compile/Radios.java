package org.netlife.dsl.compile;

import static org.netlife.dsl.text.Words.quote;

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
import org.netlife.dsl.radio.ReadyRadio;
import org.netlife.dsl.text.Spelling;
import org.netlife.dsl.text.Words;
import org.netlife.solver.Radio;

/** Compiles the radio blocks. */
final class Radios {
  static final double LARGEST_EXPONENT = 10;

  private final Reporter reporter;
  private final Quantities quantities;
  private final UnitRegime regime;
  private final Names names;
  private final Map<RadioBlock, Declared> byBlock = new HashMap<>();
  private final Map<String, Declared> readyMade = new HashMap<>();
  private Declared unnamed =
      new Declared(Radio.builder().build(), null, false, Double.POSITIVE_INFINITY);

  /**
   * A radio with its block, which is null for a ready-made radio and for the empty one of a model
   * that has none.
   *
   * @param levelReach that of its longest level; infinite if it has none
   */
  record Declared(
      Radio radio, @Nullable RadioBlock block, boolean needsDistance, double levelReach) {
    boolean hasLevels() {
      return Double.isFinite(levelReach);
    }
  }

  /** A power level: the cost of a bit, and the longest link. */
  private record Step(double cost, double reach) {}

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
            .filter(Objects::nonNull)
            .max(byLength);
    if (longestLevel.isEmpty() && radio.levelReach() < distance) {
      return List.of(); // The levels are in dBm, and no stated distance holds them back.
    }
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

  /** A radio that the model declares comes before a ready-made one of that name. */
  Declared named(Using using) {
    Optional<ReadyRadio> ready =
        using.getRadio().eIsProxy()
            ? ReadyRadio.named(reporter.text(reporter.place(using, "radio")).replace("^", ""))
            : Optional.empty();
    if (ready.isPresent()) {
      regime.note(using, true);
      return readyMade.computeIfAbsent(ready.get().name(), name -> compile(null, ready));
    }
    return names.found(using.getRadio(), using, "radio", ReadyRadio.names())
        ? Objects.requireNonNull(byBlock.get(using.getRadio()))
        : standIn(null);
  }

  private static Declared standIn(@Nullable RadioBlock block) {
    return new Declared(
        Radio.builder().transmit(1, 0, 0).build(), block, false, Double.POSITIVE_INFINITY);
  }

  private Declared compile(RadioBlock block) {
    String name = block.getBase();
    Optional<ReadyRadio> base = Optional.ofNullable(name).flatMap(ReadyRadio::named);
    if (name != null && base.isEmpty()) {
      reporter.report(
          Code.UNKNOWN_NAME,
          reporter.place(block, "base"),
          "No ready-made radio is named %s. There are %s."
              .formatted(quote(name), Words.some(ReadyRadio.names())),
          Spelling.nearest(name, ReadyRadio.names()).stream().toList());
      return standIn(block);
    }
    base.ifPresent(any -> regime.note(block, true));
    return compile(block, base);
  }

  /** Each setting of the block takes the place of the base's. */
  private Declared compile(@Nullable RadioBlock block, Optional<ReadyRadio> base) {
    List<Setting> stated = block == null ? List.of() : block.getSettings();
    Settings settings = new Settings(reporter, stated);
    Optional<ReadyRadio.Chip> chip =
        base.filter(ReadyRadio.Chip.class::isInstance).map(ReadyRadio.Chip.class::cast);
    Radio.Builder radio = Radio.builder();
    Optional<Double> limit =
        settings
            .value("bitrate")
            .map(q -> quantities.read(q, Figure.RATE))
            .or(() -> chip.map(ReadyRadio.Chip::bitrate));
    double bitrate = limit.orElse(Double.POSITIVE_INFINITY);
    limit.ifPresent(radio::bitrate);
    chip.ifPresent(known -> radio.receive(known.receive() / bitrate));
    boolean ownSender = settings.has("transmit") || settings.has("level");
    if (base.orElse(null) instanceof ReadyRadio.Formula formula) {
      radio.receive(formula.electronics());
      if (!ownSender) {
        radio.transmit(formula.electronics(), formula.amplifier(), formula.exponent());
      }
    }
    settings.value("receive").ifPresent(q -> radio.receive(cost(q, bitrate)));
    settings.value("range").ifPresent(q -> radio.range(quantities.read(q, Figure.LENGTH)));
    settings.value("idle").ifPresent(q -> radio.idle(quantities.read(q, Figure.IDLE)));

    Optional<Transmit> transmit = settings.get("transmit", Transmit.class);
    if (transmit.isPresent() && settings.has("level")) {
      reporter.report(
          Code.REPEATED_SETTING,
          reporter.place(transmit.get(), "key"),
          "A radio has either 'transmit' or levels. Keep one of the two.");
    } else {
      transmit.ifPresent(formula -> addFormula(formula, bitrate, radio));
    }
    LinkBudget budget = new LinkBudget(reporter, quantities, settings, chip);
    List<Step> levels =
        ownSender
            ? stated.stream()
                .filter(Level.class::isInstance)
                .map(level -> step((Level) level, bitrate, budget))
                .toList()
            : chip.stream()
                .flatMap(known -> known.levels().stream())
                .map(level -> new Step(level.power() / bitrate, budget.reach(level.strength())))
                .toList();
    budget.requireUse();
    levels.forEach(level -> radio.level(level.cost(), level.reach()));
    boolean byDistance =
        ownSender
            ? transmit.stream().flatMap(t -> t.getTerms().stream()).anyMatch(Term::isByDistance)
            : base.isPresent();
    return new Declared(
        radio.build(),
        block,
        !levels.isEmpty() || byDistance,
        levels.stream().mapToDouble(Step::reach).max().orElse(Double.POSITIVE_INFINITY));
  }

  private Step step(Level level, double bitrate, LinkBudget budget) {
    return level.getDraw() == null
        ? new Step(
            cost(level.getValue(), bitrate), quantities.read(level.getReach(), Figure.LENGTH))
        : new Step(cost(level.getDraw(), bitrate), budget.reach(level));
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
