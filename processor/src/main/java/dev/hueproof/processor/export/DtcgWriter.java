package dev.hueproof.processor.export;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hueproof.model.Member;
import dev.hueproof.model.SolvedMode;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.model.SolvedValue;
import dev.hueproof.model.Variations;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes <a href="https://www.designtokens.org/tr/2025.10/">DTCG 2025.10</a>: tokens and resolver.
 */
final class DtcgWriter {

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
      if (token.aliasIn(mode).isEmpty()) {
        DtcgValue.color(json, token.values().get(mode.ordinal()));
      } else {
        json.writeString("{" + token.aliasIn(mode) + "}");
      }
      notes(json, token.member());
      json.writeEndObject();
    }
    for (SolvedValue value : theme.values()) {
      Json.object(json, value.name(), token -> value(token, value, theme.variations(), mode));
    }
  }

  private static void value(
      JsonGenerator json, SolvedValue token, Variations variations, SolvedMode mode)
      throws IOException {
    Term plain = token.under(0).get(mode.ordinal());
    json.writeStringField("$type", DtcgValue.type(plain.value()));
    json.writeFieldName("$value");
    DtcgValue value = new DtcgValue(json);
    value.write(plain);
    notes(json, token.member());
    if (!value.isLossy() && token.cases().size() == 1) {
      return;
    }
    json.writeObjectFieldStart("$extensions");
    json.writeObjectFieldStart("dev.hueproof");
    if (value.isLossy()) {
      json.writeStringField("type", token.member().type().name());
      json.writeStringField("css", ValueType.source(plain.value()));
    }
    for (SolvedValue.Case each : token.cases().subList(1, token.cases().size())) {
      List<String> when =
          variations.in(each.variations()).stream().map(Variations.Named::name).toList();
      json.writeStringField(
          "when " + String.join(" ", when),
          ValueType.source(each.byMode().get(mode.ordinal()).value()));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void notes(JsonGenerator json, Member member) throws IOException {
    if (!member.description().isEmpty()) {
      json.writeStringField("$description", member.description());
    }
    String deprecation = member.deprecation();
    if (deprecation != null) {
      json.writeObjectField("$deprecated", deprecation.isEmpty() ? true : deprecation);
    }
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
