package org.netlife.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netlife.report.html.Markup;

class MarkupTest {
  @Test
  void textCannotLeaveAnElementOrAnAttribute() {
    assertThat(Markup.escaped("<&\"'>\n")).isEqualTo("&lt;&amp;&quot;&#39;&gt;\\u000a");
  }

  @Test
  void theJoinersOfPersianNamesStay() {
    assertThat(Markup.escaped("a\u200Cb\u202E")).isEqualTo("a\u200Cb\\u202e");
  }

  @Test
  void coordinatesAreRoundedToATenth() {
    assertThat(List.of(1.26, 2.96, -0.01, -0.5))
        .map(Markup::px)
        .containsExactly("1.3", "3", "0", "-0.5");
  }
}
