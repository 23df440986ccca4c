package com.example.javafx;

import dev.hueproof.fx.FxTheme;
import dev.hueproof.token.DesignToken;
import dev.hueproof.value.Length;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Steps of the theme's spacing. JavaFX CSS looks up nothing but colours, so Java sets these. */
enum Space {
  TINY(DepotTokens.SPACE_1),
  SMALL(DepotTokens.SPACE_2),
  MEDIUM(DepotTokens.SPACE_4);

  private final Length length;

  Space(DesignToken<DepotMode, Length> token) {
    this.length = token.in(DepotMode.LIGHT);
  }

  double px() {
    return length.px();
  }

  HBox row(Node... children) {
    return new HBox(px(), children);
  }

  VBox column(Node... children) {
    return new VBox(px(), children);
  }

  <T extends Region> T around(T region) {
    region.setPadding(FxTheme.insets(length, length));
    return region;
  }
}
