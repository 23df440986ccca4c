package dev.hueproof.processor.diff;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.diff.ShippedToken.Case;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a theme from the files that every release writes. Values come from the DTCG files, and
 * pairs from the proof. The stored theme gives only names and the place of the other files.
 */
public final class ShippedThemeReader {
  private static final Pattern REFERENCE = Pattern.compile("\\{([^{}]+)}");
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();

  private record Proof(List<String> modes, Map<ShippedPair.Key, ShippedPair> pairs) {}

  private final BuildFiles files;
  private final ThemeSource source;
  private final String name;
  private final String folder;

  private ShippedThemeReader(BuildFiles files, String storedPath) {
    this.files = files;
    try {
      source = StoredSource.read(files.text(storedPath).replaceFirst("\n+$", ""));
    } catch (IllegalArgumentException e) {
      throw damaged(files, storedPath, e.getMessage());
    }
    String stated = stated(AnnotationType.THEME, Attribute.NAME);
    name = Names.kebab(stated.isEmpty() ? source.typeName() : stated);
    folder = resourceFolder(storedPath);
  }

  /**
   * Every theme of a build, by the path of its stored theme. A copy of one is left out.
   *
   * @throws BadFileException if there is none, or a file is missing or damaged
   */
  public static Map<String, ShippedTheme> readAll(BuildFiles files) {
    Map<String, ShippedTheme> themes = new LinkedHashMap<>();
    for (String path : files.paths()) {
      if (isStoredTheme(path)) {
        ShippedTheme theme = new ShippedThemeReader(files, path).read();
        if (!themes.containsValue(theme)) {
          themes.put(path, theme);
        }
      }
    }
    if (themes.isEmpty()) {
      throw new BadFileException(
          "there is no theme in "
              + files.origin()
              + ": it has neither an interface with @Theme nor a build's *.hueproof file.");
    }
    return themes;
  }

  /** A stored fragment has its theme's name between two dots. */
  public static boolean isStoredTheme(String path) {
    return path.matches("(?s)(.*/)?[^./]+\\.hueproof");
  }

  private ShippedTheme read() {
    Proof proof = json(".contrast.json", ShippedThemeReader::proof);
    // Asked of the theme, because an output folder keeps the map of an earlier build.
    boolean isMinified = stated(AnnotationType.CSS, Attribute.MINIFY).equals("true");
    Map<String, ShippedToken> tokens = tokens(proof.modes(), isMinified);
    return new ShippedTheme(
        name,
        source.typeName(),
        proof.modes(),
        variations(tokens, proof.modes().get(0)),
        tokens,
        proof.pairs(),
        isMinified,
        stylesheets());
  }

  private String stated(AnnotationType type, Attribute attribute) {
    return source.annotations().stream()
        .filter(each -> each.is(type))
        .map(each -> each.value(attribute))
        .findFirst()
        .orElse("");
  }

  /** A stated folder starts at the root of the classes, which a war has below its own root. */
  private String resourceFolder(String storedPath) {
    String beside = storedPath.substring(0, storedPath.lastIndexOf('/') + 1);
    String stated = stated(AnnotationType.THEME, Attribute.RESOURCES).strip();
    if (stated.isEmpty()) {
      return beside;
    }
    String below =
        Stream.of(stated.split("[/\\\\]"))
            .filter(segment -> !segment.isEmpty() && !segment.equals("."))
            .map(segment -> segment + "/")
            .collect(Collectors.joining());
    for (int end = beside.length(); end > 0; end = beside.lastIndexOf('/', end - 2) + 1) {
      String candidate = beside.substring(0, end) + below;
      if (files.paths().contains(candidate + name + ".contrast.json")) {
        return candidate;
      }
    }
    return below;
  }

  private static Proof proof(JsonNode json) {
    if (Members.number(json, "formatVersion") != 1) {
      throw new IllegalArgumentException("it is not in format 1. Use the release that wrote it");
    }
    List<String> modes = Members.array(json, "modes").valueStream().map(JsonNode::asText).toList();
    if (modes.isEmpty()) {
      throw new IllegalArgumentException("it lists no mode");
    }
    Map<ShippedPair.Key, ShippedPair> pairs = new LinkedHashMap<>();
    for (String list : List.of("pairs", "waived")) {
      for (JsonNode pair : Members.array(json, list)) {
        boolean hasLc = pair.has("requiredLc");
        pairs.merge(
            new ShippedPair.Key(
                Members.text(pair, "mode"),
                Members.text(pair, "foreground"),
                Members.text(pair, "background")),
            new ShippedPair(
                Usage.valueOf(Members.text(pair, "usage")),
                new Requirement(
                    Members.number(pair, "required"),
                    hasLc ? Members.number(pair, "requiredLc") : 0),
                Members.number(pair, "actual"),
                hasLc ? Members.number(pair, "actualLc") : 0,
                list.equals("waived") ? Members.text(pair, "reason") : null),
            (one, other) -> one.margin() <= other.margin() ? one : other);
      }
    }
    return new Proof(modes, pairs);
  }

  private Map<String, ShippedToken> tokens(List<String> modes, boolean isMinified) {
    Map<String, Map<String, List<Case>>> cases = new LinkedHashMap<>();
    for (String mode : modes) {
      json("." + mode + ".tokens.json", json -> casesByToken(new ModeFile(json)))
          .forEach(
              (token, inMode) ->
                  cases.computeIfAbsent(token, any -> new LinkedHashMap<>()).put(mode, inMode));
    }
    String stated = stated(AnnotationType.THEME, Attribute.PREFIX);
    String prefix = stated.isEmpty() ? "--" : "--" + Names.kebab(stated) + "-";
    Map<String, String> shortNames =
        isMinified && !cases.isEmpty()
            ? json(".css.map.json", ShippedThemeReader::inverse)
            : Map.of();
    Map<String, ShippedToken> tokens = new LinkedHashMap<>();
    cases.forEach(
        (token, byMode) -> {
          for (String mode : modes) {
            if (!byMode.containsKey(mode)) {
              throw damaged(
                  files,
                  folder + name + "." + mode + ".tokens.json",
                  "it lacks " + token + ", which another mode has");
            }
          }
          String cssName = shortNames.getOrDefault(prefix + token, prefix + token);
          tokens.put(token, new ShippedToken(token, cssName, byMode));
        });
    return tokens;
  }

  private static Map<String, List<Case>> casesByToken(ModeFile file) {
    Map<String, List<Case>> cases = new LinkedHashMap<>();
    for (String token : file.names()) {
      try {
        cases.put(token, file.cases(token));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("in " + token + ", " + e.getMessage(), e);
      }
    }
    return cases;
  }

  private static Map<String, String> inverse(JsonNode map) {
    Map<String, String> inverse = new LinkedHashMap<>();
    map.forEachEntry((key, value) -> inverse.put(value.asText(), key));
    return inverse;
  }

  private Map<String, String> variations(Map<String, ShippedToken> tokens, String mode) {
    Map<String, String> variations = new LinkedHashMap<>();
    for (Declaration each : source.annotations()) {
      if (each.is(AnnotationType.MEDIA)) {
        String query =
            REFERENCE
                .matcher(each.value(Attribute.QUERY))
                .replaceAll(
                    found -> {
                      ShippedToken token = tokens.get(Names.kebab(found.group(1).strip()));
                      return Matcher.quoteReplacement(
                          token == null ? found.group() : token.value(mode, List.of()));
                    });
        variations.put(Names.kebab(each.value(Attribute.NAME)), query);
      } else if (each.is(AnnotationType.DENSITY)) {
        List<String> densities = each.values(Attribute.VALUE);
        for (int i = 0; i < densities.size(); i++) {
          variations.put(Names.kebab(densities.get(i)), i == 0 ? "default density" : "density");
        }
      }
    }
    return variations;
  }

  /** A fragment's is named as {@code sale.acme.css}, and an export as {@code acme.aura.css}. */
  private Map<String, String> stylesheets() {
    Map<String, String> sheets = new LinkedHashMap<>();
    sheets.put(name + ".css", files.text(folder + name + ".css").strip());
    String own = Pattern.quote(name);
    Pattern related =
        Pattern.compile(Pattern.quote(folder) + "([^/.]+\\." + own + "|" + own + "\\.[^/]+)\\.css");
    for (String path : files.paths()) {
      if (related.matcher(path).matches() && files.mentions(path, "Generated by Hueproof")) {
        sheets.put(path.substring(folder.length()), files.text(path).strip());
      }
    }
    return sheets;
  }

  private <T> T json(String ending, Function<JsonNode, T> reader) {
    String path = folder + name + ending;
    try {
      JsonNode json = JSON.readTree(files.text(path));
      if (!json.isObject()) {
        throw damaged(files, path, "it holds no JSON object");
      }
      return reader.apply(json);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw damaged(
          files,
          path,
          "its JSON is broken" + (place == null ? "" : " on line " + place.getLineNr()));
    } catch (IllegalArgumentException e) {
      throw damaged(files, path, e.getMessage());
    }
  }

  private static BadFileException damaged(BuildFiles files, String path, @Nullable String cause) {
    return new BadFileException(
        ("cannot read " + files.nameOf(path) + ": " + cause).replaceFirst("(?<![.?])$", "."));
  }
}
