package dev.hueproof.model.source;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An annotation as its author wrote it.
 *
 * @param type its simple name
 * @param attributes only those that were stated, each as the texts of its values
 */
public record Declaration(String type, Map<String, List<String>> attributes) {
  /** The annotations that say what a method is. Each method has exactly one. */
  public static final List<String> KINDS =
      List.of("Palette", "Surface", "Container", "Content", "Scrim", "Token");

  /** The modes of a theme that declares none. */
  public static final List<Declaration> DEFAULT_MODES =
      List.of(mode("light", "#ffffff"), mode("dark", "#121212"));

  /** Sorts the attributes, so that nothing downstream depends on a compiler's order. */
  public Declaration {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
  }

  private static Declaration mode(String name, String background) {
    return new Declaration(
        "Mode", Map.of("name", List.of(name), "background", List.of(background)));
  }

  /** The values of an attribute; none if it was not stated. */
  public List<String> values(String attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }

  /** The one value of an attribute; empty if it was not stated. */
  public String value(String attribute) {
    List<String> values = values(attribute);
    return values.isEmpty() ? "" : values.get(0);
  }

  /** Lays this over what it overrides: attributes that are not restated stay. */
  public Declaration over(Declaration inherited) {
    Map<String, List<String>> merged = new TreeMap<>(inherited.attributes);
    for (String restated : attributes.keySet()) {
      // These would contradict the restated attribute instead of completing it.
      switch (restated) {
        case "value" -> merged.remove("positions");
        case "contrast" -> merged.remove("lc");
        case "lc" -> merged.remove("contrast");
        case "pattern" -> merged.remove("levels");
        case "style" -> merged.remove(type.equals("Content") ? "usage" : "");
        case "usage" -> merged.remove(type.equals("Content") ? "style" : "");
        default -> {}
      }
    }
    merged.putAll(attributes);
    return new Declaration(type, merged);
  }
}
