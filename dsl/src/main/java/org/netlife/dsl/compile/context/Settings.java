package org.netlife.dsl.compile.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.netlife.data.diagnostic.Code;
import org.netlife.dsl.net.Expect;
import org.netlife.dsl.net.Level;
import org.netlife.dsl.net.NetPackage;
import org.netlife.dsl.net.Setting;

/**
 * The settings of one statement or block, looked up by their class. Of a repeated one, the first
 * counts.
 */
public final class Settings {
  /** The subclasses of each of these exclude each other. */
  private static final List<EClass> CHOICES =
      List.of(
          NetPackage.Literals.SUPPLY,
          NetPackage.Literals.MAC,
          NetPackage.Literals.GOAL,
          NetPackage.Literals.TOPOLOGY_CHOICE);

  private final List<Setting> counted = new ArrayList<>();

  /** Each setting that does not count, with the one that came before it. */
  private final Map<Setting, Setting> repeats = new LinkedHashMap<>();

  private Settings(List<? extends Setting> stated) {
    Map<EClass, Setting> firsts = new HashMap<>();
    for (Setting setting : stated) {
      Setting earlier = firsts.putIfAbsent(kindOf(setting), setting);
      if (earlier == null || setting instanceof Level || setting instanceof Expect) {
        counted.add(setting);
      } else {
        repeats.put(setting, earlier);
      }
    }
  }

  public static Settings of(List<? extends Setting> stated) {
    return new Settings(stated);
  }

  /** For the step that compiles the statement. Any later one takes {@link #of}. */
  public static Settings checked(Context context, List<? extends Setting> stated) {
    Settings settings = of(stated);
    settings.requireNoRepeats(context);
    return settings;
  }

  public <T> Optional<T> get(Class<T> type) {
    for (Setting setting : counted) {
      if (type.isInstance(setting)) {
        return Optional.of(type.cast(setting));
      }
    }
    return Optional.empty();
  }

  /** For those that may repeat. */
  public <T> List<T> all(Class<T> type) {
    return counted.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public boolean has(Class<?> type) {
    return get(type).isPresent();
  }

  /** These settings, with the defaults where they are silent. */
  public Settings over(List<? extends Setting> defaults) {
    return of(Stream.concat(counted.stream(), defaults.stream()).toList());
  }

  private void requireNoRepeats(Context context) {
    Places places = context.places();
    repeats.forEach(
        (repeat, earlier) -> {
          if (context.soundness().isIntact(earlier)) {
            context
                .reporter()
                .report(
                    Code.REPEATED_SETTING,
                    repeat,
                    "Line %s already says '%s'. Keep one of the two."
                        .formatted(places.line(earlier), places.text(earlier)));
          }
        });
  }

  private static EClass kindOf(Setting setting) {
    for (EClass choice : CHOICES) {
      if (choice.isInstance(setting)) {
        return choice;
      }
    }
    return setting.eClass();
  }
}
