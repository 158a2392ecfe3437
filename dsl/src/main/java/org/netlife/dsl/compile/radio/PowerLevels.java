package org.netlife.dsl.compile.radio;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.text.Words;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.Bitrate;
import org.netlife.dsl.net.CostSetting;
import org.netlife.dsl.net.Hears;
import org.netlife.dsl.net.Level;
import org.netlife.dsl.net.LevelByReach;
import org.netlife.dsl.net.LevelByStrength;
import org.netlife.dsl.net.Range;
import org.netlife.solver.Cost;

/** The power levels of one radio. */
final class PowerLevels extends CompileStep {
  /** Messages give a reach to four digits, and a range that repeats it is no mistake. */
  private static final double REACH_ROUNDING = 1e-3;

  private final Quantities quantities;
  private final RadioSettings settings;
  private final LinkBudget budget;
  private final List<Level> stated;
  private final Map<Level, PowerLevel> read = new LinkedHashMap<>();

  PowerLevels(Context context, Quantities quantities, RadioSettings settings, LinkBudget budget) {
    super(context);
    this.quantities = quantities;
    this.settings = settings;
    this.budget = budget;
    stated = settings.all().all(Level.class);
  }

  boolean allHaveBitrates() {
    return !stated.isEmpty()
        && stated.stream().allMatch(level -> settings.bitrateOf(level).isPresent());
  }

  List<PowerLevel> read(Costs costs, Timing ofRadio) {
    for (Level level : stated) {
      Optional<Double> bitrate = ownBitrate(level, ofRadio);
      Costs.Stated sum = costs.read((CostSetting) level);
      Cost cost =
          bitrate
              .map(own -> Costs.atBitrate(sum.cost(), own))
              .orElseGet(() -> costs.paidWith(sum, ofRadio));
      PowerLevel plain =
          level instanceof LevelByReach byReach
              ? PowerLevel.reaching(cost, quantities.read(byReach.getReach()))
              : budget.level(cost, (LevelByStrength) level);
      read.put(level, bitrate.map(plain::withBitrate).orElse(plain));
    }
    return List.copyOf(read.values());
  }

  /** A level with no bitrate beside one that has would send in no time. */
  private Optional<Double> ownBitrate(Level level, Timing ofRadio) {
    Optional<Double> own =
        settings.bitrateOf(level).map(bitrate -> quantities.read(bitrate.getRate()));
    if (own.isPresent() || ofRadio.isKnown() || settings.levelBitrates().isEmpty()) {
      return own;
    }
    reporter.report(
        Code.MISSING_BITRATE,
        places.ofKeyword(level),
        "Other levels have a bitrate, and this one has none. Give it one, or state the radio's"
            + " before the levels.");
    return Optional.of(RadioCompiler.STAND_IN_BITRATE);
  }

  void warnOfIneffective() {
    settings.own().get(Range.class).ifPresent(this::warnIfBeyondReach);
    settings.own().get(Bitrate.class).ifPresent(this::warnIfWrittenAsLevels);
    // A data sheet's levels in dBm need not rise in cost, so those are taken as they are.
    List<Map.Entry<Level, PowerLevel>> farthestFirst =
        read.entrySet().stream()
            .filter(each -> each.getKey() instanceof LevelByReach)
            .sorted(
                Map.Entry.comparingByValue(
                    Comparator.comparingDouble((PowerLevel level) -> -level.reach())
                        .thenComparingDouble(level -> level.cost().energy(1, 1))))
            .toList();
    Map.Entry<Level, PowerLevel> cheapest = null;
    for (Map.Entry<Level, PowerLevel> next : farthestFirst) {
      if (cheapest == null || !alwaysCostsMore(next.getValue(), cheapest.getValue())) {
        cheapest = next;
      } else {
        reporter.report(
            Code.INEFFECTIVE_SETTING,
            next.getKey(),
            "No link takes this level: that on line %s reaches as far, and costs less."
                .formatted(places.line(cheapest.getKey())));
      }
    }
  }

  /** On the line of one level among several, it reads as that level's. */
  private void warnIfWrittenAsLevels(Bitrate bitrate) {
    List<Level> own = settings.own().all(Level.class);
    if (own.size() > 1
        && !places.beginsLine(bitrate)
        && own.stream().allMatch(places::beginsLine)
        && own.stream().anyMatch(level -> places.line(level) == places.line(bitrate))) {
      reporter.report(
          Code.DOUBTFUL_NUMBER,
          bitrate,
          "This is the radio's bitrate, and serves every level that has none. To make it this"
              + " level's own, state the radio's before the levels. Otherwise give it a line of its"
              + " own.");
    }
  }

  /** For a packet of any size. */
  private static boolean alwaysCostsMore(PowerLevel one, PowerLevel other) {
    Cost dear = one.cost();
    Cost cheap = other.cost();
    return one.bitrate() == other.bitrate()
        && !dear.equals(cheap)
        && dear.perPacket() >= cheap.perPacket()
        && dear.perBit() >= cheap.perBit()
        && dear.power() >= cheap.power();
  }

  /** A range only ever shortens what the levels reach. */
  private void warnIfBeyondReach(Range range) {
    double reach =
        read.values().stream()
            .mapToDouble(PowerLevel::reach)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    boolean inDecibels = settings.all().has(LevelByStrength.class);
    boolean mayReachFurther =
        inDecibels
            && !EcoreUtil2.getAllContentsOfType(EcoreUtil2.getRootContainer(range), Hears.class)
                .isEmpty();
    if (quantities.read(range.getDistance()) > reach * (1 + REACH_ROUNDING) && !mayReachFurther) {
      reporter.report(
          Code.INEFFECTIVE_SETTING,
          range,
          "This range has no effect: the strongest level reaches only %s m. %s"
              .formatted(
                  Words.number(reach),
                  inDecibels
                      ? "That follows from 'pathloss' and 'sensitivity', so state those to extend"
                          + " it."
                      : "Add a level that reaches further."));
    }
  }
}
