package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a mode for each combination of a file's contexts, so that an audit sees them all. */
final class CrossedModes {
  private static final int MOST = 1024;

  /** These numbers may end up in a colour, under contexts other than the ones being compared. */
  private static final Pattern PART_OF_COLOR =
      Pattern.compile("(?i)opacity|alpha|hue|saturation|lightness");

  private final JsonImport file;
  private final Choices start;
  private final Map<String, Modifier> modifiers = new LinkedHashMap<>();

  /** The colours under each context of each modifier, while the others keep their defaults. */
  private final Map<String, Map<String, Map<String, String>>> colors = new LinkedHashMap<>();

  private CrossedModes(JsonImport file) {
    this.file = file;
    this.start = Choices.of("", file.request().contexts());
  }

  /** A modifier that changes no colour, such as a scale of sizes, keeps its default. */
  static List<FileMode> of(JsonImport file) {
    CrossedModes crossed = new CrossedModes(file);
    crossed.explore();
    Map<String, List<String>> open = new LinkedHashMap<>();
    crossed.colors.keySet().stream()
        .filter(name -> !crossed.followsAnother(name))
        .forEach(name -> open.put(name, crossed.contexts(name)));
    if (open.isEmpty()) {
      return List.of();
    }
    List<String> ofColor = open.keySet().stream().filter(crossed::changesColors).toList();
    // A lone theme of Tokens Studio still gives the mode its name.
    List<String> naming = ofColor.isEmpty() ? List.of(open.keySet().iterator().next()) : ofColor;
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<String>> modifier : open.entrySet()) {
      String name = modifier.getKey();
      combinations = crossed.cross(combinations, name, modifier.getValue(), naming.contains(name));
    }
    Set<String> names = new HashSet<>();
    List<FileMode> modes = new ArrayList<>();
    for (Map<String, String> combination : combinations) {
      String wanted = crossed.name(combination, naming);
      String name = wanted;
      for (int i = 2; name.isEmpty() || !names.add(name); i++) {
        name = Names.kebab(wanted + "-" + i);
      }
      List<String> contexts =
          combination.entrySet().stream()
              .filter(each -> !each.getValue().isEmpty())
              .map(each -> each.getKey() + "=" + each.getValue())
              .toList();
      modes.add(new FileMode(name, contexts));
    }
    return modes;
  }

  /** The mode values inside tokens go with the file's own light and dark, if it has them. */
  private boolean followsAnother(String name) {
    return name.equals(Modifier.MODE)
        && modifier(name).preferred().equals(Modifier.BASE)
        && colors.keySet().stream()
            .anyMatch(other -> !other.equals(name) && modifier(other).hasLightAndDark());
  }

  private String name(Map<String, String> combination, List<String> naming) {
    return Names.kebab(
        naming.stream()
            .map(name -> label(name, combination.getOrDefault(name, "")))
            .distinct()
            .collect(Collectors.joining("-")));
  }

  /** Reads the file under each context, which may bring further modifiers to light. */
  private void explore() {
    file.under(start);
    modifiers.putAll(start.met());
    for (boolean found = true; found; ) {
      found = false;
      for (Modifier modifier : List.copyOf(modifiers.values())) {
        for (String context :
            start.isStated(modifier.name()) ? List.<String>of() : modifier.contexts()) {
          Map<String, Map<String, String>> known =
              colors.computeIfAbsent(modifier.name(), any -> new LinkedHashMap<>());
          if (!known.containsKey(context)) {
            Selection selection = file.under(start.stating(modifier.name(), context));
            known.put(context, colors(selection));
            selection
                .choices()
                .met()
                .forEach((name, met) -> modifiers.merge(name, met, Modifier::plus));
            found = true;
          }
        }
      }
    }
  }

  private static Map<String, String> colors(Selection selection) {
    Literals literals = new Literals(() -> List.of(selection));
    Map<String, String> colors = new HashMap<>();
    for (Leaf leaf : selection.leaves()) {
      try {
        String text = literals.of(leaf, selection);
        if (text.startsWith("#")
            || leaf.type().equals("color")
            || (leaf.type().isEmpty() && text.matches("\\p{L}+"))
            || (text.matches("[\\d.]+(%|deg)?")
                && PART_OF_COLOR.matcher(leaf.type() + leaf.name()).find())) {
          colors.put(leaf.name(), text);
        }
      } catch (IllegalArgumentException e) {
        // It may refer to a colour of another file.
        JsonNode value = TokenTree.valueOf(leaf.node());
        if (leaf.type().equals("color") || (leaf.type().isEmpty() && value.isTextual())) {
          colors.put(leaf.name(), leaf.essence().toString());
        }
      }
    }
    return colors;
  }

  private Map<String, Map<String, String>> colorsOf(String modifier) {
    return Objects.requireNonNull(colors.get(modifier));
  }

  private Modifier modifier(String name) {
    return Objects.requireNonNull(modifiers.get(name));
  }

  private boolean changesColors(String modifier) {
    return Set.copyOf(colorsOf(modifier).values()).size() > 1;
  }

  /** The default first. The tokens' own values are no mode if they only repeat another. */
  private List<String> contexts(String name) {
    Map<String, Map<String, String>> known = colorsOf(name);
    boolean repeats =
        name.equals(Modifier.MODE)
            && known.containsKey("light")
            && known.get("light").equals(known.get(Modifier.BASE));
    String first = repeats ? "light" : modifier(name).fallback();
    return known.keySet().stream()
        .filter(context -> !(repeats && context.equals(Modifier.BASE)))
        .sorted(Comparator.comparing(context -> !context.equals(first)))
        .toList();
  }

  private String label(String name, String context) {
    Modifier modifier = modifier(name);
    boolean isLight =
        context.equals(Modifier.BASE)
            && name.equals(Modifier.MODE)
            && modifier.exactly("dark").isPresent()
            && modifier.exactly("light").isEmpty();
    return isLight ? "light" : context;
  }

  private List<Map<String, String>> cross(
      List<Map<String, String>> combinations,
      String modifier,
      List<String> contexts,
      boolean takesAll) {
    if (takesAll && (long) combinations.size() * contexts.size() > MOST) {
      throw new BadFileException(
          file.request().file().path()
              + ": its modifiers "
              + String.join(", ", colors.keySet())
              + " give over "
              + MOST
              + " modes. Split it.");
    }
    List<Map<String, String>> crossed = new ArrayList<>();
    for (Map<String, String> combination : combinations) {
      for (String context :
          agreeing(combination, modifier, contexts).limit(takesAll ? MOST : 1).toList()) {
        Map<String, String> longer = new LinkedHashMap<>(combination);
        longer.put(modifier, context);
        crossed.add(longer);
      }
    }
    return crossed;
  }

  /**
   * Two modifiers that both have light and dark are switched together, as a theme switches them.
   */
  private Stream<String> agreeing(
      Map<String, String> combination, String name, List<String> contexts) {
    Set<String> schemes = new HashSet<>();
    combination.forEach((other, context) -> schemes.add(scheme(other, context)));
    schemes.remove("");
    List<String> agreeing =
        contexts.stream()
            .filter(
                context ->
                    schemes.isEmpty()
                        || scheme(name, context).isEmpty()
                        || schemes.contains(scheme(name, context)))
            .toList();
    return (agreeing.isEmpty() ? contexts : agreeing).stream();
  }

  private String scheme(String name, String context) {
    return modifier(name).hasLightAndDark() && Modifier.isScheme(context)
        ? Modifier.scheme(context)
        : "";
  }
}
