package app;

import static app.Facts.print;

import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.Recoloring;
import dev.hueproof.theme.ThemeProblem;
import java.util.List;
import java.util.Map;

/** Solves both themes again from their stored form. */
final class Recolorings {
  private Recolorings() {}

  public static void main(String[] args) {
    Facts.solved("shop", ShopTokens.theme());
    for (String brand : List.of("#ffd400", "#0b1f4d", "#c2410c")) {
      Facts.solved(
          "shop" + brand, ShopTokens.theme().recolor(ShopTokens.BRAND, brand).orElseThrow());
      ProvenTheme<LedgerMode> ledger =
          LedgerTokens.theme().recolor(Map.of("brand", brand)).orElseThrow();
      Facts.solved("ledger" + brand, ledger);
      for (LedgerMode mode : LedgerMode.values()) {
        Rgba page = ledger.get(LedgerTokens.PAGE, mode);
        Rgba button = ledger.get(LedgerTokens.BUTTON, mode);
        double text = Contrast.ratio(ledger.get(LedgerTokens.TEXT, mode), page);
        print(text >= 12, "fixed", brand, mode, "text reaches its own target");
        print(!button.equals(mode.button()), "fixed", brand, mode, "button follows the brand");
        print(ledger.get(LedgerTokens.PINNED, mode).hex(), "fixed", brand, mode, "pinned");
      }
    }
    refusal("bad colour", ShopTokens.theme().recolor(ShopTokens.BRAND, "no colour"));
    refusal("unknown palette", ShopTokens.theme().recolor(Map.of("nothing", "red")));
  }

  private static void refusal(String name, Recoloring<?> result) {
    List<String> tags = result.problems().stream().map(ThemeProblem::tag).distinct().toList();
    print(result.theme().isPresent() + " " + tags, "fixed", name);
  }
}
