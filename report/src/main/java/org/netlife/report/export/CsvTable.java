package org.netlife.report.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.netlife.data.text.Words;
import org.netlife.report.plan.Forwarding;
import org.netlife.report.plan.LinkLoad;
import org.netlife.report.plan.NodeRoles;
import org.netlife.report.plan.Spending;
import org.netlife.runner.Answer;
import org.netlife.runner.FailureStudy;
import org.netlife.solver.Network;
import org.netlife.solver.Outages.Outage;
import org.netlife.solver.Result;

/** The tables of a plan. Programs read them by column name, so columns are only ever added. */
public enum CsvTable {
  NODES("node,role,x,y,z,battery,used,exhausted,price,send,receive,overhear,sensing,idle,leak"),
  FLOWS("session,source,rate,lifetime,routes"),
  LINKS("from,to,cost,bits,rate"),
  FORWARDING("node,session,from,until,next_hop,share"),
  FAILURES("node,status,value,bound,single_point,cut_off,unused");

  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

  /** A spreadsheet computes a cell that starts with one of these, or with its full-width twin. */
  private static final String FORMULA_SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private final String columns;

  CsvTable(String columns) {
    this.columns = columns;
  }

  /** One table for all objectives, whose name is in the first column. */
  public void write(List<Answer> answers, Writer out) throws IOException {
    out.write("objective," + columns + FORMAT.getRecordSeparator());
    CSVPrinter printer = new CSVPrinter(out, FORMAT);
    for (Answer answer : answers) {
      for (List<Object> row : rows(answer).toList()) {
        printer.print(cell(answer.objective().name()));
        for (Object value : row) {
          printer.print(cell(value));
        }
        printer.println();
      }
    }
    printer.flush();
  }

  private Stream<List<Object>> rows(Answer answer) {
    Network network = answer.objective().problem().network();
    Result result = answer.result();
    return switch (this) {
      case NODES -> {
        NodeRoles roles = new NodeRoles(answer.objective().problem());
        yield result.nodes().stream().map(use -> node(use, roles));
      }
      case FLOWS -> result.flows().stream().map(CsvTable::flow);
      case LINKS -> LinkLoad.all(network, result).stream().map(CsvTable::link);
      case FORWARDING -> Forwarding.rules(network, result).stream().map(CsvTable::rule);
      case FAILURES -> answer.outages().stream().map(CsvTable::outage);
    };
  }

  private static List<Object> node(Result.NodeUse use, NodeRoles roles) {
    List<Object> row = new ArrayList<>(List.of(use.node(), roles.of(use.node())));
    List<Double> at = use.node().position().map(place -> place.coordinates()).orElse(List.of());
    for (int axis = 0; axis < 3; axis++) {
      row.add(axis < at.size() ? at.get(axis) : Double.NaN);
    }
    row.add(use.node().battery());
    row.add(use.used());
    row.add(use.exhausted().orElse(Double.NaN));
    row.add(use.price().orElse(Double.NaN));
    Arrays.stream(Result.Drain.values()).map(new Spending(use)::energy).forEach(row::add);
    return row;
  }

  private static List<Object> flow(Result.Flow flow) {
    return List.of(
        flow.session(), flow.source(), flow.rate(), flow.lifetime(), flow.routes().size());
  }

  private static List<Object> link(LinkLoad load) {
    return List.of(load.link().from(), load.link().to(), load.cost(), load.bits(), load.rate());
  }

  private static List<Object> rule(Forwarding.Rule rule) {
    return List.of(
        rule.node(), rule.session(), rule.from(), rule.until(), rule.nextHop(), rule.share());
  }

  private static List<Object> outage(Outage outage) {
    return List.of(
        outage.node(),
        PlainValues.word(outage.status()),
        outage.value(),
        outage.bound(),
        FailureStudy.isFatal(outage),
        outage.cutOff().size(),
        outage.isUnused());
  }

  private static @Nullable Object cell(Object value) {
    if (value instanceof Number number) {
      String digits = PlainValues.number(number.doubleValue());
      return digits.isEmpty() ? null : new BigDecimal(digits);
    }
    String text = Words.storable(value.toString());
    String start = text.stripLeading();
    return !start.isEmpty() && FORMULA_SIGNS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
