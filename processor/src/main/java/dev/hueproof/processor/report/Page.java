package dev.hueproof.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.theme.ProvenTheme;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the data and this package's resources into {@code page.html}. */
final class Page {
  private static final List<String> STYLES = List.of("page.css", "specimens.css", "samples.css");

  /** Each follows those that it imports. They end up in one scope, so their names must differ. */
  private static final List<String> MODULES =
      List.of(
          "theme.js",
          "vision.js",
          "state.js",
          "dom.js",
          "search.js",
          "copy.js",
          "tokens.js",
          "colors.js",
          "pairs.js",
          "specimens.js",
          "motion.js",
          "scenes.js",
          "recipes.js",
          "components.js",
          "sections.js",
          "main.js");

  private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^import .*\n|^export ");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static String write(String title, JsonNode data) {
    String script = MODULE_SYNTAX.matcher(join(MODULES)).replaceAll("");
    Map<String, String> parts =
        Map.of(
            "title", html(title),
            "style", join(STYLES),
            "samples", resource("samples.html"),
            "data", inert(data.toString()),
            "script", script,
            "scriptHash", sha256(script));
    // One pass, so that a placeholder in the theme's own text stays text.
    return PLACEHOLDER
        .matcher(resource("page.html"))
        .replaceAll(
            found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
  }

  /** The same JSON in ASCII, with nothing that could end its element or open a comment. */
  private static String inert(String json) {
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

  private static String html(String text) {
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
    return names.stream().map(Page::resource).collect(Collectors.joining("\n"));
  }

  /** With the line ends that a browser hashes, whatever the checkout made of them. */
  private static String resource(String name) {
    return ProvenTheme.read(Objects.requireNonNull(Page.class.getResource(name), name))
        .replace("\r\n", "\n");
  }
}
