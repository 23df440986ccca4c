package dev.hueproof.processor.export.web;

import dev.hueproof.processor.export.common.JsObject;
import dev.hueproof.processor.export.common.ListedToken;
import dev.hueproof.processor.export.common.TokenCategory;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.Length;

/** Writes a Panda CSS preset whose tokens read the stylesheet's variables. */
public final class PandaFormat {
  private PandaFormat() {}

  /** The text of {@code acme.panda.mjs}. */
  public static String write(ProvenTheme<?> theme) {
    JsObject preset = new JsObject().put("name", theme.name());
    JsObject extend = preset.at("theme").at("extend");
    for (UtilityToken utility : UtilityToken.of(theme)) {
      String value = utility.value(Length.Unit.PX);
      switch (utility.category()) {
        case BREAKPOINT -> extend.at("breakpoints").put(utility.key(), value);
        case TEXT_STYLE ->
            extend
                .at("textStyles")
                .at(utility.key())
                .at("value")
                .put("font", value)
                .put("letterSpacing", utility.letterSpacing());
        default -> {
          extend.at("tokens").at(utility.category().panda).at(key(utility)).put("value", value);
          if (utility.category() == TokenCategory.SPACING) {
            extend.at("tokens").at("sizes").at(key(utility)).put("value", value);
          }
        }
      }
    }
    return "// " + ListedToken.GENERATED + "\n\nexport default " + preset + ";\n";
  }

  /**
   * Panda declares a CSS variable for each token. If that would have the same name as ours, it
   * would refer to itself, so the token gets a longer key.
   */
  private static String key(UtilityToken utility) {
    String own = "--" + Names.kebab(utility.category().panda) + "-" + utility.key();
    return own.equals(utility.token().cssName()) ? own.substring(2) : utility.key();
  }
}
