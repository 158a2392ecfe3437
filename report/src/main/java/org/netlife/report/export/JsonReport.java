package org.netlife.report.export;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.netlife.data.diagnostic.Diagnostic;
import org.netlife.data.units.QuantityFormat;
import org.netlife.dsl.compile.Expectation;
import org.netlife.dsl.compile.ParameterValue;
import org.netlife.report.plan.Spending;
import org.netlife.report.text.ResultNotes;
import org.netlife.report.text.UnmetObjectives;
import org.netlife.runner.Answer;
import org.netlife.runner.FailureStudy;
import org.netlife.runner.Fingerprint;
import org.netlife.runner.Outcome;
import org.netlife.solver.Certificate;
import org.netlife.solver.Node;
import org.netlife.solver.Outages;
import org.netlife.solver.Result;

/** The result format of docs/command.md. Fields may be added to it, but never changed. */
public final class JsonReport {
  public static final int FORMAT = 1;

  private final JsonWriter json;
  private final Extent extent;
  private final QuantityFormat figures;

  /** How much is written. */
  private enum Extent {
    /** All but the routes' links, which are most of a large result. */
    FIGURES,
    PLAN,
    CERTIFIED
  }

  private interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  private JsonReport(JsonWriter json, Extent extent, QuantityFormat figures) {
    this.figures = figures;
    this.json = json;
    this.extent = extent;
  }

  /** Writes one line. {@code certified} adds what a stranger needs to check each bound. */
  public static void write(String file, Outcome outcome, boolean certified, Writer out)
      throws IOException {
    JsonWriter json = new JsonWriter(new JsonEscapes(out));
    new JsonReport(
            json, certified ? Extent.CERTIFIED : Extent.PLAN, UnmetObjectives.figuresOf(outcome))
        .outcome(file, outcome);
    json.endObject();
    out.write('\n');
  }

  /** Writes one line, with what was read from the data files. */
  public static void writeCheck(String file, Outcome outcome, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(new JsonEscapes(out));
    new JsonReport(json, Extent.PLAN, UnmetObjectives.figuresOf(outcome)).outcome(file, outcome);
    DataJson.write(outcome.checked().dataFiles().readings(), json);
    json.endObject();
    out.write('\n');
  }

  /** Writes one objective, without its routes' links and its certificate. */
  public static void writeFigures(Answer answer, QuantityFormat figures, JsonWriter json)
      throws IOException {
    json.beginObject();
    new JsonReport(json, Extent.FIGURES, figures).answer(answer);
    json.endObject();
  }

  /** Leaves the object open. */
  private void outcome(String file, Outcome outcome) throws IOException {
    json.beginObject().name("format").value(FORMAT).name("file").value(file);
    objects("diagnostics", outcome.diagnostics(), this::diagnostic);
    if (!outcome.checked().parameters().isEmpty()) {
      objects("parameters", outcome.checked().parameters(), this::parameter);
    }
    if (outcome.answers().isPresent()) {
      if (extent == Extent.CERTIFIED) {
        json.name("fingerprint").value(Fingerprint.ofModel(outcome.checked()).orElse(null));
      }
      objects("objectives", outcome.answers().get(), this::answer);
    }
  }

  private void diagnostic(Diagnostic diagnostic) throws IOException {
    json.name("severity").value(diagnostic.severity());
    json.name("code").value(diagnostic.code().id());
    json.name("line").value(diagnostic.span().line());
    json.name("column").value(diagnostic.span().column());
    json.name("message").value(diagnostic.message());
  }

  private void parameter(ParameterValue parameter) throws IOException {
    json.name("name").value(parameter.name());
    json.name("text").value(parameter.text());
    json.name("set").value(parameter.isSet());
  }

  private void answer(Answer answer) throws IOException {
    Result result = answer.result();
    json.name("name").value(answer.objective().name());
    json.name("method").value(result.method());
    json.name("status").value(lowerCase(result.status()));
    number("value", result.value());
    number("bound", result.bound());
    json.name("proof").value(result.proof().map(JsonReport::lowerCase).orElse(null));
    number("lifetime", result.lifetime());
    objects("flows", result.flows(), this::flow);
    json.name("routes").beginArray();
    for (Result.Flow flow : result.flows()) {
      for (Result.Route route : flow.routes()) {
        route(flow, route);
      }
    }
    json.endArray();
    objects("nodes", result.nodes(), this::node);
    objects("drops", result.drops(), this::drop);
    objects("expectations", answer.objective().expectations(), e -> expectation(e, result));
    if (result.explanation().isPresent()) {
      json.name("explanation").value(result.explanation().get());
    }
    List<String> notes = new ResultNotes(answer, figures).all();
    if (!notes.isEmpty()) {
      array("notes", notes, json::value);
    }
    if (result.shortfall().isPresent()) {
      shortfall(result.shortfall().get());
    }
    if (!result.levels().isEmpty()) {
      objects("levels", result.levels(), this::level);
      json.name("derived").value(result.isDerived());
    }
    if (!result.intervals().isEmpty()) {
      objects("intervals", result.intervals(), this::interval);
    }
    if (result.critical().isPresent()) {
      Result.Critical critical = result.critical().get();
      json.name("critical").beginObject().name("node").value(critical.node().name());
      json.name("to")
          .value(critical.transmission().map(link -> link.to().name()).orElse(null))
          .endObject();
    }
    if (result.cuts().isPresent()) {
      cuts(result.cuts().get());
    }
    if (!answer.outages().isEmpty()) {
      objects("failures", answer.outages(), this::outage);
    }
    Optional<Certificate> certificate =
        extent == Extent.CERTIFIED ? result.certificate() : Optional.empty();
    if (certificate.isPresent()) {
      certificate(certificate.get());
    }
  }

  private void certificate(Certificate certificate) throws IOException {
    json.name("certificate").beginObject();
    if (certificate instanceof Certificate.Levels fair) {
      json.name("argument").value(lowerCase(fair.argument()));
      objects(
          "levels",
          fair.levels(),
          level -> {
            number("value", level.value());
            prices(level.prices());
          });
    } else {
      prices((Certificate.Prices) certificate);
    }
    json.endObject();
  }

  private void prices(Certificate.Prices prices) throws IOException {
    byName("energy", prices.energy());
    byName("airtime", prices.airtime());
    if (!prices.duty().isEmpty()) {
      byName("duty", prices.duty());
    }
    objects(
        "cuts",
        prices.cuts(),
        cut -> {
          json.name("session").value(cut.session());
          array("nodes", cut.nodes(), json::value);
          number("weight", cut.weight());
        });
  }

  private void byName(String name, Map<String, Double> prices) throws IOException {
    json.name(name).beginObject();
    for (Map.Entry<String, Double> price : prices.entrySet()) {
      number(price.getKey(), price.getValue());
    }
    json.endObject();
  }

  private void outage(Outages.Outage outage) throws IOException {
    json.name("node").value(outage.node().name()).name("status").value(lowerCase(outage.status()));
    number("value", outage.value());
    number("bound", outage.bound());
    json.name("single_point").value(FailureStudy.isFatal(outage));
    array("cut_off", outage.cutOff(), node -> json.value(node.name()));
    json.name("unused").value(outage.isUnused());
  }

  private void level(Result.Level level) throws IOException {
    number("value", level.value());
    number("bound", level.bound());
    json.name("proved").value(level.isProved());
    objects("flows", level.flows(), this::identify);
    array("nodes", level.limits(), node -> json.value(node.name()));
  }

  private void interval(Result.Interval interval) throws IOException {
    period(interval);
    objects(
        "links",
        interval.traffic(),
        traffic -> {
          json.name("from")
              .value(traffic.link().from().name())
              .name("to")
              .value(traffic.link().to().name());
          number("rate", traffic.rate());
        });
  }

  private void period(Result.Period period) throws IOException {
    number("from", period.from());
    number("until", period.until());
  }

  private void cuts(Result.Cuts cuts) throws IOException {
    json.name("cuts").beginObject().name("runs").value(cuts.maxFlowRuns());
    number("sparsest", cuts.sparsestCut());
    number("bound", cuts.nonMaxBound().orElse(Double.NaN));
    array("nodes", cuts.bitrateLimited(), node -> json.value(node.name()));
    json.endObject();
  }

  private void flow(Result.Flow flow) throws IOException {
    identify(flow);
    number("rate", flow.rate());
    number("lifetime", flow.lifetime());
  }

  private void route(Result.Flow flow, Result.Route route) throws IOException {
    json.beginObject();
    identify(flow);
    number("share", route.share());
    if (flow.session().isTree()) {
      number("duration", route.share() * flow.lifetime());
      objects(
          "powers",
          List.copyOf(route.sendCosts().entrySet()),
          sender -> {
            json.name("node").value(sender.getKey().name());
            number("power", flow.rate() * sender.getValue());
          });
    }
    if (route.period().isPresent()) {
      period(route.period().get());
    }
    if (extent != Extent.FIGURES) {
      array(
          "links",
          route.links(),
          link -> json.beginArray().value(link.from().name()).value(link.to().name()).endArray());
    }
    json.endObject();
  }

  private void identify(Result.Flow flow) throws IOException {
    json.name("session").value(flow.session().name()).name("source").value(flow.source().name());
  }

  private void node(Result.NodeUse use) throws IOException {
    Node node = use.node();
    json.name("name").value(node.name());
    if (node.position().isPresent()) {
      array("at", node.position().get().coordinates(), this::number);
    } else {
      json.name("at").nullValue();
    }
    number("battery", node.battery());
    number("used", use.used());
    number("exhausted", use.exhausted().orElse(Double.NaN));
    number("price", use.price().orElse(Double.NaN));
    json.name("spent").beginObject();
    for (Result.Drain drain : Result.Drain.values()) {
      number(Spending.nameOf(drain), new Spending(use).energy(drain));
    }
    json.endObject();
  }

  private void drop(Result.Drop drop) throws IOException {
    number("time", drop.time());
    array("nodes", drop.nodes(), node -> json.value(node.name()));
    number("rate", drop.rate());
  }

  private void expectation(Expectation expected, Result result) throws IOException {
    json.name("line").value(expected.span().line()).name("met").value(expected.isMetBy(result));
  }

  private void shortfall(Result.Shortfall lack) throws IOException {
    json.name("shortfall").beginObject().name("kind").value(lowerCase(lack.kind()));
    array("nodes", lack.nodes(), node -> json.value(node.name()));
    array("sessions", lack.sessions(), session -> json.value(session.name()));
    number("factor", lack.factor());
    json.endObject();
  }

  private <T> void objects(String name, List<T> items, ItemWriter<T> fields) throws IOException {
    array(
        name,
        items,
        item -> {
          json.beginObject();
          fields.write(item);
          json.endObject();
        });
  }

  private <T> void array(String name, List<T> items, ItemWriter<T> writer) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      writer.write(item);
    }
    json.endArray();
  }

  private void number(String name, double value) throws IOException {
    json.name(name);
    number(value);
  }

  private void number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.nullValue();
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.value((long) value);
    } else {
      json.value(value);
    }
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
