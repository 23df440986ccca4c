package app;

import static app.Facts.print;

import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import java.lang.reflect.Method;

/** Prints what the compiler fixed, none of which a later runtime may change. */
final class Constants {
  private Constants() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    theme(ShopTokens.theme(), Shop.class, ShopTokens.class);
    theme(LedgerTokens.theme(), Ledger.class, LedgerTokens.class);
    theme(NightTokens.theme(), Night.class, NightTokens.class);
    print(ShopTokens.css(), "shop.css");
    Facts.properties("shop", ShopTokens.css());
    for (LedgerVariation variation : LedgerVariation.values()) {
      print(LedgerTokens.GUTTER.in(LedgerMode.DARK, variation).px(), "gutter", variation);
    }
  }

  private static <M extends ThemeMode> void theme(
      ProvenTheme<M> theme, Class<?> type, Class<?> constants) throws ReflectiveOperationException {
    String name = theme.name();
    print(theme.title(), name, "title");
    print(theme.description(), name, "description");
    print(theme.palettes(), name, "palettes");
    for (var field : constants.getFields()) {
      print(field.get(null), name, "constant", field.getName());
    }
    for (M mode : theme.modes()) {
      print(mode.isDarkMode() + " " + mode.isHighContrastMode(), name, mode.modeName());
      for (Method method : type.getMethods()) {
        method.setAccessible(true); // Some roles are declared in interfaces that are not public.
        print(method.invoke(mode), name, mode, method.getName() + "()");
      }
      for (DesignToken<M, ?> token : theme.tokens()) {
        print(token.in(mode) + " as " + token.css(mode), name, mode, token.cssVar());
      }
    }
    for (DesignToken<M, ?> token : theme.tokens()) {
      if (token instanceof ColorToken<?> color) {
        print(color.provenOn(), name, token.name(), "is proven on");
      }
    }
  }
}
