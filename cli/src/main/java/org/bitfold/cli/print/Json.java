package org.bitfold.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object of objects, maps, lists, strings and numbers. Its keys keep their order. */
public final class Json {
  final Map<String, Object> fields = new LinkedHashMap<>();

  public Json with(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  /** Prints an array, in ASCII. */
  public static void print(List<Json> objects) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(text)) {
      write(objects, json.useDefaultPrettyPrinter());
    }
    Terminal.print(text + "\n");
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Json object) {
      write(object.fields, json);
    } else if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> array) {
      json.writeStartArray();
      for (Object element : array) {
        write(element, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
