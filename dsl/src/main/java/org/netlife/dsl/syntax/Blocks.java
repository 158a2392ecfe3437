package org.netlife.dsl.syntax;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.syntax.GrammarAutomaton.State;

/** The kinds of block, and which statements each holds. */
@Singleton
final class Blocks {
  private final Block top;
  private final Block preamble;
  private final Block network;
  private final List<Block> braced;

  /**
   * A kind of block.
   *
   * @param keyword that opens it; empty outside all braces
   * @param between the state between two of its statements
   * @param parent where its closing brace leads
   */
  record Block(String keyword, State between, @Nullable Block parent, int level) {
    /** The keywords that open its statements. */
    List<String> openers() {
      return between.keywords();
    }

    boolean liesIn(Block outer) {
      return parent != null && (parent.equals(outer) || parent.liesIn(outer));
    }
  }

  @Inject
  Blocks(GrammarAutomaton grammar) {
    State inNetwork = grammar.start().afterText("network n {");
    top = new Block("", inNetwork.afterText("}"), null, 0);
    preamble = new Block("", grammar.start(), top, 0);
    network = new Block("network", inNetwork, top, 1);
    braced =
        List.of(
            network,
            new Block("radio", inNetwork.afterText("radio {"), network, 2),
            new Block("objective", top.between().afterText("objective o {"), top, 1),
            new Block("study", top.between().afterText("study {"), top, 1));
  }

  /** Above the network, where only parameters stand. */
  Block preamble() {
    return preamble;
  }

  Block network() {
    return network;
  }

  Optional<Block> openedBy(String keyword) {
    return braced.stream().filter(block -> block.keyword().equals(keyword)).findFirst();
  }

  /** The block whose opening brace has led to this state. */
  Block entered(State state) {
    return braced.stream()
        .filter(block -> block.openers().equals(state.keywords()))
        .findFirst()
        .orElseThrow();
  }

  /** The block in which this keyword opens a statement: {@code here}, or else the nearest. */
  Optional<Block> homeOf(String keyword, Block here) {
    return around(here).filter(block -> block.openers().contains(keyword)).findFirst();
  }

  /** Every kind of block, from {@code here} outward and then the rest. */
  Stream<Block> around(Block here) {
    return Stream.concat(
        Stream.iterate(here, Objects::nonNull, Block::parent),
        Stream.concat(braced.stream(), Stream.of(preamble)));
  }
}
