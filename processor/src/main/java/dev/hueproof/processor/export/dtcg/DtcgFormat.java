package dev.hueproof.processor.export.dtcg;

import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.processor.export.common.JsonWriter;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes <a href="https://www.designtokens.org/tr/2025.10/">DTCG 2025.10</a>: tokens and resolver.
 */
public final class DtcgFormat {
  private DtcgFormat() {}

  /** The text of each file by its name: the tokens of each mode, and then the resolver. */
  public static Map<String, String> write(SolvedTheme theme) {
    Map<String, String> files = new LinkedHashMap<>();
    for (SolvedMode mode : theme.modes()) {
      files.put(fileName(theme, mode), tokens(theme, mode));
    }
    files.put(theme.name() + ".resolver.json", resolver(theme));
    return files;
  }

  private static String fileName(SolvedTheme theme, SolvedMode mode) {
    return theme.name() + "." + mode.modeName() + ".tokens.json";
  }

  private static String tokens(SolvedTheme theme, SolvedMode mode) {
    JsonWriter json = new JsonWriter();
    for (SolvedToken token : theme.tokens()) {
      json.name(token.name()).beginObject();
      json.name("$type").plainString("color");
      json.name("$value");
      if (token.aliasIn(mode).isEmpty()) {
        DtcgValueWriter.color(json, token.values().get(mode.ordinal()));
      } else {
        json.string("{" + token.aliasIn(mode) + "}");
      }
      notes(json, token.member());
      json.endObject();
    }
    for (SolvedValue value : theme.values()) {
      value(json.name(value.name()).beginObject(), value, theme.variations(), mode);
      json.endObject();
    }
    return json.finish();
  }

  private static void value(
      JsonWriter json, SolvedValue token, Variations variations, SolvedMode mode) {
    Term plain = token.under(0).get(mode.ordinal());
    json.name("$type").string(DtcgValueWriter.type(plain.value()));
    json.name("$value");
    DtcgValueWriter value = new DtcgValueWriter(json);
    value.write(plain);
    notes(json, token.member());
    if (!value.isLossy() && token.cases().size() == 1) {
      return;
    }
    json.name("$extensions").beginObject();
    json.name("dev.hueproof").beginObject();
    if (value.isLossy()) {
      json.name("type").string(token.member().type().name());
      json.name("css").string(ValueType.source(plain.value()));
    }
    for (SolvedValue.Case each : token.cases().subList(1, token.cases().size())) {
      List<String> when =
          variations.in(each.variations()).stream().map(Variations.Named::name).toList();
      json.name("when " + String.join(" ", when))
          .string(ValueType.source(each.byMode().get(mode.ordinal()).value()));
    }
    json.endObject().endObject();
  }

  private static void notes(JsonWriter json, Member member) {
    if (!member.description().isEmpty()) {
      json.name("$description").string(member.description());
    }
    String deprecation = member.deprecation();
    if (deprecation != null && deprecation.isEmpty()) {
      json.name("$deprecated").literal("true");
    } else if (deprecation != null) {
      json.name("$deprecated").string(deprecation);
    }
  }

  private static String resolver(SolvedTheme theme) {
    JsonWriter json = new JsonWriter();
    json.name("name").string(theme.name());
    json.name("version").string("2025.10");
    SolvedMode first = theme.modes().get(0);
    // A DTCG modifier needs at least two contexts, so a theme with one mode is written as a set.
    boolean lone = theme.modes().size() == 1;
    json.name(lone ? "sets" : "modifiers").beginObject();
    json.name("mode").beginObject();
    if (lone) {
      references(json, "sources", fileName(theme, first));
    } else {
      json.name("contexts").beginObject();
      for (SolvedMode mode : theme.modes()) {
        references(json, mode.modeName(), fileName(theme, mode));
      }
      json.endObject();
      json.name("default").string(first.modeName());
    }
    json.endObject().endObject();
    references(json, "resolutionOrder", lone ? "#/sets/mode" : "#/modifiers/mode");
    return json.finish();
  }

  private static void references(JsonWriter json, String name, String target) {
    json.name(name).beginArray();
    json.beginObject().name("$ref").string(target).endObject();
    json.endArray();
  }
}
