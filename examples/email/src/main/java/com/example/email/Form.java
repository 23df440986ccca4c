package com.example.email;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a set of fields. A value at fault is reported at its place, and left out. */
record Form(List<Field> fields) {
  static Form of(Field... fields) {
    return new Form(List.of(fields));
  }

  Map<String, Object> read(Map<?, ?> given, Place place) {
    for (Field field : fields) {
      if (field.fallback() == null && isAbsent(given.get(field.name()))) {
        place.at(field.name()).error("a value is required.");
      }
    }
    return readPresent(given, place);
  }

  /** Lets required fields be absent, since a data source may still fill them. */
  Map<String, Object> readPresent(Map<?, ?> given, Place place) {
    List<String> names = fields.stream().map(Field::name).toList();
    for (Object key : given.keySet()) {
      if (!names.contains(key)) {
        place
            .at(key.toString())
            .error("no such field. There are " + String.join(", ", names) + ".");
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields) {
      Object value = isAbsent(given.get(field.name())) ? field.fallback() : given.get(field.name());
      Place here = place.at(field.name());
      try {
        if (value != null) {
          values.put(field.name(), field.type().read(value, here));
        }
      } catch (Refusal e) {
        here.error(e.getMessage());
      }
    }
    return values;
  }

  private static boolean isAbsent(@Nullable Object value) {
    return value == null || (value instanceof String text && text.isBlank());
  }
}
