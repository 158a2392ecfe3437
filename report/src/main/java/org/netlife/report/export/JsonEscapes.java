package org.netlife.report.export;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import org.netlife.data.text.Words;

/**
 * Escapes what Gson leaves raw in a string, though it steers a terminal or breaks a line for some
 * readers: U+0085, U+009B and U+202E among others. JSON with no indent has none outside a string.
 */
final class JsonEscapes extends FilterWriter {
  JsonEscapes(Writer out) {
    super(out);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    for (int at = offset; at < offset + length; at++) {
      if (text.charAt(at) > '~') {
        out.write(Words.storable(text.substring(offset, offset + length)));
        return;
      }
    }
    out.write(text, offset, length);
  }
}
