package org.netlife.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.netlife.solver.Node;
import org.netlife.solver.Session;

/** What the statements of a network compile to. */
class NetworkTest {
  @Test
  void namesMayBeUnitsNumbersEscapedKeywordsAndLettersOfAnyScript() {
    List<String> names =
        List.of(
            "s",
            "d",
            "m",
            "h",
            "J",
            "e",
            "source",
            "sink",
            "base",
            "gateway",
            "report",
            "17",
            "Ωμέγα",
            "节点",
            "नोड",
            "_x1",
            "^range",
            "links",
            "broadcast");
    StringBuilder statements = new StringBuilder("default battery 5");
    names.forEach(name -> statements.append(" node " + name + " link " + name + " -> z cost 1"));

    assertThat(Models.nodes(statements + " node z"))
        .map(Node::name)
        .startsWith(names.stream().map(name -> name.replace("^", "")).toArray(String[]::new));
  }

  @Test
  void attributesComeInAnyOrder() {
    List<Node> nodes =
        Models.compile(
                """
                network N {
                    node a battery 2 mAh at 1 V at (1, -2.5, .5 km) using r leaf
                    node b leaf using r battery 7.2 J at(1,−2.5,500)
                    radio r { transmit 3 J/bit }
                }
                """)
            .network()
            .nodes();

    assertThat(nodes)
        .hasSize(2)
        .allSatisfy(
            node -> {
              assertThat(node.battery()).isEqualTo(7.2);
              assertThat(place(node)).containsExactly(1.0, -2.5, 500.0);
              assertThat(node.isLeaf()).isTrue();
              assertThat(node.radio().transmitCost(1)).isEqualTo(3);
            });
  }

  @Test
  void aGridGoesRowByRowAndOneMemberCanBeChanged() {
    List<Node> nodes =
        Models.nodes(
            "node g[2] mains nodes g grid 3 by 2 spacing 10 battery 4 node g[6] at (1, 1)");

    assertThat(nodes)
        .map(node -> node.name() + place(node) + node.battery())
        .containsExactly(
            "g[1][0.0, 0.0]4.0",
            "g[2][10.0, 0.0]Infinity",
            "g[3][20.0, 0.0]4.0",
            "g[4][0.0, 10.0]4.0",
            "g[5][10.0, 10.0]4.0",
            "g[6][1.0, 1.0]4.0");
  }

  /** The JDK's SplittableRandom is an independent SplitMix64. */
  @Test
  void aSeedGivesTheDocumentedPlacesAndBatteries() {
    SplittableRandom places = new SplittableRandom(42);
    SplittableRandom batteries = new SplittableRandom(~42L);

    assertThat(Models.nodes("nodes r random 50 in 300 by 0.2 km battery 1..5 seed 42"))
        .hasSize(50)
        .allSatisfy(
            node -> {
              assertThat(place(node))
                  .containsExactly(300 * places.nextDouble(), 200 * places.nextDouble());
              assertThat(node.battery()).isEqualTo(1 + 4 * batteries.nextDouble());
            });
  }

  @Test
  void groupsNestAndExceptAndANodeInBothListsIsOnlyASink() {
    Session session =
        Models.compile(
                """
                network N {
                    radio { transmit 1 }
                    group outer = inner, x, inner except g[2]
                    group inner = g except g[4], g[5]
                    nodes g grid 5 by 1 spacing 1 mains
                    node x at (0, 1) mains
                }
                objective o { maximize lifetime }
                session s gather from outer to g[1], g[5]
                """)
            .objectives()
            .get(0)
            .problem()
            .sessions()
            .get(0);

    assertThat(session.sources()).map(Node::name).containsExactly("g[3]", "x");
    assertThat(session.sinks()).map(Node::name).containsExactly("g[1]", "g[5]");
  }

  @Test
  void aLinkCostsWhatItsSenderPaysDividedByDelivery() {
    assertThat(
            Models.compile(
                    """
                    network N {
                        radio { transmit distance^2 }
                        radio flat { transmit 3 }
                        default battery 1
                        node 1 at (0, 0)
                        node 2 at (3, 4) using flat
                        node 3
                        group pair = 1, 2
                        link 1<->2 delivery 50%
                        link 2->3
                        link 3 -> pair, 3 delivery 80 % cost 8
                    }
                    """)
                .network()
                .statedLinks()
                .orElseThrow())
        .map(link -> link + " " + link.cost())
        .containsExactly("1 -> 2 50.0", "2 -> 1 6.0", "2 -> 3 3.0", "3 -> 1 10.0", "3 -> 2 10.0");
  }

  private static List<Double> place(Node node) {
    return node.position().orElseThrow().coordinates();
  }
}
