package org.netlife.dsl.compile.radio;

import static org.netlife.dsl.net.NetPackage.Literals.RADIO_BLOCK__BASE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Span;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.Places;
import org.netlife.dsl.compile.context.Settings;
import org.netlife.dsl.net.Bitrate;
import org.netlife.dsl.net.Level;
import org.netlife.dsl.net.Lora;
import org.netlife.dsl.net.Mac;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.net.RadioSetting;
import org.netlife.dsl.net.Setting;
import org.netlife.dsl.net.Transmit;
import org.netlife.dsl.radio.RadioLibrary;

/** The settings of one radio, each in place of the same one of its ready-made base. */
final class RadioSettings {
  private final Places places;
  private final @Nullable RadioBlock block;
  private final List<RadioSetting> ofBase;
  private final Map<Level, Bitrate> levelBitrates;
  private final List<RadioSetting> stated;
  private final Settings own;
  private final Settings all;

  /** The block is null for a ready-made radio that a node names. */
  RadioSettings(Places places, @Nullable RadioBlock block, List<RadioSetting> ofBase) {
    this.places = places;
    this.block = block;
    this.ofBase = ofBase;
    stated = new ArrayList<>(block == null ? List.of() : block.getSettings());
    levelBitrates = findLevelBitrates(stated);
    stated.removeAll(levelBitrates.values());
    foreignMac().ifPresent(stated::remove);
    own = Settings.of(stated);
    all = own.over(ofBase.stream().filter(this::isInherited).toList());
  }

  @Nullable RadioBlock block() {
    return block;
  }

  /** Those that the model states, without the bitrates of levels. */
  Settings own() {
    return own;
  }

  Settings all() {
    return all;
  }

  void requireNoConflicts(Context context) {
    foreignMac()
        .ifPresent(
            mac ->
                context
                    .reporter()
                    .report(
                        Code.MISPLACED_SETTING,
                        mac,
                        "The figures of this ready-made radio hold only for its own MAC. Remove"
                            + " this, or start from another radio."));
    Settings.checked(context, stated);
    own.get(Mac.class).ifPresent(mac -> Settings.checked(context, settingsOf(mac)));
  }

  Collection<Bitrate> levelBitrates() {
    return levelBitrates.values();
  }

  Optional<Bitrate> bitrateOf(Level level) {
    return Optional.ofNullable(levelBitrates.get(level));
  }

  List<RadioSetting> waysToSendOfBase() {
    return ofBase.stream().filter(RadioSettings::isWayToSend).toList();
  }

  static boolean isWayToSend(RadioSetting setting) {
    return setting instanceof Transmit || setting instanceof Level;
  }

  /** Whether a frame may take another time than the radio's bitrate gives. */
  boolean timesVary() {
    return all.has(Mac.class) || !levelBitrates.isEmpty();
  }

  /** A {@code mac} changes only what it names of the base's, if that is the same MAC. */
  Settings ofMac(Mac mac) {
    return Settings.of(settingsOf(mac))
        .over(
            ofBase.stream()
                .filter(mac.eClass()::isInstance)
                .flatMap(base -> settingsOf((Mac) base).stream())
                .toList());
  }

  /**
   * A ready-made radio's settings have no place in the model's text, so its name stands for them.
   */
  Span placeOf(Setting setting) {
    return block != null && RadioLibrary.holds(setting)
        ? places.of(block, RADIO_BLOCK__BASE)
        : places.of(setting);
  }

  /** Another kind of MAC than the base has. */
  private Optional<Mac> foreignMac() {
    return Settings.of(block == null ? List.of() : block.getSettings())
        .get(Mac.class)
        .filter(
            mac ->
                ofBase.stream()
                    .anyMatch(base -> base instanceof Mac && !mac.eClass().isInstance(base)));
  }

  private static List<Setting> settingsOf(Mac mac) {
    return mac.eContents().stream().map(Setting.class::cast).toList();
  }

  /** A formula or a level replaces all of the base's ways to send, and LoRa has no one bitrate. */
  private boolean isInherited(RadioSetting setting) {
    if (isWayToSend(setting)) {
      return !own.has(Transmit.class) && !own.has(Level.class);
    }
    return !(setting instanceof Bitrate && own.has(Lora.class));
  }

  /**
   * A radio's only bitrate is its own, wherever it stands. Of several, each that follows a level is
   * that level's, but that after the last level is the radio's if another level would have none.
   */
  private static Map<Level, Bitrate> findLevelBitrates(List<RadioSetting> stated) {
    long bitrates = stated.stream().filter(Bitrate.class::isInstance).count();
    Map<Level, Bitrate> ofLevel = new LinkedHashMap<>();
    for (int i = 1; i < stated.size() && bitrates > 1; i++) {
      if (stated.get(i - 1) instanceof Level level && stated.get(i) instanceof Bitrate bitrate) {
        ofLevel.put(level, bitrate);
      }
    }
    List<Level> levels = Settings.of(stated).all(Level.class);
    if (ofLevel.size() == bitrates && levels.size() > bitrates) {
      ofLevel.remove(levels.get(levels.size() - 1));
    }
    return ofLevel;
  }
}
