package org.netlife.report.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.netlife.report.plan.LinkLoad;
import org.netlife.report.plan.NodeRoles;
import org.netlife.report.plan.Spending;
import org.netlife.runner.Answer;
import org.netlife.solver.Network;
import org.netlife.solver.Node;
import org.netlife.solver.Position;
import org.netlife.solver.Result;

/** The solved network in GraphML: every node, and the links in use. */
public final class GraphMlFile {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final XmlOutput xml;
  private final Answer answer;
  private final Network network;

  private GraphMlFile(XmlOutput xml, Answer answer) {
    this.xml = xml;
    this.answer = answer;
    network = answer.objective().problem().network();
  }

  public static void write(Answer answer, Writer out) throws IOException {
    XmlOutput.document(out, xml -> new GraphMlFile(xml, answer).graph());
  }

  private void graph() throws XMLStreamException {
    xml.open("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
    keys("graph", "string", "objective", "status");
    keys("graph", "double", "value");
    keys("node", "string", "name", "role");
    keys("node", "double", "x", "y", "z", "battery", "used", "exhausted", "price");
    for (Result.Drain drain : Result.Drain.values()) {
      keys("node", "double", Spending.nameOf(drain));
    }
    keys("edge", "double", "cost", "bits", "rate");
    xml.open("graph", "edgedefault", "directed");
    data("objective", answer.objective().name());
    data("status", PlainValues.word(answer.result().status()));
    data("value", answer.result().value());
    NodeRoles roles = new NodeRoles(answer.objective().problem());
    for (Result.NodeUse use : answer.result().nodes()) {
      node(use, roles);
    }
    for (LinkLoad load : LinkLoad.all(network, answer.result())) {
      xml.open("edge", "source", id(load.link().from()), "target", id(load.link().to()));
      data("cost", load.cost());
      data("bits", load.bits());
      data("rate", load.rate());
      xml.close();
    }
    xml.close();
    xml.close();
  }

  private void node(Result.NodeUse use, NodeRoles roles) throws XMLStreamException {
    Node node = use.node();
    xml.open("node", "id", id(node));
    data("name", node.name());
    data("role", roles.of(node));
    List<Double> at = node.position().map(Position::coordinates).orElse(List.of());
    for (int axis = 0; axis < at.size(); axis++) {
      data(AXES.get(axis), at.get(axis));
    }
    data("battery", node.battery());
    data("used", use.used());
    data("exhausted", use.exhausted().orElse(Double.NaN));
    data("price", use.price().orElse(Double.NaN));
    for (Result.Drain drain : Result.Drain.values()) {
      data(Spending.nameOf(drain), new Spending(use).energy(drain));
    }
    xml.close();
  }

  private void keys(String owner, String type, String... names) throws XMLStreamException {
    for (String name : names) {
      xml.leaf("key", "", "id", name, "for", owner, "attr.name", name, "attr.type", type);
    }
  }

  private void data(String key, double value) throws XMLStreamException {
    if (Double.isFinite(value)) {
      data(key, PlainValues.number(value));
    }
  }

  private void data(String key, String value) throws XMLStreamException {
    xml.leaf("data", value, "key", key);
  }

  /** GraphML's ids cannot hold the brackets of a member's name. */
  private String id(Node node) {
    return "n" + (network.indexOf(node) + 1);
  }
}
