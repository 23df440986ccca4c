package dev.hueproof.processor.cli.command;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Scale;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.inspect.Hexifier.GamutMapping;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values that commands take. */
public final class ArgumentParsers {
  private ArgumentParsers() {}

  public static void register(CommandLine parser) {
    parser.registerConverter(
        Rgba.class,
        text -> {
          try {
            return color(text);
          } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
    choices(parser, Usage.class, List.of(Usage.TEXT, Usage.LARGE_TEXT, Usage.UI));
    choices(parser, Scale.class, List.of(Scale.TAILWIND, Scale.RADIX, Scale.SHADES));
    choices(parser, Level.class, List.of(Level.values()));
    choices(parser, ContrastModel.class, List.of(ContrastModel.values()));
    choices(parser, GamutMapping.class, List.of(GamutMapping.values()));
  }

  /** An enum constant as users type it, such as {@code large-text}. */
  static String spell(Enum<?> constant) {
    return Names.kebab(constant.name());
  }

  /** Returns the colour, unless it is translucent. */
  static Rgba opaque(Rgba color, String role) {
    if (!color.isOpaque()) {
      throw new BadInputException(role + " must be opaque, but " + color + " is translucent.");
    }
    return color;
  }

  /** Parses any CSS colour, and fits it to sRGB as the compiler does. */
  static Rgba color(String text) {
    return isComputed(text) ? unfitted(text).toRgba() : converted(text, Rgba::parse);
  }

  private static boolean isComputed(String text) {
    return text.matches("(?is).*(color-mix\\(|\\(\\s*from\\s|\\(.*\\().*");
  }

  static ColorMix.Unfitted unfitted(String text) {
    return converted(text, ColorMix::parse);
  }

  private static <T> T converted(String text, Function<String, T> parser) {
    try {
      // Shells take # for a comment, so hex may come without it.
      return parser.apply(text.matches("\\p{XDigit}{3,8}") ? "#" + text : text);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()).replaceFirst("(?<![.?])$", "."));
    }
  }

  private static <E extends Enum<E>> void choices(
      CommandLine parser, Class<E> type, List<E> offered) {
    List<String> names = offered.stream().map(ArgumentParsers::spell).toList();
    parser.registerConverter(
        type,
        text -> {
          int index = names.indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
          if (index < 0) {
            throw new TypeConversionException(
                Quotes.quote(text) + " is not one of " + String.join(", ", names));
          }
          return offered.get(index);
        });
  }
}
