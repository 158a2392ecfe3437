package org.netlife.dsl.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.netlife.dsl.parser.antlr.NetParser;

/** The generated parser, fed by {@link Scanner} in place of the generated lexer. */
public final class ScanningParser extends NetParser {
  @Override
  protected TokenSource createLexer(CharStream stream) {
    Map<String, Integer> types = new HashMap<>();
    getTokenDefProvider().getTokenDefMap().forEach((type, terminal) -> types.put(terminal, type));
    return new Tokens(stream, types);
  }

  /** Unlike ANTLR's lexer, the scanner cannot restart in the middle of a comment or a number. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  private static final class Tokens implements TokenSource {
    private final CharStream stream;
    private final Map<String, Integer> types;
    private final Scanner scanner;

    Tokens(CharStream stream, Map<String, Integer> types) {
      this.stream = stream;
      this.types = types;
      scanner = new Scanner(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1));
    }

    @Override
    public CommonToken nextToken() {
      Token token = scanner.next();
      if (token.kind() == Token.Kind.END) {
        return (CommonToken) CommonToken.EOF_TOKEN;
      }
      Integer type = types.getOrDefault(token.asKeyword(), types.get(token.kind().terminal()));
      return new CommonToken(
          stream,
          Objects.requireNonNull(type),
          CommonToken.DEFAULT_CHANNEL,
          token.start(),
          token.end() - 1);
    }

    @Override
    public String getSourceName() {
      return "model";
    }
  }
}
