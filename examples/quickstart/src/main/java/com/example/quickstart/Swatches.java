package com.example.quickstart;

import dev.hueproof.color.Ansi;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.token.ColorToken;

/** Prints each token as a swatch, and as text on each background that it is proven on. */
public final class Swatches {
  private Swatches() {}

  public static void main(String[] args) {
    for (HarborMode mode : HarborMode.values()) {
      System.out.printf("%n%s%n", mode.modeName());
      for (ColorToken<HarborMode> token : HarborTokens.colors()) {
        Rgba color = token.in(mode);
        StringBuilder row = new StringBuilder(paint("      ", color, color));
        row.append(String.format(" %-13s %s ", token.name(), color.hex()));
        for (ColorToken<HarborMode> parent : token.provenOn()) {
          Rgba behind = parent.in(mode);
          String ratio = Contrast.format(Contrast.ratio(color, behind));
          row.append(paint(String.format(" %5s:1 on %s ", ratio, parent.name()), color, behind));
        }
        System.out.println(row);
      }
    }
  }

  private static String paint(String text, Rgba foreground, Rgba background) {
    String noColor = System.getenv("NO_COLOR");
    if (noColor != null && !noColor.isEmpty()) {
      return text;
    }
    return Ansi.TRUE_COLOR.foreground(foreground)
        + Ansi.TRUE_COLOR.background(background)
        + text
        + Ansi.RESET;
  }
}
