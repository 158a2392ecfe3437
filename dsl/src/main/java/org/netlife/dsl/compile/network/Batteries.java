package org.netlife.dsl.compile.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.netlife.data.Site;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.net.Battery;
import org.netlife.dsl.net.BatterySetting;
import org.netlife.dsl.net.FileLayout;
import org.netlife.dsl.net.Leak;
import org.netlife.dsl.net.Mains;
import org.netlife.dsl.net.NodeFamily;
import org.netlife.dsl.net.NodeSet;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.Regulator;
import org.netlife.dsl.net.Supply;
import org.netlife.dsl.net.Usable;

/** Reads and checks batteries. A fault in one leaves the links as they are, so they are counted. */
public final class Batteries extends CompileStep {
  private final Quantities quantities;
  private final Set<NodeSet> withoutSupply = new HashSet<>();
  private int faults;

  public Batteries(Context context, Quantities quantities) {
    super(context);
    this.quantities = quantities;
  }

  /** How many of the reporter's faults are in batteries. */
  public int faults() {
    return faults;
  }

  EnergyRange ofOneSize(Quantity battery) {
    return counting(() -> end(battery, battery, battery));
  }

  EnergyRange of(Battery battery) {
    return battery.getUpper() == null
        ? ofOneSize(battery.getEnergy())
        : counting(() -> range(battery));
  }

  BatteryTraits traits(Settings settings) {
    warnIfOnMains(settings);
    return counting(
        () ->
            new BatteryTraits(
                settings.get(Usable.class).map(it -> quantities.share(it.getShare())).orElse(null),
                settings.get(Leak.class).map(it -> leak(it.getShare())).orElse(null),
                settings
                    .get(Regulator.class)
                    .map(
                        it ->
                            new BatteryTraits.Conversion(
                                it, it.isLinear() ? 1 : quantities.share(it.getEfficiency())))
                    .orElse(null)));
  }

  /** Takes the faults of this step for those of batteries. */
  <T> T counting(Supplier<T> step) {
    int before = reporter.faults();
    T result = step.get();
    faults += reporter.faults() - before;
    return result;
  }

  void reportMissingSupply(NodeSet statement, String node) {
    if (withoutSupply.add(statement)) {
      faults++;
      reporter.report(
          Code.MISSING_SUPPLY,
          places.ofName(statement),
          "%s has no supply. Add 'battery ...' or 'mains', or give the network a 'default battery'."
              .formatted(node));
    }
  }

  /** A file's battery in % is a share of the model's, which mains has none of. */
  void reportShareOfNothing(NodeSet statement, String node) {
    if (withoutSupply.add(statement)) {
      faults++;
      reporter.report(
          Code.MISSING_SUPPLY,
          places.ofName(statement),
          "The file gives the battery of %s in %%, which is a share of this statement's. Give the statement a 'battery ...', or write 'columns battery = none'."
              .formatted(node));
    }
  }

  /** A data file's batteries come before the statement's. */
  void warnIfOverridden(Settings family, List<Site> sites) {
    if (!sites.isEmpty() && sites.stream().allMatch(site -> site.supply() instanceof Site.Energy)) {
      family
          .get(Supply.class)
          .ifPresent(
              supply ->
                  reporter.report(
                      Code.INEFFECTIVE_SETTING,
                      supply,
                      "This has no effect: the file gives every node its supply, and that comes"
                          + " first. To use this instead, add 'columns battery = none'."));
    }
  }

  private EnergyRange range(Battery battery) {
    int before = reporter.faults();
    EnergyRange lower = end(battery.getEnergy(), battery.getEnergy(), battery.getUpper());
    double least = lower.least();
    double most = end(battery.getUpper(), battery.getEnergy(), battery.getUpper()).most();
    if (least > most && reporter.faults() == before) {
      reporter.report(Code.OUT_OF_RANGE, battery, "Write the smaller battery first.");
    }
    return new EnergyRange(
        Math.min(least, most), Math.max(least, most), lower.volts(), lower.cells());
  }

  private EnergyRange end(Quantity end, Quantity lower, Quantity upper) {
    int cells = quantities.cells(end, lower);
    Quantities.Amount cell = quantities.cell(end, upper);
    return new EnergyRange(cells * cell.value(), cells * cell.value(), cell.volts(), cells);
  }

  private double leak(Quantity share) {
    int before = reporter.faults();
    quantities.share(share);
    if (reporter.faults() == before && quantities.resolve(share).period() == null) {
      String yearly = places.text(share) + " every 1 year";
      reporter.report(
          Code.MISSING_UNIT,
          places.of(share),
          "Say in what time this share is lost, as in '" + yearly + "'.",
          List.of(yearly, places.text(share) + " every 1 month"));
    }
    return quantities.read(share);
  }

  /** A file may give its nodes batteries, whatever the statement says. */
  private void warnIfOnMains(Settings settings) {
    settings
        .get(Mains.class)
        .filter(
            mains ->
                !(mains.eContainer() instanceof NodeFamily family
                    && family.getLayout() instanceof FileLayout))
        .ifPresent(
            mains ->
                settings
                    .all(BatterySetting.class)
                    .forEach(
                        setting ->
                            reporter.report(
                                Code.INEFFECTIVE_SETTING,
                                setting,
                                "This has no effect: it is about a battery, and the node is on"
                                    + " mains.")));
  }
}
