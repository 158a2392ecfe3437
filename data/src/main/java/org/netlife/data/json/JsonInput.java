package org.netlife.data.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.netlife.data.diagnostic.InputException;
import org.netlife.data.diagnostic.Limit;
import org.netlife.data.sheet.CellText;
import org.netlife.data.sheet.DataFaults;
import org.netlife.data.sheet.NamedCells;
import org.netlife.data.text.JsonPlace;

/** Gson's streaming reader, with faults that name their line. */
final class JsonInput {
  static final String NO_OBJECT = "Expected an object, such as {\"id\": 1, \"x\": 0, \"y\": 0}.";

  private final JsonReader in;
  private final long linesAbove;

  /** Reads or skips one value. */
  interface Step {
    void take() throws IOException, InputException;
  }

  /** Reads or skips the value of one field. */
  interface Field {
    void take(String name) throws IOException, InputException;
  }

  /** The text must be {@linkplain JsonText#strict strict}. */
  JsonInput(String text, long linesAbove) {
    in = new JsonReader(new StringReader(text));
    this.linesAbove = linesAbove;
  }

  void document(Step whole) throws InputException {
    try {
      whole.take();
      if (!at(JsonToken.END_DOCUMENT)) {
        throw fault("Text follows the end of the JSON.");
      }
    } catch (EOFException e) {
      throw fault(JsonPlace.CUT_SHORT);
    } catch (IOException | NumberFormatException e) {
      throw fault(JsonPlace.MALFORMED);
    }
  }

  JsonToken token() throws IOException {
    return in.peek();
  }

  boolean at(JsonToken token) throws IOException {
    return in.peek() == token;
  }

  void fields(Field field) throws IOException, InputException {
    if (!at(JsonToken.BEGIN_OBJECT)) {
      throw fault(NO_OBJECT);
    }
    in.beginObject();
    while (in.hasNext()) {
      field.take(in.nextName());
    }
    in.endObject();
  }

  void items(Step item) throws IOException, InputException {
    if (!at(JsonToken.BEGIN_ARRAY)) {
      throw fault("Expected a list.");
    }
    in.beginArray();
    while (in.hasNext()) {
      item.take();
    }
    in.endArray();
  }

  /** Any value as a cell. A list or an object is a text that is no number. */
  String scalar() throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
      return CellText.trimmed(in.nextString());
    }
    if (token == JsonToken.BOOLEAN) {
      return Boolean.toString(in.nextBoolean());
    }
    skip();
    return token == JsonToken.NULL
        ? ""
        : token == JsonToken.BEGIN_ARRAY ? NamedCells.LIST : NamedCells.OBJECT;
  }

  List<String> scalars() throws IOException, InputException {
    List<String> values = new ArrayList<>();
    items(
        () -> {
          values.add(scalar());
          if (values.size() > Limit.COLUMNS.most()) {
            DataFaults.require(Limit.COLUMNS, values.size(), line());
          }
        });
    return values;
  }

  void skip() throws IOException {
    in.skipValue();
  }

  long line() {
    return linesAbove + JsonPlace.of(in).span().line();
  }

  InputException fault(String cause) {
    return DataFaults.bad(line(), cause);
  }
}
