package dev.hueproof.processor.export.report;

import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.PrunedToken;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.processor.export.common.JsonWriter;
import org.jspecify.annotations.Nullable;

/** Writes the proof as JSON: every measured pair, the waived pairs and the pruned tokens. */
public final class ContrastFile {
  private static final int FORMAT_VERSION = 1;

  private ContrastFile() {}

  /** The text of {@code acme.contrast.json}. */
  public static String write(SolvedTheme theme) {
    JsonWriter json =
        new JsonWriter().name("formatVersion").literal(Integer.toString(FORMAT_VERSION));
    json.name("theme").string(theme.name());
    json.name("modes").beginArray();
    for (SolvedMode mode : theme.modes()) {
      json.string(mode.modeName());
    }
    json.endArray();
    pairs(json, "pairs", theme, false);
    pairs(json, "waived", theme, true);
    json.name("pruned").beginArray();
    for (PrunedToken pruned : theme.pruned()) {
      json.beginObject();
      json.name("token").string(pruned.name());
      json.name("reason").string(pruned.reason());
      json.endObject();
    }
    return json.endArray().finish();
  }

  private static void pairs(JsonWriter json, String name, SolvedTheme theme, boolean waived) {
    json.name(name).beginArray();
    for (SolvedToken token : theme.tokens()) {
      for (Pair pair : token.pairs()) {
        String reason = pair.passes() ? null : token.waiver();
        if ((reason != null) == waived) {
          pair(json.beginObject(), pair, reason);
          json.endObject();
        }
      }
    }
    json.endArray();
  }

  private static void pair(JsonWriter json, Pair pair, @Nullable String reason) {
    json.name("mode").plainString(pair.mode().modeName());
    json.name("foreground").plainString(pair.foreground());
    json.name("background").plainString(pair.background());
    json.name("usage").plainString(pair.usage().name());
    json.name("required").truncated(pair.required().ratio());
    json.name("actual").truncated(pair.ratio());
    if (pair.required().lc() > 0) {
      json.name("requiredLc").truncated(pair.required().lc());
      json.name("actualLc").truncated(pair.lc());
    }
    if (reason != null) {
      json.name("reason").string(reason);
    }
  }
}
