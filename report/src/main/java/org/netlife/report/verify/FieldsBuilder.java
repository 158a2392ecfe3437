package org.netlife.report.verify;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netlife.data.text.JsonPlace;
import org.netlife.data.units.QuantityFormat;
import org.netlife.report.export.JsonReport;
import org.netlife.runner.Answer;

/**
 * Makes {@link Fields} of one object's tokens, whether they are read or {@link JsonReport} writes
 * them.
 */
final class FieldsBuilder extends JsonWriter {
  private static final JsonPlace NOWHERE = new JsonPlace("");

  private final Supplier<JsonPlace> place;
  private final List<Object> top = new ArrayList<>();
  private final Deque<Consumer<Object>> open = new ArrayDeque<>();
  private String name = "";

  FieldsBuilder(Supplier<JsonPlace> place) {
    super(Writer.nullWriter());
    this.place = place;
    open.push(top::add);
  }

  static Fields figuresOf(Answer answer, QuantityFormat figures) {
    FieldsBuilder builder = new FieldsBuilder(() -> NOWHERE);
    try {
      JsonReport.writeFigures(answer, figures, builder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return builder.built();
  }

  /** The number of objects and lists that are still open. */
  int depth() {
    return open.size() - 1;
  }

  Fields built() {
    return (Fields) top.get(0);
  }

  @Override
  public JsonWriter beginObject() {
    Fields fields = new Fields(new LinkedHashMap<>(), place.get());
    add(fields)
        .open
        .push(
            value -> {
              // Programs differ in which of the two they would read.
              if (fields.values().put(name, value) != null) {
                throw fields.fault(name, "is given twice");
              }
            });
    return this;
  }

  @Override
  public JsonWriter beginArray() {
    List<Object> items = new ArrayList<>(2);
    add(items).open.push(items::add);
    return this;
  }

  @Override
  public JsonWriter endObject() {
    open.pop();
    return this;
  }

  @Override
  public JsonWriter endArray() {
    return endObject();
  }

  @Override
  public JsonWriter name(String next) {
    name = next;
    return this;
  }

  @Override
  public JsonWriter value(@Nullable String text) {
    return add(text == null ? Fields.NULL : text);
  }

  @Override
  public JsonWriter value(boolean flag) {
    return add(flag);
  }

  @Override
  public JsonWriter value(double number) {
    return add(number);
  }

  @Override
  public JsonWriter value(long number) {
    return add((double) number);
  }

  @Override
  public JsonWriter nullValue() {
    return add(Fields.NULL);
  }

  private FieldsBuilder add(Object value) {
    open.element().accept(value);
    return this;
  }
}
