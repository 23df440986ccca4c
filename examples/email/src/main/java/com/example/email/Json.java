package com.example.email;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Reads a JSON object in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  static Map<?, ?> resource(String name) {
    return parse(name, Resources.bytes(name));
  }

  static Map<?, ?> file(Path file) {
    try {
      return parse(file.toString(), Files.readAllBytes(file));
    } catch (IOException e) {
      throw new Refusal("cannot read " + file.toAbsolutePath() + ": " + e, e);
    }
  }

  static Map<?, ?> parse(String name, byte[] bytes) {
    try {
      if (MAPPER.readValue(bytes, Object.class) instanceof Map<?, ?> object) {
        return object;
      }
      throw new Refusal(name + ": expected a JSON object.");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null || at.getLineNr() < 1 ? "" : ":" + at.getLineNr();
      throw new Refusal(name + line + ": " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new Refusal(name + ": " + e.getMessage(), e);
    }
  }
}
