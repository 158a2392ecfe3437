package org.netlife.dsl.compile.quantity;

import static org.netlife.data.text.Words.quote;
import static org.netlife.dsl.net.NetPackage.Literals.QUANTITY__COUNT;
import static org.netlife.dsl.net.NetPackage.Literals.QUANTITY__PARAMETER;
import static org.netlife.dsl.net.NetPackage.Literals.QUANTITY__PERIOD;
import static org.netlife.dsl.net.NetPackage.Literals.QUANTITY__UNIT;
import static org.netlife.dsl.net.NetPackage.Literals.QUANTITY__VOLTAGE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Code;
import org.netlife.data.diagnostic.Span;
import org.netlife.data.text.Words;
import org.netlife.data.units.Units;
import org.netlife.dsl.compile.context.CompileStep;
import org.netlife.dsl.compile.context.Context;
import org.netlife.dsl.compile.context.NameSpace;
import org.netlife.dsl.net.Battery;
import org.netlife.dsl.net.DefaultBattery;
import org.netlife.dsl.net.Model;
import org.netlife.dsl.net.Param;
import org.netlife.dsl.net.Quantity;
import org.netlife.dsl.net.Regulator;
import org.netlife.dsl.net.Spreading;

/** Checks the quantities that name a parameter, and gives each its value. */
public final class ParameterUses extends CompileStep {
  private final Parameters parameters;

  /** A use that has an error, or whose parameter has one, is not among them. */
  private final Map<Quantity, Quantity> valueOfUse = new HashMap<>();

  public ParameterUses(Context context, Parameters parameters) {
    super(context);
    this.parameters = parameters;
  }

  public void bindAll(Model model) {
    List<Quantity> quantities = EcoreUtil2.getAllContentsOfType(model, Quantity.class);
    List<Quantity> uses =
        quantities.stream()
            .filter(each -> each.getParameter() != null)
            .filter(this::requireDeclared)
            .toList();
    quantities.forEach(this::requireNoParameterInValue);
    uses.stream().filter(use -> parameters.hasValue(use.getParameter())).forEach(this::bind);
    parameters.warnOfUnused(uses.stream().map(Quantity::getParameter).collect(Collectors.toSet()));
  }

  ResolvedQuantity resolve(Quantity quantity) {
    Quantity value = valueOfUse.getOrDefault(quantity, quantity);
    return resolve(
        quantity,
        value,
        part ->
            quantity.eIsSet(part)
                ? resolve((Quantity) quantity.eGet(part))
                : brought(quantity, value, part));
  }

  /** A part of a parameter's value, such as its voltage. Such a part has none of its own. */
  private @Nullable ResolvedQuantity brought(Quantity use, Quantity value, EReference part) {
    return value.eIsSet(part) ? resolve(use, (Quantity) value.eGet(part), inner -> null) : null;
  }

  private static ResolvedQuantity resolve(
      Quantity use, Quantity value, Function<EReference, @Nullable ResolvedQuantity> parts) {
    // A value from outside has no text in the model, so its faults are shown at the use.
    Quantity origin = value.eResource() == null ? use : value;
    return new ResolvedQuantity(
        use,
        origin,
        value.getNumber(),
        value.getUnit(),
        parts.apply(QUANTITY__COUNT),
        parts.apply(QUANTITY__VOLTAGE),
        parts.apply(QUANTITY__PERIOD));
  }

  private boolean requireDeclared(Quantity use) {
    if (!use.getParameter().eIsProxy()) {
      return true;
    }
    Span name = places.of(use, QUANTITY__PARAMETER);
    if (Words.isNonFinite(places.text(name))) {
      reporter.report(
          Code.NON_FINITE_NUMBER,
          name,
          "Expected a finite number, but found %s.%s"
              .formatted(
                  quote(places.text(name)),
                  use.eContainer() instanceof Battery
                      ? " For a node with no energy limit, write 'mains'."
                      : ""));
      return false;
    }
    return parameters.names().requireDeclared(use, QUANTITY__PARAMETER, List::of, remedy(use));
  }

  private String remedy(Quantity use) {
    String word = places.text(use).split(" ", -1)[0];
    if (Units.find(word).isPresent()) {
      return " It is a unit, and needs a number before it.";
    }
    if (use.eContainingFeature().equals(QUANTITY__PERIOD)) {
      return " A period is a time, as in 'every 10 s' or 'every hour'.";
    }
    if (use.eContainer() instanceof Regulator) {
      return " A regulator is 'linear', or has an efficiency such as '90%'.";
    }
    if (use.eContainer() instanceof Spreading) {
      return " A spreading factor is a number, as in 'spreading = 12'.";
    }
    return use.eContainer() instanceof Battery || use.eContainer() instanceof DefaultBattery
        ? " " + UnitAdvice.CELL
        : NameSpace.DECLARE;
  }

  /** In a parameter's value the word after "every" parses as a unit, whatever is declared. */
  private void requireNoParameterInValue(Quantity rate) {
    Quantity period = rate.getPeriod();
    if (period == null || period.getParameter() != null) {
      return;
    }
    String word = places.text(period);
    if (parameters.named(word).isPresent()) {
      reporter.report(
          Code.BAD_PARAMETER,
          period,
          "%s is a parameter, and a value names no other. Put 'every %s' where the value is used."
              .formatted(word, word));
    }
  }

  private void bind(Quantity use) {
    Param parameter = use.getParameter();
    Optional<Quantity> set = parameters.setValue(parameter);
    Quantity value = set.orElse(parameter.getValue());
    String explanation =
        "%s is %s%s."
            .formatted(
                parameter.getName(),
                set.isPresent() ? "set to " : "",
                quote(ParameterLiterals.text(value)));
    Optional<String> excess =
        excess(use, value, QUANTITY__COUNT, "count of cells")
            .or(() -> excess(use, value, QUANTITY__VOLTAGE, "voltage"))
            .or(() -> excess(use, value, QUANTITY__PERIOD, "period"))
            .or(() -> excess(use, value, QUANTITY__UNIT, "unit"));
    if (excess.isPresent()) {
      reporter.report(
          Code.WRONG_UNIT, use, explanation + " This place takes no " + excess.get() + ".");
    } else {
      valueOfUse.put(use, value);
      reporter.explainParameter(use, explanation, set.isPresent());
    }
  }

  /** The part in words, if the grammar would not allow it were the value written out at the use. */
  private static Optional<String> excess(
      Quantity use, Quantity value, EStructuralFeature part, String inWords) {
    if (!value.eIsSet(part)) {
      return Optional.empty();
    }
    if (use.eIsSet(part)) {
      return Optional.of("second " + inWords);
    }
    // A use that a program has added was parsed by no rule.
    INode node = NodeModelUtils.getNode(use);
    boolean allowed =
        node == null
            || GrammarUtil.containedAssignments(((RuleCall) node.getGrammarElement()).getRule())
                .stream()
                .anyMatch(assignment -> assignment.getFeature().equals(part.getName()));
    return allowed ? Optional.empty() : Optional.of(inWords);
  }
}
