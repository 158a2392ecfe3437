package org.netlife.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The published schema, closed to unknown fields so that none can be added without it. */
final class ResultSchema {
  private static final JsonSchema SCHEMA = load();

  private ResultSchema() {}

  static List<String> violations(String json) {
    return SCHEMA.validate(json, InputFormat.JSON).stream().map(Object::toString).toList();
  }

  private static JsonSchema load() {
    try {
      JsonElement schema =
          JsonParser.parseString(Files.readString(Path.of("../docs/result.schema.json")));
      close(schema);
      return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
          .getSchema(schema.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void close(JsonElement schema) {
    if (schema instanceof JsonObject object) {
      object.asMap().values().forEach(ResultSchema::close);
      if (object.has("type") && object.has("properties")) {
        object.addProperty("additionalProperties", false);
      }
    }
  }
}
