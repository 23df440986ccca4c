package app;

import static app.Facts.print;

import dev.hueproof.token.SlotStyle;

/** Prints each combination of the shop's button. */
final class Recipes {
  private Recipes() {}

  public static void main(String[] args) {
    for (ShopButton.Tone tone : ShopButton.Tone.values()) {
      for (ShopButton.Size size : ShopButton.Size.values()) {
        ShopButton button = ShopButton.DEFAULT.with(tone).with(size);
        style(button.root(), tone + " " + size);
        style(button.slot(ShopButton.Slot.ICON), tone + " " + size + " icon");
      }
    }
    SlotStyle<ShopMode> root = ShopButton.DEFAULT.root();
    style(root.merge("wide").merge("padding", ShopTokens.SPACE_6), "merged");
    style(root.mergeColors(ShopTokens.ON_INFO, ShopTokens.INFO_FILL), "proven colours");
    try {
      style(root.mergeColors(ShopTokens.TEXT, ShopTokens.INFO_FILL), "unproven colours");
    } catch (IllegalArgumentException e) {
      print("refused", "unproven colours");
    }
  }

  private static void style(SlotStyle<ShopMode> style, String name) {
    print(style.classes(), name, "classes");
    print(style.inlineCss(), name, "inline");
    print(style.text(), name, "text");
    print(style.fill(), name, "fill");
    print(style.token("padding"), name, "padding");
  }
}
