package org.netlife.dsl.compile.network;

import java.util.Optional;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.radio.Radios;
import org.netlife.dsl.net.Battery;
import org.netlife.dsl.net.Leaf;
import org.netlife.dsl.net.Mains;
import org.netlife.dsl.net.Place;
import org.netlife.dsl.net.RadioChoice;
import org.netlife.solver.Position;

/** Reads the settings of {@code node} and {@code nodes} statements. */
final class NodeTraitsReader extends CompileStep {
  private final Quantities quantities;
  private final Radios radios;
  private final Batteries batteries;

  NodeTraitsReader(Context context, Quantities quantities, Radios radios, Batteries batteries) {
    super(context);
    this.quantities = quantities;
    this.radios = radios;
    this.batteries = batteries;
  }

  NodeTraits ofNode(Settings settings) {
    settings
        .get(Battery.class)
        .filter(battery -> battery.getUpper() != null)
        .ifPresent(
            range ->
                reporter.report(
                    Code.MISPLACED_SETTING,
                    range,
                    "A range of batteries is for a 'nodes' statement. Give one value."));
    return read(settings, settings.get(Place.class).map(this::position));
  }

  NodeTraits ofFamily(Settings settings) {
    settings
        .get(Place.class)
        .ifPresent(
            at ->
                reporter.report(
                    Code.MISPLACED_SETTING,
                    at,
                    "The layout places these nodes. To move one, write 'node NAME[1] at ...'."));
    return read(settings, Optional.empty());
  }

  private NodeTraits read(Settings settings, Optional<Position> position) {
    Optional<EnergyRange> supply =
        settings.has(Mains.class)
            ? Optional.of(EnergyRange.exactly(Double.POSITIVE_INFINITY))
            : settings.get(Battery.class).map(batteries::of);
    return new NodeTraits(
        position.orElse(null),
        supply.orElse(null),
        settings.get(RadioChoice.class).map(radios::chosenBy).orElse(null),
        settings.has(Leaf.class),
        batteries.traits(settings));
  }

  private Position position(Place place) {
    double x = quantities.read(place.getX());
    double y = quantities.read(place.getY());
    return place.getZ() == null
        ? Position.of(x, y)
        : Position.of(x, y, quantities.read(place.getZ()));
  }
}
