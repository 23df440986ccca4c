package dev.hueproof.model.definition;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.ValueParser;
import java.util.List;
import java.util.Map;

/**
 * A component's style.
 *
 * @param variants the options of each, the default first
 * @param slots with what each shows, the root first
 * @param on the backgrounds where it has no fill
 * @param rules weakest first
 */
public record RecipeDefinition(
    Site site,
    String name,
    Map<String, List<String>> variants,
    Map<String, Usage> slots,
    List<String> on,
    List<Rule> rules) {
  public static final String ROOT = "root";
  public static final String TEXT = "color";
  public static final String FILL = "background-color";

  /** The variant that the browser picks. */
  public static final String STATE = "state";

  public static final List<String> STATES = List.of("rest", "hover", "press", "focus", "disabled");

  /**
   * Declarations for one slot.
   *
   * @param when the option that each of some variants must have
   * @param style by property, with {@code {name}} for each token
   */
  public record Rule(Site site, String slot, Map<String, String> when, Map<String, String> style) {}

  /** The token that a declaration's value is, or empty if it is anything more or less. */
  public static String tokenOf(String value) {
    return ValueParser.isReference(value) ? value.substring(1, value.length() - 1) : "";
  }
}
