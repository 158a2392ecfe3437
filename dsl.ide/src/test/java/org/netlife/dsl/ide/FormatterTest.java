package org.netlife.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.netlife.dsl.NetStandaloneSetup;
import org.netlife.dsl.ide.edit.Formatter;
import org.netlife.dsl.ide.source.TextEdit;
import org.netlife.dsl.syntax.Lexeme;

class FormatterTest {
  @Test
  void itSetsSpacesAndIndentsAndKeepsCommentsAndTheAuthorsBreaks() {
    String messy =
        """

          // top
        network   N
        {

        radio{transmit 50nJ / bit+1 pJ/bit/m ^ 2*distance ^ 2}
        \tnodes m grid 2 by 2 spacing 1 battery 1J..2J  /* why */ node m [ 1 ]at( - 1 ,+ 2 )mains // wired\s


            /* two
               lines */
           link m[1]<->m[2],
        m[3] delivery 90 %
        // last
        }session s gather from m to m[1]
        rate 1bit/s objective o{maximize lifetime
        expect lifetime>=1 day}\
        """;

    assertThat(format(messy))
        .isEqualTo(
            """
            // top
            network N {
                radio { transmit 50 nJ/bit + 1 pJ/bit/m^2 * distance^2 }
                nodes m grid 2 by 2 spacing 1 battery 1 J .. 2 J /* why */
                node m[1] at (-1, +2) mains // wired

                /* two
                   lines */
                link m[1] <-> m[2],
                    m[3] delivery 90%
                // last
            }
            session s gather from m to m[1]
                rate 1 bit/s
            objective o {
                maximize lifetime
                expect lifetime >= 1 day
            }
            """);
  }

  @Test
  void theExamplesAreFormattedWithEitherLineEnd() {
    for (String example : Texts.examples()) {
      assertThat(format(example)).isEqualTo(example);
      assertThat(format(example.replace("\n", "\r\n"))).isEqualTo(example.replace("\n", "\r\n"));
    }
  }

  @Test
  void anyLayoutKeepsItsModelAndCommentsAndIsFormattedOnce() {
    List<String> gaps = List.of(" ", " ", "\t", "\n", "\n\n\n", " /*c*/ ", " //c\n", "\n/*c*/");
    IParser parser =
        new NetStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      StringBuilder scrambled = new StringBuilder();
      for (Lexeme lexeme : Texts.structure(Texts.examples().get(seed % 4)).reading().lexemes()) {
        if (lexeme.role() != Lexeme.Role.COMMENT) {
          scrambled.append(lexeme.text()).append(gaps.get(random.nextInt(gaps.size())));
        }
      }
      String text = scrambled.toString();

      String formatted = format(text);

      assertThat(formatted).isEqualToIgnoringWhitespace(text).isEqualTo(format(formatted));
      assertThat(model(parser, formatted)).isEqualTo(model(parser, text));
    }
  }

  @Test
  void aTextWithASyntaxErrorIsLeftAlone() {
    assertThat(Formatter.edits(Texts.LANGUAGE, Texts.structure("network   N { node"))).isEmpty();
  }

  /** Every element of the EMF model, with its attributes. */
  private static List<String> model(IParser parser, String text) {
    List<String> elements = new ArrayList<>();
    EObject root = parser.parse(new StringReader(text)).getRootASTElement();
    root.eAllContents()
        .forEachRemaining(element -> elements.add(element.toString().replaceFirst("@\\w+", "")));
    return elements;
  }

  @Test
  void aLevelKeepsItsBitrateOnItsLineAndArgumentsTheirParenthesis() {
    String formatted =
        """
        network N {
            radio {
                level 1 mW + 2 uJ/packet reaches 9 m bitrate 2 Mbit/s
                level 2 mW reaches 20 m
                bitrate 1 Mbit/s
                mac lora(spreading = 7 .. 9, coding = 4/6)
            }
            radio r { transmit 1 + max(distance^2, 2 * distance) }
            link a -> b cost 1 receive 1 + 2
        }
        """;

    assertThat(format(formatted.replaceAll("[(/]", " $0").replace(" + ", "+")))
        .isEqualTo(formatted);
  }

  @Test
  void theGoalForNodesAndAToleranceEachKeepToTheirLine() {
    String messy =
        """
        network N { }
        objective o {
        maximize fair lifetimes of  nodes
        method iterative ( tolerance=0.1 % )
        }
        """;

    assertThat(format(messy).lines())
        .contains("    maximize fair lifetimes of nodes", "    method iterative(tolerance = 0.1%)");
  }

  private static String format(String text) {
    return TextEdit.apply(
        Formatter.edits(Texts.LANGUAGE, Texts.structure(text)).orElseThrow(), text);
  }
}
