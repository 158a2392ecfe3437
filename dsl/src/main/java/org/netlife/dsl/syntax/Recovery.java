package org.netlife.dsl.syntax;

import static org.netlife.data.text.Words.quote;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.netlife.data.text.SourceText;
import org.netlife.dsl.syntax.Blocks.Block;
import org.netlife.dsl.syntax.Token.Kind;

/**
 * Reads a text with syntax errors, statement by statement. It decides to which block each belongs,
 * and leaves the closing braces to {@link OpenBlocks} and the statement to {@link Mending}.
 */
final class Recovery {
  private final SourceText source;
  private final GrammarAutomaton grammar;
  private final Blocks blocks;
  private final Tokens tokens;
  private final Salvage salvage = new Salvage();
  private final RecoveryLog log;
  private final OpenBlocks open;
  private int at;

  /** Where the statement before this one starts. */
  private int lastStart;

  /** Whether a radio with no braces has just been read. */
  private boolean afterReadyRadio;

  Recovery(SourceText source, GrammarAutomaton grammar, Blocks blocks) {
    this.source = source;
    this.grammar = grammar;
    this.blocks = blocks;
    tokens = new Tokens(source);
    log = new RecoveryLog(source, salvage);
    open = new OpenBlocks(source, tokens, log, blocks.preamble());
  }

  Salvage run() {
    tokens.noise().forEach(salvage::report);
    while (tokens.get(at).kind() != Kind.END && !log.isFull()) {
      if (tokens.get(at).is("}")) {
        closingBrace();
      } else if (!step()) {
        return Salvage.ofNothing(salvage.errors().get(0));
      }
    }
    boolean unread = log.isFull() || tokens.isCutShort();
    if (unread) {
      blocks.around(open.innermost()).forEach(salvage::noteLoss);
      salvage.noteUnread();
    }
    open.closeAll(at, unread);
    if (open.innermost().equals(blocks.preamble())) {
      if (salvage.errorCount() == 0) {
        log.report(
            tokens.pointBefore(at),
            "There is no network. " + Usage.contentOf(open.innermost()),
            List.of());
      }
      log.guess("network " + Salvage.standIn(0) + " { }", source.text().length());
      salvage.noteLoss(blocks.network());
    }
    // With no error, a guess would be solved in place of the user's model.
    if (salvage.errorCount() == 0) {
      throw new IllegalStateException("the recovery found no error in a text that has one");
    }
    return salvage;
  }

  /** False if the text has turned out to be no model at all. */
  private boolean step() {
    Block block = open.innermost();
    Boundaries boundaries = new Boundaries(tokens, grammar, blocks, block);
    Block home =
        boundaries.opener(at).flatMap(keyword -> blocks.homeOf(keyword, block)).orElse(block);
    boolean exact = grammar.isKeyword(tokens.get(at));
    if (exact && !home.equals(block) && isRespelt(boundaries)) {
      home = block;
    }
    if (block.level() > 0 && block.liesIn(home) && open.isUnclosed(at)) {
      open.closeUnclosed(at, false);
      afterReadyRadio = false;
    } else if (home.equals(block) || !exact || log.hasGivenUp(tokens.line(at))) {
      return statement(boundaries)
          || !open.innermost().equals(blocks.preamble())
          || tokens.mentionsNetwork();
    } else if (home.level() == block.level() + 1 && canOpen(home) && !continuesNodeOrLink()) {
      openUnopened(home);
    } else {
      loseMisplaced(home);
    }
    return true;
  }

  /** As in "link a -> b acknowledged", where no radio's heading is missing. */
  private boolean continuesNodeOrLink() {
    return !tokens.startsLine(at)
        && tokens.startsLine(lastStart)
        && tokens.get(lastStart).text().matches("nodes?|links?");
  }

  /** As "session" for "sessions": a keyword of another block that is a slip for one of this. */
  private boolean isRespelt(Boundaries boundaries) {
    Block block = open.innermost();
    return !Usage.meantBy(tokens.get(at), block.openers()).isEmpty()
        && new Mending(source, grammar, block, tokens.between(at, boundaries.end(at)))
            .run()
            .repaired();
  }

  /** False if it is lost. */
  private boolean statement(Boundaries boundaries) {
    Block block = open.innermost();
    int end = boundaries.end(at);
    List<Token> typed = tokens.between(at, end);
    Mending.Result result = new Mending(source, grammar, block, typed).run();
    List<Token> kept = result.tokens();
    boolean braced = typed.get(typed.size() - 1).is("{");
    Optional<Block> inner =
        braced && boundaries.opener(at).isEmpty() ? boundaries.innerAt(end) : Optional.empty();
    if (inner.filter(each -> canOpen(each) && !opens(kept, each)).isPresent()) {
      openUnderOtherWord(inner.get(), end);
      return true;
    }
    if (!result.errors().isEmpty()) {
      result.errors().forEach(log::report);
      log.noteGuess(typed, result, block);
    }
    kept.forEach(log::keep);
    int start = at;
    lastStart = start;
    at = end;
    afterReadyRadio = !kept.isEmpty() && kept.get(0).is("radio") && !braced;
    if (!kept.isEmpty() && kept.get(kept.size() - 1).is("{")) {
      enter(blocks.entered(block.between().after(kept)), start, braced);
    } else if (braced && kept.isEmpty() && tokens.closersAhead(end) > open.bracedDepth()) {
      // The block of a heading that could not be read is lost with it.
      at = tokens.closerOf(end - 1) + 1;
      log.lose(tokens.between(end, at), block);
    }
    return !kept.isEmpty();
  }

  private boolean opens(List<Token> heading, Block inner) {
    return !heading.isEmpty() && heading.get(0).is(inner.keyword());
  }

  /** The statements of a block tell its kind, whatever its heading says. */
  private void openUnderOtherWord(Block inner, int end) {
    String keyword = inner.keyword();
    log.report(
        tokens.span(at),
        "Expected '%s', but found %s.".formatted(keyword, quote(tokens.get(at).text())),
        List.of(keyword));
    guessHeading(inner);
    enter(inner, at, true);
    at = end;
  }

  private void guessHeading(Block inner) {
    String name = inner.keyword().equals("study") ? "" : Salvage.standIn(at);
    log.guess(inner.keyword() + " " + name + " {", tokens.get(at).start());
  }

  private void loseMisplaced(Block home) {
    int end = new Boundaries(tokens, grammar, blocks, home).end(at);
    if (tokens.get(end - 1).is("{") && tokens.closerOf(end - 1) > 0) {
      end = tokens.closerOf(end - 1) + 1;
    }
    String message =
        tokens.get(at).is("network")
            ? "A file holds one network."
            : "%s belongs %s. Move it there."
                .formatted(quote(tokens.get(at).text()), placeOf(home));
    log.report(tokens.span(at), message, List.of());
    log.lose(tokens.between(at, end), home);
    salvage.noteLoss(Objects.requireNonNullElse(home.parent(), home));
    at = end;
  }

  private static String placeOf(Block home) {
    return home.level() == 0
        ? "after the network, outside every block"
        : "between the braces of %s %s"
            .formatted(
                switch (home.keyword()) {
                  case "network" -> "the";
                  case "objective" -> "an";
                  default -> "a";
                },
                home.keyword());
  }

  /** A file has one network, and it comes first. */
  private boolean canOpen(Block inner) {
    Block block = open.innermost();
    return inner.equals(blocks.network())
        ? block.equals(blocks.preamble())
            && tokens.between(at, tokens.count()).stream().noneMatch(t -> t.is("network"))
        : block.equals(inner.parent());
  }

  /** For a statement whose block has no heading, or no brace. */
  private void openUnopened(Block inner) {
    if (afterReadyRadio) {
      log.report(
          tokens.pointBefore(at), "Expected '{' before the radio's settings.", List.of(" {"));
      log.guess("{", tokens.get(at - 1).end());
    } else {
      log.report(
          tokens.span(at),
          "%s belongs %s, as in '%s'."
              .formatted(
                  quote(tokens.get(at).text()),
                  placeOf(inner),
                  Usage.example(Scanner.standingFor(inner.keyword(), 0, 0)).orElseThrow()),
          List.of());
      guessHeading(inner);
      salvage.noteLoss(open.innermost());
      salvage.noteLoss(inner);
    }
    enter(inner, at, false);
  }

  private void enter(Block inner, int start, boolean braced) {
    open.enter(inner, start, braced);
    afterReadyRadio = false;
  }

  private void closingBrace() {
    Block before = open.innermost();
    if (open.takeCloser(at)) {
      at++;
    }
    afterReadyRadio &= open.innermost().equals(before);
  }
}
