package com.example.javafx;

import dev.hueproof.theme.ProvenTheme;

/** The colours that the brand picker offers. */
enum Brand {
  INDIGO("Indigo", "#4f46e5"),
  YELLOW("Yellow", "#ffd400"),
  NAVY("Navy", "#0b1f4d"),
  PINK("Pink", "#ff5fa2");

  private final String title;
  private final String color;

  Brand(String title, String color) {
    this.title = title;
    this.color = color;
  }

  ProvenTheme<DepotMode> solve() {
    return DepotTokens.theme().recolor(DepotTokens.BRAND, color).orElseThrow();
  }

  @Override
  public String toString() {
    return title;
  }
}
