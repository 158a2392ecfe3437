package org.netlife.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netlife.report.export.DotFile;
import org.netlife.report.export.GraphMlFile;
import org.netlife.runner.Answer;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GraphFilesTest {
  @TempDir Path folder;

  @Test
  void graphMlHoldsThePlan() throws Exception {
    String xml = graphMl(Samples.first(Samples.example("two-relays")));

    assertThat(texts(xml, "//node/data[@key='name']"))
        .containsExactly("source", "near", "far", "sink");
    assertThat(texts(xml, "//node/data[@key='battery']")).containsExactly("30", "40");
    assertThat(
            Double.valueOf(
                texts(xml, "//edge[@source='n3'][@target='n4']/data[@key='bits']").get(0)))
        .isCloseTo(20, within(1e-6));
    assertThat(texts(xml, "//key/@id"))
        .doesNotHaveDuplicates()
        .containsAll(texts(xml, "//data/@key"));
  }

  @Test
  void graphvizReadsBothFormatsOfEveryPublishedModel() throws Exception {
    for (Answer answer : Samples.published()) {
      Path dot = Files.writeString(folder.resolve("g.dot"), new DotFile(answer).text());
      Path converted = folder.resolve("converted.dot");
      Tool.run(
          "graphml2gv",
          "-o",
          converted,
          Files.writeString(folder.resolve("g.graphml"), graphMl(answer)));
      long links =
          answer.result().flows().stream()
              .filter(flow -> flow.rate() > 0)
              .flatMap(flow -> flow.routes().stream())
              .flatMap(route -> route.links().stream())
              .map(Object::toString)
              .distinct()
              .count();

      for (Path file : List.of(dot, converted)) {
        // The numbers of nodes and of edges.
        assertThat(Tool.run("gc", "-n", "-e", file))
            .matches("(?s)\\s*" + answer.result().nodes().size() + "\\s+" + links + " .*");
      }
    }
  }

  @Test
  void neatoKeepsTheNodesInTheirPlaces() throws Exception {
    Path dot =
        Files.writeString(
            folder.resolve("g.dot"), new DotFile(Samples.first(Samples.example("valley"))).text());

    // node NAME X Y, for hut (0, 0), ford (150, 40) and mill (290, -30)
    List<Double> xs =
        Tool.run("neato", "-Tplain", dot)
            .lines()
            .filter(line -> line.startsWith("node "))
            .map(line -> Double.valueOf(line.split(" ", -1)[2]))
            .toList();

    assertThat((xs.get(1) - xs.get(0)) / (xs.get(2) - xs.get(0)))
        .isCloseTo(150.0 / 290, within(1e-3));
  }

  @Test
  void namesStayText() throws Exception {
    Answer answer = Samples.first(Samples.oddlyNamed(Samples.ODD_NAMES));
    Path dot = Files.writeString(folder.resolve("g.dot"), new DotFile(answer).text());

    assertThat(texts(graphMl(answer), "//node/data[@key='name']")).containsAll(Samples.ODD_NAMES);
    assertThat(texts(Tool.run("dot", "-Tsvg", dot), "//g[@class='node']/text"))
        .containsAll(Samples.ODD_NAMES);
  }

  @Test
  void whatXmlCannotHoldIsEscaped() throws Exception {
    Answer answer = Samples.first(Samples.oddlyNamed(List.of("a\u0001", "b\uFFFF", "c\uD800")));

    assertThat(texts(graphMl(answer), "//node/data[@key='name']"))
        .containsExactly("a\\u0001", "b\\uffff", "c\\ud800", "sink");
  }

  private static String graphMl(Answer answer) throws Exception {
    StringWriter out = new StringWriter();
    GraphMlFile.write(answer, out);
    return out.toString();
  }

  private static List<String> texts(String xml, String path) throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Object document = parsers.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    NodeList found =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, found.getLength())
        .mapToObj(index -> found.item(index).getTextContent())
        .toList();
  }
}
