package org.netlife.report.export;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.netlife.data.FileSummary;
import org.netlife.dsl.compile.DataFiles;

/** The field {@code data} of a check's JSON: what each statement read from its file. */
final class DataJson {
  private DataJson() {}

  static void write(List<DataFiles.Reading> readings, JsonWriter json) throws IOException {
    if (readings.isEmpty()) {
      return;
    }
    json.name("data").beginArray();
    for (DataFiles.Reading reading : readings) {
      FileSummary read = reading.summary();
      json.beginObject()
          .name("file")
          .value(reading.name())
          .name("line")
          .value(reading.place().line());
      json.name("summary").value(read.sentence()).name("nodes").value(read.nodes());
      if (read.links().isPresent()) {
        json.name("links").value(read.links().getAsInt());
      }
      json.name("columns").beginObject();
      for (Map.Entry<String, String> role : read.columns().entrySet()) {
        json.name(role.getKey()).value(role.getValue());
      }
      json.endObject().name("unread").beginArray();
      for (String title : read.unread()) {
        json.value(title);
      }
      json.endArray().name("extent").beginArray();
      for (double side : read.extent()) {
        json.value(side);
      }
      json.endArray().endObject();
    }
    json.endArray();
  }
}
