package dev.hueproof.processor.cli.terminal;

import dev.hueproof.color.Ansi;
import dev.hueproof.color.Rgba;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A piece of text and its style on a terminal.
 *
 * @param escapes gives the escape codes that start the style
 * @param decoration whether it means nothing without colour, and is then left out
 */
public record Cell(String text, Function<Ansi, String> escapes, boolean decoration) {
  /** Takes the place of a swatch in a row that has no colour. */
  public static final Cell NO_SWATCH = new Cell("", any -> "", true);

  /** Names come from people's files, so control characters in them are replaced. */
  public Cell {
    text = text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
  }

  public static Cell plain(Object text) {
    return new Cell(text.toString(), any -> "", false);
  }

  public static Cell faint(String text) {
    return new Cell(text, any -> "\u001b[2m", false);
  }

  /** In the terminal's own green or red, which suit its background. */
  static Cell judged(String text, boolean good) {
    return new Cell(text, any -> good ? "\u001b[32m" : "\u001b[1;31m", false);
  }

  public static Cell sample(Rgba foreground, Rgba background) {
    return new Cell(
        " Aa ",
        ansi -> ansi.foreground(foreground.over(background)) + ansi.background(background),
        true);
  }

  /** Translucent colours are shown over the given page. */
  public static Cell swatch(Rgba color, Rgba page) {
    return new Cell("    ", ansi -> ansi.background(color.over(page)), true);
  }

  String render(@Nullable Ansi colors) {
    String start = colors == null ? "" : escapes.apply(colors);
    return start.isEmpty() ? text : start + text + Ansi.RESET;
  }
}
