package org.netlife.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Models to build, and a reader for their test reports. */
final class Models {
  /** A battery of 100 at a cost of 2 lasts for 50. */
  static final String PASSING =
      """
      network N {
          node a battery 100
          node b mains
          link a -> b cost 2
      }
      session s unicast from a to b for 80
      objective life {
          maximize lifetime
          expect lifetime >= 50
      }
      """;

  static final String BROKEN = PASSING.replace("to b", "to c");
  static final String MISSED = PASSING.replace(">= 50", ">= 51");
  static final String INFEASIBLE = PASSING.replace("maximize lifetime", "sustain");
  static final String WITH_IDLE =
      PASSING.replace("node a", "radio { idle 98 } node a").replace(">= 50", ">= 0.5");
  static final String WARNED = PASSING.replace("node b mains", "node b mains node idler mains");

  /** The same lifetime, with the distance in a data file. */
  static final String WITH_DATA =
      """
      network N {
          radio { transmit distance^1 }
          nodes n from "data/places.csv" battery 100
      }
      session s unicast from n[1] to n[2]
      objective life { maximize lifetime }
      """;

  static final String PLACES = "id,x,y\n1,0,0\n2,2,0\n";

  private Models() {}

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** The suite's counts, and then each test with its failure or error. */
  static List<String> tests(Path report) throws Exception {
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    NodeList cases = suite.getElementsByTagName("testcase");
    String counts =
        "%s: %s tests, %s failures, %s errors"
            .formatted(
                suite.getAttribute("name"),
                suite.getAttribute("tests"),
                suite.getAttribute("failures"),
                suite.getAttribute("errors"));
    return IntStream.range(-1, cases.getLength())
        .mapToObj(index -> index < 0 ? counts : describe((Element) cases.item(index)))
        .toList();
  }

  private static String describe(Element test) {
    Element problem = (Element) test.getElementsByTagName("*").item(0);
    return test.getAttribute("name")
        + (problem == null
            ? ""
            : " / " + problem.getTagName() + " " + problem.getAttribute("type"));
  }
}
