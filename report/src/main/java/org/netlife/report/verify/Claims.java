package org.netlife.report.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.netlife.report.export.JsonReport;
import org.netlife.solver.Certificate;
import org.netlife.solver.Result;
import org.netlife.solver.StatedResult;
import org.netlife.solver.StatedResult.FlowName;

/** Reads what one objective of a stored result claims. It is the reverse of {@link JsonReport}. */
final class Claims {
  /**
   * The fields that it reads, by the field that holds them. The solver's check answers for them.
   */
  static final Map<String, Set<String>> READ =
      Map.of(
          "objectives",
          Set.of(
              "name",
              "method",
              "status",
              "value",
              "bound",
              "proof",
              "levels",
              "shortfall",
              "certificate"),
          "routes",
          Set.of("links"),
          "nodes",
          Set.of("at", "battery", "price"));

  private Claims() {}

  static StatedResult of(Fields objective) {
    return new StatedResult(
        objective.text("method"),
        objective.word("status", Result.Status.values()),
        objective.limit("value"),
        objective.limit("bound"),
        optional(objective, "proof", name -> objective.word(name, Result.Proof.values())),
        each(objective, "flows", Claims::flow),
        each(objective, "routes", Claims::route),
        each(objective, "nodes", Claims::node),
        objective.has("levels") ? each(objective, "levels", Claims::level) : List.of(),
        optional(objective, "shortfall", objective::object).map(Claims::shortfall),
        optional(objective, "certificate", objective::object).map(Claims::certificate));
  }

  private static FlowName nameOf(Fields flow) {
    return new FlowName(flow.text("session"), flow.text("source"));
  }

  private static StatedResult.Flow flow(Fields flow) {
    return new StatedResult.Flow(nameOf(flow), flow.limit("rate"), flow.limit("lifetime"));
  }

  private static StatedResult.Route route(Fields route) {
    return new StatedResult.Route(
        nameOf(route),
        route.number("share"),
        route.list("links", link -> hop(route, link)),
        route.has("from") || route.has("until")
            ? Optional.of(new StatedResult.Period(route.number("from"), route.limit("until")))
            : Optional.empty());
  }

  private static StatedResult.Hop hop(Fields route, Object link) {
    if (link instanceof List<?> ends
        && ends.size() == 2
        && ends.get(0) instanceof String from
        && ends.get(1) instanceof String to) {
      return new StatedResult.Hop(from, to);
    }
    throw route.fault("links", "must be a list of pairs of names");
  }

  private static StatedResult.NodeUse node(Fields node) {
    return new StatedResult.NodeUse(
        node.text("name"),
        node.has("at")
            ? node.list("at", each -> node.as(Double.class, "at", each, "a list of numbers"))
            : List.of(),
        node.limit("battery"),
        node.has("price") ? OptionalDouble.of(node.number("price")) : OptionalDouble.empty());
  }

  private static StatedResult.Level level(Fields level) {
    return new StatedResult.Level(
        level.limit("value"),
        level.flag("proved"),
        level.has("bound") ? level.number("bound") : Double.POSITIVE_INFINITY,
        each(level, "flows", Claims::nameOf),
        level.texts("nodes"));
  }

  private static StatedResult.Shortfall shortfall(Fields lack) {
    return new StatedResult.Shortfall(
        lack.word("kind", Result.Shortfall.Kind.values()),
        lack.texts("nodes"),
        lack.texts("sessions"),
        lack.limit("factor"));
  }

  private static Certificate certificate(Fields certificate) {
    return certificate.has("levels")
        ? new Certificate.Levels(
            certificate.word("argument", Certificate.Argument.values()),
            each(
                certificate,
                "levels",
                level -> new Certificate.Level(level.number("value"), prices(level))))
        : prices(certificate);
  }

  private static Certificate.Prices prices(Fields prices) {
    return new Certificate.Prices(
        byName(prices.object("energy")),
        byName(prices.object("airtime")),
        prices.has("duty") ? byName(prices.object("duty")) : Map.of(),
        each(
            prices,
            "cuts",
            cut ->
                new Certificate.Cut(
                    cut.text("session"), cut.texts("nodes"), cut.number("weight"))));
  }

  private static Map<String, Double> byName(Fields prices) {
    Map<String, Double> byName = new LinkedHashMap<>();
    prices.values().keySet().forEach(node -> byName.put(node, prices.number(node)));
    return byName;
  }

  private static <T> List<T> each(Fields holder, String name, Function<Fields, T> reader) {
    return holder.objects(name).stream().map(reader).toList();
  }

  private static <T> Optional<T> optional(Fields holder, String name, Function<String, T> reader) {
    return holder.has(name) ? Optional.of(reader.apply(name)) : Optional.empty();
  }
}
