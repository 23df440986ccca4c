package dev.hueproof.processor.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.diff.ShippedToken.Case;
import dev.hueproof.value.FontStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns the DTCG file of one mode back into CSS values. It reads only what Hueproof writes, and
 * throws {@link IllegalArgumentException} at anything else.
 */
final class ModeFile {
  private static final String WHEN = "when ";

  private final JsonNode tokens;
  private final Map<String, String> resolved = new HashMap<>();
  private final Set<String> started = new HashSet<>();

  ModeFile(JsonNode tokens) {
    this.tokens = tokens;
  }

  List<String> names() {
    return tokens.propertyStream().map(Map.Entry::getKey).toList();
  }

  List<Case> cases(String name) {
    List<Case> cases = new ArrayList<>(List.of(new Case(List.of(), plain(name))));
    for (Map.Entry<String, JsonNode> member : extension(name).properties()) {
      if (member.getKey().startsWith(WHEN)) {
        List<String> when = List.of(member.getKey().substring(WHEN.length()).split(" "));
        cases.add(new Case(when, Members.text(extension(name), member.getKey())));
      }
    }
    return cases;
  }

  private JsonNode extension(String name) {
    return tokens.path(name).path("$extensions").path("dev.hueproof");
  }

  private String plain(String name) {
    String css = resolved.get(name);
    if (css == null) {
      if (!started.add(name)) {
        throw new IllegalArgumentException(name + " refers to itself");
      }
      JsonNode token = Members.get(tokens, name);
      // The extension has the exact value where DTCG can only come near it.
      css =
          extension(name).has("css")
              ? Members.text(extension(name), "css")
              : part(token, "$value", Members.text(token, "$type"));
      resolved.put(name, css);
    }
    return css;
  }

  private String part(JsonNode owner, String member, String type) {
    JsonNode value = Members.get(owner, member);
    return isAlias(value) ? target(value) : css(value, type);
  }

  private static boolean isAlias(JsonNode value) {
    return value.isTextual() && value.asText().matches("\\{.+}");
  }

  private String target(JsonNode alias) {
    return plain(alias.asText().substring(1, alias.asText().length() - 1));
  }

  private String css(JsonNode value, String type) {
    return switch (type) {
      case "color" ->
          Rgba.parse(Members.text(value, "hex")).withAlpha(Members.number(value, "alpha")).hex();
      case "dimension", "duration" -> part(value, "value", "number") + Members.text(value, "unit");
      case "number", "fontWeight" -> number(value);
      case "strokeStyle" -> value.asText();
      case "cubicBezier" ->
          "cubic-bezier(" + commas(value.valueStream().map(ModeFile::number)) + ")";
      case "fontFamily" ->
          new FontStack(value.valueStream().map(JsonNode::asText).toList()).toString();
      case "typography" -> textStyle(value);
      case "shadow" -> commas(value.valueStream().map(this::shadowLayer));
      case "border" ->
          String.join(
              " ",
              part(value, "width", "dimension"),
              part(value, "style", "strokeStyle"),
              part(value, "color", "color"));
      case "transition" ->
          String.join(
              " ",
              part(value, "duration", "duration"),
              part(value, "timingFunction", "cubicBezier"),
              part(value, "delay", "duration"));
      default -> throw new IllegalArgumentException("the type " + type + " is unknown");
    };
  }

  private String textStyle(JsonNode style) {
    String spacing = part(style, "letterSpacing", "dimension");
    return part(style, "fontWeight", "fontWeight")
        + " "
        + part(style, "fontSize", "dimension")
        + "/"
        + part(style, "lineHeight", "number")
        + " "
        + part(style, "fontFamily", "fontFamily")
        + (spacing.equals("0px") ? "" : "; letter-spacing: " + spacing);
  }

  private String shadowLayer(JsonNode layer) {
    return (layer.path("inset").asBoolean() ? "inset " : "")
        + Stream.of("offsetX", "offsetY", "blur", "spread")
            .map(member -> part(layer, member, "dimension") + " ")
            .collect(Collectors.joining())
        + part(layer, "color", "color");
  }

  private static String number(JsonNode value) {
    if (!value.isNumber()) {
      throw new IllegalArgumentException(value + " is not a number");
    }
    return value.decimalValue().stripTrailingZeros().toPlainString();
  }

  private static String commas(Stream<String> parts) {
    return parts.collect(Collectors.joining(", "));
  }
}
