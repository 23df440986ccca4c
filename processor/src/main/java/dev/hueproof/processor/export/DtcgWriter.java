package dev.hueproof.processor.export;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.SolvedMode;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes <a href="https://www.designtokens.org/tr/2025.10/">DTCG 2025.10</a>: tokens and resolver.
 */
final class DtcgWriter {
  private static final List<String> CHANNELS =
      IntStream.range(0, 256).mapToObj(i -> Json.number(i / 255.0, RoundingMode.HALF_UP)).toList();

  private DtcgWriter() {}

  static List<OutputFile> write(SolvedTheme theme) {
    List<OutputFile> files = new ArrayList<>();
    for (SolvedMode mode : theme.modes()) {
      files.add(
          new OutputFile(fileName(theme, mode), Json.object(json -> tokens(json, theme, mode))));
    }
    files.add(
        new OutputFile(
            theme.name() + ".resolver.json", Json.object(json -> resolver(json, theme))));
    return files;
  }

  private static String fileName(SolvedTheme theme, SolvedMode mode) {
    return theme.name() + "." + mode.modeName() + ".tokens.json";
  }

  private static void tokens(JsonGenerator json, SolvedTheme theme, SolvedMode mode)
      throws IOException {
    for (SolvedToken token : theme.tokens()) {
      json.writeObjectFieldStart(token.name());
      json.writeStringField("$type", "color");
      json.writeFieldName("$value");
      if (token.aliasOf() == null) {
        color(json, token.values().get(mode.ordinal()));
      } else {
        json.writeString("{" + token.aliasOf() + "}");
      }
      if (!token.member().description().isEmpty()) {
        json.writeStringField("$description", token.member().description());
      }
      json.writeEndObject();
    }
  }

  private static void color(JsonGenerator json, Rgba color) throws IOException {
    json.writeStartObject();
    json.writeStringField("colorSpace", "srgb");
    json.writeArrayFieldStart("components");
    json.writeNumber(CHANNELS.get(color.red()));
    json.writeNumber(CHANNELS.get(color.green()));
    json.writeNumber(CHANNELS.get(color.blue()));
    json.writeEndArray();
    json.writeFieldName("alpha");
    json.writeNumber(CHANNELS.get(color.alpha()));
    // The format wants six digits here, with alpha apart.
    json.writeStringField("hex", color.withAlpha(1).hex());
    json.writeEndObject();
  }

  private static void resolver(JsonGenerator json, SolvedTheme theme) throws IOException {
    json.writeStringField("name", theme.name());
    json.writeStringField("version", "2025.10");
    SolvedMode first = theme.modes().get(0);
    // A modifier needs two contexts or more, so a lone mode is a set.
    boolean lone = theme.modes().size() == 1;
    json.writeObjectFieldStart(lone ? "sets" : "modifiers");
    json.writeObjectFieldStart("mode");
    if (lone) {
      references(json, "sources", fileName(theme, first));
    } else {
      json.writeObjectFieldStart("contexts");
      for (SolvedMode mode : theme.modes()) {
        references(json, mode.modeName(), fileName(theme, mode));
      }
      json.writeEndObject();
      json.writeStringField("default", first.modeName());
    }
    json.writeEndObject();
    json.writeEndObject();
    references(json, "resolutionOrder", lone ? "#/sets/mode" : "#/modifiers/mode");
  }

  private static void references(JsonGenerator json, String name, String target)
      throws IOException {
    json.writeArrayFieldStart(name);
    Json.element(json, reference -> reference.writeStringField("$ref", target));
    json.writeEndArray();
  }
}
