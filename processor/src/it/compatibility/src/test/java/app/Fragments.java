package app;

import static app.Facts.print;

import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.ThemeFragment;
import dev.hueproof.theme.ThemeSwitch;

/** Applies the fragment to the compiled theme, to a recoloured one and to a switch. */
final class Fragments {
  private Fragments() {}

  public static void main(String[] args) {
    ThemeFragment sale = SaleFragment.get();
    ProvenTheme<ShopMode> shop = ShopTokens.theme();
    ProvenTheme<ShopMode> tenant = shop.recolor(ShopTokens.NEUTRAL, "#78716c").orElseThrow();
    Facts.solved("sale", sale.applyTo(shop).orElseThrow());
    Facts.solved("tenant-sale", sale.applyTo(tenant).orElseThrow());

    String css = sale.css(tenant);
    print(sale.selector(), "fixed selector");
    print(css.contains(".sale") && css.contains("--brand: #dc2626"), "fixed stylesheet");

    ThemeSwitch application = ThemeSwitch.of(shop);
    ThemeSwitch banner = sale.within(application);
    application.setMode(ShopMode.DARK);
    print(banner.current().mode() + " " + banner.current().color("brand").hex(), "fixed banner");
  }
}
