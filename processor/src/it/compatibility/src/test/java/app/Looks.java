package app;

import static app.Facts.print;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.util.List;
import java.util.function.Supplier;

/** Takes a window through each mode of the compiled theme and of a recoloured one. */
final class Looks {
  /** What a toolkit painted, as ARGB, and what its audit found. */
  record Painted(int page, int button, ContrastAudit audit) {}

  private Looks() {}

  static void printEach(ThemeSwitch themes, Supplier<Painted> paint) {
    ProvenTheme<ShopMode> shop = ShopTokens.theme();
    for (var theme : List.of(shop, shop.recolor(ShopTokens.BRAND, "#ffd400").orElseThrow())) {
      for (ShopMode mode : ShopMode.values()) {
        themes.setTheme(theme);
        themes.setMode(mode);
        Painted painted = paint.get();
        String look = theme.color("brand", mode).hex() + " " + mode;
        print(Rgba.fromArgb(painted.page()).hex(), "painted page", look);
        print(theme.get(ShopTokens.PAGE, mode).hex(), "token page", look);
        print(Rgba.fromArgb(painted.button()).hex(), "painted button", look);
        print(theme.get(ShopTokens.PRIMARY, mode).hex(), "token button", look);
        ContrastAudit audit = painted.audit();
        List<String> read =
            audit.passed().stream().map(ContrastAudit.Reading::text).sorted().toList();
        print(audit.isClean() ? "clean " + read : audit, "audit", look);
      }
    }
  }
}
