package dev.hueproof.processor.export.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.format.Template;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the data and this package's resources into {@code page.html}. */
final class StyleGuidePage {
  private static final List<String> STYLES = List.of("page.css", "specimens.css", "samples.css");

  /**
   * The modules are joined into one script. Each must come after those that it imports, and no two
   * may declare the same name.
   */
  private static final List<String> MODULES =
      List.of(
          "theme.js",
          "vision.js",
          "samples.js",
          "state.js",
          "dom.js",
          "search.js",
          "copy.js",
          "tokens.js",
          "pairs.js",
          "specimens.js",
          "motion.js",
          "scenes.js",
          "roles.js",
          "colors.js",
          "recipes.js",
          "components.js",
          "sections.js",
          "main.js");

  private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^import .*\n|^export ");

  private StyleGuidePage() {}

  static String write(String title, JsonNode data) {
    String script = MODULE_SYNTAX.matcher(join(MODULES)).replaceAll("");
    Map<String, String> parts =
        Map.of(
            "title", escapeHtml(title),
            "style", join(STYLES),
            "samples", resource("samples.html"),
            "data", escapeJson(data.toString()),
            "script", script,
            "script-hash", sha256(script));
    return Template.read(StyleGuidePage.class, "page.html").fill(parts);
  }

  /** Escapes JSON to ASCII, and so that it cannot close its script element or open a comment. */
  private static String escapeJson(String json) {
    StringBuilder out = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c == '<' || c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static String escapeHtml(String text) {
    return text.codePoints()
        .mapToObj(c -> c > '~' || c == '<' || c == '&' ? "&#" + c + ";" : Character.toString(c))
        .collect(Collectors.joining());
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  private static String join(List<String> names) {
    return names.stream().map(StyleGuidePage::resource).collect(Collectors.joining("\n"));
  }

  private static String resource(String name) {
    return Template.text(StyleGuidePage.class, name);
  }
}
