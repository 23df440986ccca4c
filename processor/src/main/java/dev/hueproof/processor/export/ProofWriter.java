package dev.hueproof.processor.export;

import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.PrunedToken;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import org.jspecify.annotations.Nullable;

/** Writes the proof: every pair, with what was waived and what was pruned. */
final class ProofWriter {
  private static final int FORMAT_VERSION = 1;

  private ProofWriter() {}

  static OutputFile write(SolvedTheme theme) {
    return new OutputFile(theme.name() + ".contrast.json", proof(theme));
  }

  private static String proof(SolvedTheme theme) {
    Json json = new Json().name("formatVersion").literal(Integer.toString(FORMAT_VERSION));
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

  private static void pairs(Json json, String name, SolvedTheme theme, boolean waived) {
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

  private static void pair(Json json, Pair pair, @Nullable String reason) {
    json.name("mode").word(pair.mode().modeName());
    json.name("foreground").word(pair.foreground());
    json.name("background").word(pair.background());
    json.name("usage").word(pair.usage().name());
    json.name("required").cut(pair.required().ratio());
    json.name("actual").cut(pair.ratio());
    if (pair.required().lc() > 0) {
      json.name("requiredLc").cut(pair.required().lc());
      json.name("actualLc").cut(pair.lc());
    }
    if (reason != null) {
      json.name("reason").string(reason);
    }
  }
}
