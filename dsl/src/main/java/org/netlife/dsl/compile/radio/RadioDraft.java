package org.netlife.dsl.compile.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netlife.solver.Cost;
import org.netlife.solver.Radio;

/** The figures of a radio that its MAC may still change. */
final class RadioDraft {
  /** The part of the formula that does not grow with distance. Null if there is no formula. */
  @Nullable Cost transmit;

  List<Radio.Slope> slopes = new ArrayList<>();
  List<PowerLevel> levels = new ArrayList<>();
  Cost receive = Cost.FREE;
  @Nullable Cost miss;
  @Nullable Cost overhear;
  double idle;
  double header;
  boolean acknowledged;
  double range = Double.POSITIVE_INFINITY;
  double bitrate = Double.POSITIVE_INFINITY;
  @Nullable DoubleUnaryOperator timeOnAir;
  @Nullable TschMote tsch;

  /** In bits, at the level that carries most. */
  double longestFrame = Double.POSITIVE_INFINITY;

  void changeCosts(UnaryOperator<Cost> change) {
    transmit = transmit == null ? null : change.apply(transmit);
    slopes.replaceAll(slope -> new Radio.Slope(change.apply(slope.factor()), slope.exponent()));
    levels.replaceAll(level -> level.costing(change.apply(level.cost())));
    receive = change.apply(receive);
    miss = miss == null ? null : change.apply(miss);
    overhear = overhear == null ? null : change.apply(overhear);
  }

  Radio.Builder builder() {
    Radio.Builder radio = Radio.builder().receive(receive).idle(idle).header(header);
    Optional.ofNullable(transmit).ifPresent(radio::transmit);
    slopes.forEach(slope -> radio.slope(slope.factor(), slope.exponent()));
    levels.forEach(level -> radio.level(level.build()));
    Optional.ofNullable(miss).ifPresent(radio::miss);
    Optional.ofNullable(overhear).ifPresent(radio::overhear);
    Optional.ofNullable(timeOnAir).ifPresent(radio::timeOnAir);
    if (acknowledged) {
      radio.acknowledged();
    }
    if (Double.isFinite(range)) {
      radio.range(range);
    }
    if (Double.isFinite(bitrate)) {
      radio.bitrate(bitrate);
    }
    return radio;
  }
}
