package org.netlife.dsl.syntax;

import com.google.inject.Singleton;
import java.text.Normalizer;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.netlife.data.diagnostic.Remedy;
import org.netlife.data.text.Words;

/** Turns what was typed into what the EMF model holds, and back. */
@Singleton
public final class TextConverters extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new Converter(TextConverters::bare, this::escape);
  }

  @ValueConverter(rule = "ParameterName")
  public IValueConverter<String> parameterName() {
    return name();
  }

  @ValueConverter(rule = "WordButLinear")
  public IValueConverter<String> wordButLinear() {
    return name();
  }

  @ValueConverter(rule = "ParameterUse")
  public IValueConverter<String> parameterUse() {
    return name();
  }

  @ValueConverter(rule = "MemberId")
  public IValueConverter<String> memberId() {
    return new Converter(TextConverters::bare, Remedy::typedId);
  }

  /** A string has no escapes, so that a Windows path can be pasted. */
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new Converter(TextConverters::unquote, Remedy::typedString);
  }

  @ValueConverter(rule = "Number")
  public IValueConverter<String> number() {
    return new Converter(
        typed -> typed.replace(" ", "").replace(Token.MINUS_SIGN, "-"), UnaryOperator.identity());
  }

  @ValueConverter(rule = "Unit")
  public IValueConverter<String> unit() {
    return new Converter(typed -> lowered(typed.replace(" ", "")), UnaryOperator.identity());
  }

  @ValueConverter(rule = "Superscript")
  public IValueConverter<String> superscript() {
    return new Converter(typed -> lowered(typed).substring(1), UnaryOperator.identity());
  }

  /** m² becomes m^2. */
  private static String lowered(String typed) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      if (Scanner.isRaisedDigit(typed.charAt(i))) {
        plain.append(i > 0 && Scanner.isRaisedDigit(typed.charAt(i - 1)) ? "" : "^");
        plain.append(Normalizer.normalize(typed.substring(i, i + 1), Normalizer.Form.NFKC));
      } else {
        plain.append(typed.charAt(i));
      }
    }
    return plain.toString();
  }

  /** A name without its escape or its quotes. */
  public static String bare(String typed) {
    return Words.composed(typed.startsWith("^") ? typed.substring(1) : unquote(typed));
  }

  private String escape(String name) {
    return GrammarUtil.getAllKeywords(getGrammar()).contains(name) ? "^" + name : name;
  }

  private static String unquote(String typed) {
    boolean quoted = typed.length() > 1 && (typed.startsWith("\"") || typed.startsWith("'"));
    return quoted ? typed.substring(1, typed.length() - 1) : typed;
  }

  private record Converter(UnaryOperator<String> read, UnaryOperator<String> write)
      implements IValueConverter<String> {
    @Override
    public @Nullable String toValue(@Nullable String typed, @Nullable INode node) {
      return typed == null ? null : read.apply(typed);
    }

    @Override
    public String toString(String value) {
      return write.apply(value);
    }
  }
}
