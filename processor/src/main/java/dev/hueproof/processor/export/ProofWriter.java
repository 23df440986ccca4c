package dev.hueproof.processor.export;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hueproof.model.Pair;
import dev.hueproof.model.PrunedToken;
import dev.hueproof.model.SolvedMode;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import java.io.IOException;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Writes the proof: every pair, with what was waived and what was pruned. */
final class ProofWriter {
  private static final int FORMAT_VERSION = 1;

  private ProofWriter() {}

  static OutputFile write(SolvedTheme theme) {
    return new OutputFile(theme.name() + ".contrast.json", Json.object(json -> proof(json, theme)));
  }

  private static void proof(JsonGenerator json, SolvedTheme theme) throws IOException {
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("theme", theme.name());
    json.writeArrayFieldStart("modes");
    for (SolvedMode mode : theme.modes()) {
      json.writeString(mode.modeName());
    }
    json.writeEndArray();
    pairs(json, "pairs", theme, false);
    pairs(json, "waived", theme, true);
    json.writeArrayFieldStart("pruned");
    for (PrunedToken pruned : theme.pruned()) {
      json.writeStartObject();
      json.writeStringField("token", pruned.name());
      json.writeStringField("reason", pruned.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void pairs(JsonGenerator json, String name, SolvedTheme theme, boolean waived)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (SolvedToken token : theme.tokens()) {
      for (Pair pair : token.pairs()) {
        String reason = pair.passes() ? null : token.waiver();
        if ((reason != null) == waived) {
          Json.element(json, entry -> pair(entry, pair, reason));
        }
      }
    }
    json.writeEndArray();
  }

  private static void pair(JsonGenerator json, Pair pair, @Nullable String reason)
      throws IOException {
    json.writeStringField("mode", pair.mode().modeName());
    json.writeStringField("foreground", pair.foreground());
    json.writeStringField("background", pair.background());
    json.writeStringField("usage", pair.usage().name());
    cut(json, "required", pair.required().ratio());
    cut(json, "actual", pair.ratio());
    if (pair.required().lc() > 0) {
      cut(json, "requiredLc", pair.required().lc());
      cut(json, "actualLc", pair.lc());
    }
    if (reason != null) {
      json.writeStringField("reason", reason);
    }
  }

  private static void cut(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Json.number(value, RoundingMode.DOWN));
  }
}
