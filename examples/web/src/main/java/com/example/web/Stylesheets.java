package com.example.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.Recoloring;
import dev.hueproof.theme.ThemeProblem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.util.DigestUtils;

/** Solves the theme for each shop's colour, and keeps the results that are used most. */
@Service
class Stylesheets {
  private static final int MOST_KEPT = 200;

  private final Stylesheet compiled = Stylesheet.of(StockroomTokens.theme());

  // Keyed by colour, so a shop that changes its own leaves nothing stale.
  private final LoadingCache<String, Stylesheet> byBrand =
      Caffeine.newBuilder().maximumSize(MOST_KEPT).build(Stylesheets::solve);

  /** The CSS, a tag that changes when it does, and its brand colour as hex. */
  record Stylesheet(String css, String etag, String brandHex) {
    static Stylesheet of(ProvenTheme<StockroomMode> theme) {
      String css = theme.css() + "\n" + PlatformFragment.get().css(theme);
      return new Stylesheet(
          css,
          DigestUtils.md5DigestAsHex(css.getBytes(StandardCharsets.UTF_8)),
          theme.get(StockroomTokens.BRAND, StockroomMode.LIGHT).hex());
    }
  }

  Stylesheet of(Shop shop) {
    String brand = shop.brand();
    return brand == null ? compiled : byBrand.get(brand);
  }

  /** What speaks against this colour. Store only one that has no problems. */
  List<ThemeProblem> problems(String brand) {
    Recoloring<StockroomMode> result = recolor(brand);
    return result.theme().map(Stylesheets::problemsOf).orElse(result.problems());
  }

  private static List<ThemeProblem> problemsOf(ProvenTheme<StockroomMode> theme) {
    // The engine takes only a brand's hue and lightness, so a shop would not get what it typed.
    if (!theme.get(StockroomTokens.BRAND, StockroomMode.LIGHT).isOpaque()) {
      return List.of(new ThemeProblem("color", "brand", "Enter an opaque colour."));
    }
    return PlatformFragment.get().applyTo(theme).problems();
  }

  private static Stylesheet solve(String brand) {
    return Stylesheet.of(recolor(brand).orElseThrow());
  }

  private static Recoloring<StockroomMode> recolor(String brand) {
    return StockroomTokens.theme().recolor(StockroomTokens.BRAND, brand);
  }
}
