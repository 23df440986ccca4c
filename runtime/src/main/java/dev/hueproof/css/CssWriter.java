package dev.hueproof.css;

import dev.hueproof.annotation.ModeSelector;
import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.CssOptions.Extra;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Writes a theme as custom properties, with the classes and extras that it asks for. */
public final class CssWriter {
  private final SolvedTheme theme;
  private final CssOptions options;
  private final TokenProperties properties;
  private final Set<String> translucentFills;
  private final Sheet sheet = new Sheet();

  /** The theme is the base, or what a fragment makes of it. */
  private CssWriter(SolvedTheme base, SolvedTheme theme, Set<String> unaliased) {
    this.translucentFills = UtilityClasses.translucentFills(base);
    this.theme = theme;
    this.options = theme.definition().css();
    this.properties = new TokenProperties(theme, unaliased);
  }

  /** The stylesheet, in ASCII. */
  public static String write(SolvedTheme theme) {
    CssWriter writer = new CssWriter(theme, theme, Set.of());
    return writer.inLayer(writer::theme);
  }

  /**
   * The stylesheet of a fragment: under a selector, what it changes and what is proven with that.
   */
  public static String fragment(
      SolvedTheme base, SolvedTheme changed, String name, String selector) {
    CssWriter writer = new CssWriter(base, changed, Differences.newReferences(base, changed));
    String roots = String.join(", ", writer.options.roots());
    String scope =
        writer.options.isScoped()
            ? ":is(" + roots + ", :is(" + roots + ") *):is(" + selector + ")"
            : selector;
    Set<String> differing = Differences.between(base, changed);
    return writer.inLayer(
        () -> writer.tokens(scope, name + "-in-" + base.name(), List.of(), differing::contains));
  }

  private String inLayer(Runnable body) {
    sheet.block(options.layer().isEmpty() ? "" : "@layer " + options.layer(), body);
    return sheet.text();
  }

  private void theme() {
    if (options.has(Extra.REGISTER)) {
      Registrations.write(theme, sheet);
    }
    String scope = options.isScoped() ? String.join(", ", options.roots()) : "";
    tokens(scope, theme.name(), List.of(properties.colorScheme()), any -> true);
    theme.recipes().forEach(recipe -> RecipeClasses.write(recipe, theme, properties, sheet));
    if (options.has(Extra.UTILITIES)) {
      UtilityClasses.write(theme, properties, sheet);
    }
  }

  private void tokens(
      String scope, String owner, List<Property> leading, Predicate<String> wanted) {
    Cascade cascade = new Cascade(theme, sheet, scope, owner);
    List<SolvedToken> colors =
        theme.tokens().stream().filter(token -> wanted.test(token.name())).toList();
    List<Property> plain = new ArrayList<>(leading);
    if (options.modes() == ModeSelector.LIGHT_DARK) {
      // Apart from color-scheme, a light mode and its dark twin can share their rule.
      cascade.declare(List.of(), leading);
      plain.clear();
    }
    for (SolvedToken token : colors) {
      plain.add(properties.color(token));
      if (translucentFills.contains(token.name())) {
        plain.add(properties.opaque(token));
      }
    }
    cascade.declare(List.of(), plain);
    properties
        .values(wanted)
        .forEach(
            (set, values) ->
                cascade.declare(
                    theme.variations().in(set).stream().map(Variations.Named::query).toList(),
                    values));
    if (options.has(Extra.DISPLAY_P3)) {
      WideGamut wide = WideGamut.of(theme);
      cascade.declare(
          List.of("(color-gamut: p3)"),
          colors.stream()
              .filter(wide::widens)
              .map(token -> properties.color(token, mode -> wide.css(token, mode)))
              .toList());
    }
    if (options.has(Extra.FORCED_COLORS)) {
      cascade.declare(List.of("(forced-colors: active)"), forced(colors));
    }
    cascade.finish();
  }

  private List<Property> forced(List<SolvedToken> colors) {
    Map<String, String> system = ForcedColors.of(theme);
    List<Property> forced = new ArrayList<>();
    for (SolvedToken token : colors) {
      String value = system.get(token.name());
      if (value != null) {
        forced.add(properties.constant(token.name(), "", value));
        if (translucentFills.contains(token.name())) {
          forced.add(properties.constant(token.name(), TokenProperties.OPAQUE, value));
        }
      }
    }
    return forced;
  }
}
