package dev.hueproof.processor.studio.server;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Optional;

/** Reads the bodies of requests strictly, and writes replies. */
final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));

  private Json() {}

  static <T> T parse(byte[] body, Class<T> type, String what) throws IOException {
    try {
      return Optional.ofNullable(MAPPER.readValue(body, type))
          .orElseThrow(() -> new HttpException(400, "This is not " + what + "."));
    } catch (JsonProcessingException e) {
      throw new HttpException(400, "This is not " + what + ": " + e.getOriginalMessage());
    }
  }

  static Reply reply(Object value) throws IOException {
    return new Reply(200, "application/json", MAPPER.writeValueAsBytes(value));
  }
}
