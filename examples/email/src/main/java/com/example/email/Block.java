package com.example.email;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A kind of content: its fields, and a template for the web and one for mail. */
record Block(
    String type,
    Form form,
    Template web,
    Template email,
    @Nullable DataSource source,
    Validator validator) {

  /** Looks up more values from those given. What it returns wins, and is checked like the rest. */
  interface DataSource {
    Map<?, ?> fetch(Map<String, Object> values) throws IOException;
  }

  /** A rule that spans fields. It runs once every field is sound. */
  interface Validator {
    void check(Map<String, Object> values, Place place);
  }

  /** A block whose templates are {@code templates/TYPE.web.liquid} and {@code .email.liquid}. */
  static Block of(String type, Field... fields) {
    return of(type, Template.load(type + ".web"), Template.load(type + ".email"), fields);
  }

  static Block of(String type, Template web, Template email, Field... fields) {
    return new Block(type, Form.of(fields), web, email, null, (values, place) -> {});
  }

  Block fetching(DataSource from) {
    return new Block(type, form, web, email, from, validator);
  }

  Block validating(Validator rule) {
    return new Block(type, form, web, email, source, rule);
  }

  /** The values for the templates. They are whole only if no error was added to the place. */
  Map<String, Object> read(Map<?, ?> given, Place place) {
    int before = place.errors().size();
    Map<Object, Object> merged = new LinkedHashMap<>(given);
    if (source != null) {
      Map<String, Object> known = form.readPresent(given, place);
      if (place.errors().size() > before) {
        return known;
      }
      try {
        merged.putAll(source.fetch(known));
      } catch (IOException e) {
        place.error("the data source failed: " + e.getMessage());
        return known;
      }
    }
    Map<String, Object> values = form.read(merged, place);
    if (place.errors().size() == before) {
      validator.check(values, place);
    }
    return values;
  }
}
