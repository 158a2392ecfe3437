package org.netlife.dsl.compile.radio;

import static org.netlife.data.text.Words.quote;
import static org.netlife.dsl.net.NetPackage.Literals.RADIO_BLOCK__BASE;
import static org.netlife.dsl.net.NetPackage.Literals.RADIO_CHOICE__RADIO;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.Spelling;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.NameSpace;
import org.netlife.dsl.compile.context.Soundness.Block;
import org.netlife.dsl.compile.quantity.Quantities;
import org.netlife.dsl.compile.quantity.UnitRegime;
import org.netlife.dsl.net.NetworkBlock;
import org.netlife.dsl.net.RadioBlock;
import org.netlife.dsl.net.RadioChoice;
import org.netlife.dsl.radio.RadioLibrary;
import org.netlife.dsl.radio.ReadyRadio;

/** The radios of a model, and which of them a {@code using} means. */
public final class Radios extends CompileStep {
  private final UnitRegime regime;
  private final Quantities quantities;
  private final boolean timesVary;
  private final List<RadioBlock> blocks;
  private final NameSpace names;
  private final Map<RadioBlock, DeclaredRadio> declared = new LinkedHashMap<>();
  private final Map<RadioBlock, DeclaredRadio> readyMade = new HashMap<>();
  private final Map<RadioChoice, DeclaredRadio> choices = new LinkedHashMap<>();
  private DeclaredRadio unnamed;

  public Radios(Context context, Quantities quantities, UnitRegime regime, NetworkBlock network) {
    super(context);
    this.regime = regime;
    this.quantities = quantities;
    blocks = network.getRadios();
    Stream<RadioSettings> named =
        EcoreUtil2.getAllContentsOfType(network, RadioChoice.class).stream()
            .map(RadioChoice::getRadio)
            .filter(block -> block != null && RadioLibrary.holds(block))
            .distinct()
            .map(this::inLibrary);
    timesVary =
        Stream.concat(blocks.stream().map(this::settingsOf), named)
            .anyMatch(RadioSettings::timesVary);
    names =
        new NameSpace(
            context, "radio", blocks.stream().filter(block -> block.getName() != null).toList());
    unnamed =
        empty(
            null,
            !soundness.hasLostFrom(Block.NETWORK) && blocks.stream().allMatch(soundness::isIntact));
  }

  public void compile() {
    names.requireUniqueNames();
    for (RadioBlock block : blocks) {
      DeclaredRadio radio = compile(block);
      declared.put(block, radio);
      if (block.getName() == null && requireFirstUnnamed(block)) {
        unnamed = radio;
      }
    }
  }

  /** The radio of every node that names no other. */
  public DeclaredRadio unnamed() {
    return unnamed;
  }

  public DeclaredRadio chosenBy(RadioChoice choice) {
    return choices.computeIfAbsent(choice, this::resolve);
  }

  /** For the costs that links state, which no radio's {@code voltage} serves. */
  public Costs linkCosts() {
    return new Costs(context, new Charges(quantities, Charges.Rule.AS_STATED), timesVary);
  }

  /** Where the model declares it, or first names it. */
  public Span placeOf(DeclaredRadio radio) {
    RadioBlock block = radio.block();
    if (block != null) {
      return block.getBase() == null ? places.heading(block) : places.of(block, RADIO_BLOCK__BASE);
    }
    return choices.entrySet().stream()
        .filter(choice -> choice.getValue().equals(radio))
        .map(choice -> places.of(choice.getKey()))
        .findFirst()
        .orElse(Span.WHOLE_FILE);
  }

  /** In file order. */
  public Collection<DeclaredRadio> declared() {
    return declared.values();
  }

  /** Each {@code using} that has been resolved, with its radio. */
  public Map<RadioChoice, DeclaredRadio> choices() {
    return choices;
  }

  private DeclaredRadio compile(RadioBlock block) {
    if (block.getBase() == null) {
      return compileOwn(block);
    }
    if (requireReadyMadeBase(block)) {
      regime.noteWithUnits(block);
      return compileOwn(block);
    }
    // Its own slips are still worth a word.
    compileOwn(block);
    return empty(block, false);
  }

  private DeclaredRadio compileOwn(RadioBlock block) {
    RadioBlock base = block.getBase();
    return compile(
        settingsOf(block),
        soundness.isIntact(block)
            && !soundness.hasLostFrom(Block.RADIO)
            && (base == null || !base.eIsProxy()));
  }

  private DeclaredRadio compile(RadioSettings settings, boolean whole) {
    return new RadioCompiler(context, quantities, regime, timesVary, settings, whole).compile();
  }

  private DeclaredRadio empty(@Nullable RadioBlock block, boolean isKnown) {
    DeclaredRadio none = compile(new RadioSettings(places, null, List.of()), true);
    return new DeclaredRadio(
        none.voltages(),
        block,
        isKnown,
        none.settings(),
        none.withBase(),
        none.timing(),
        none.sensitivity(),
        none.longestFrame(),
        none.doubt());
  }

  private RadioSettings settingsOf(RadioBlock block) {
    return new RadioSettings(
        places, block, block.getBase() == null ? List.of() : block.getBase().getSettings());
  }

  private RadioSettings inLibrary(RadioBlock block) {
    return new RadioSettings(places, null, block.getSettings());
  }

  private DeclaredRadio resolve(RadioChoice choice) {
    if (!names.requireDeclared(choice, RADIO_CHOICE__RADIO, ReadyRadio::names, NameSpace.DECLARE)) {
      return empty(null, false);
    }
    DeclaredRadio own = declared.get(choice.getRadio());
    if (own != null) {
      return own;
    }
    regime.noteWithUnits(choice);
    return readyMade.computeIfAbsent(choice.getRadio(), block -> compile(inLibrary(block), true));
  }

  private boolean requireReadyMadeBase(RadioBlock block) {
    if (!block.getBase().eIsProxy()) {
      return true;
    }
    String name = places.referredName(block, RADIO_BLOCK__BASE);
    reporter.report(
        Code.UNKNOWN_NAME,
        places.of(block, RADIO_BLOCK__BASE),
        "No ready-made radio is named %s. There are %s."
            .formatted(quote(name), String.join(", ", ReadyRadio.names())),
        Spelling.nearest(name, ReadyRadio.names()).stream().toList());
    return false;
  }

  private boolean requireFirstUnnamed(RadioBlock block) {
    RadioBlock earlier = unnamed.block();
    if (earlier != null && soundness.isIntact(earlier)) {
      reporter.report(
          Code.DUPLICATE_NAME,
          block,
          "Line %s already has a radio with no name. Name this one, and pick it with 'using'."
              .formatted(places.line(earlier)));
    }
    return earlier == null;
  }
}
