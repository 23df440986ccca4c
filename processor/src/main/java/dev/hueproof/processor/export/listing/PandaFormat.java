package dev.hueproof.processor.export.listing;

import dev.hueproof.processor.export.script.JsObject;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.value.Length;

/** Writes a Panda CSS preset whose tokens read the stylesheet's variables. */
public final class PandaFormat {
  private PandaFormat() {}

  /** An ES module. */
  public static String write(ProvenTheme<?> theme) {
    JsObject preset = new JsObject().put("name", theme.name());
    JsObject extend = preset.at("theme").at("extend");
    for (Utility utility : Utility.of(theme)) {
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
          if (utility.category() == Category.SPACING) {
            extend.at("tokens").at("sizes").at(key(utility)).put("value", value);
          }
        }
      }
    }
    return "// " + Listing.GENERATED + "\n\nexport default " + preset + ";\n";
  }

  /** Panda declares a variable for each token, which must not be the one that it reads. */
  private static String key(Utility utility) {
    String own = "--" + Names.kebab(utility.category().panda) + "-" + utility.key();
    return own.equals(utility.token().cssName()) ? own.substring(2) : utility.key();
  }
}
