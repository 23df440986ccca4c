package dev.hueproof.processor.imports.desktop;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Works out the looked-up colours that a node sees. Names and values are in lower case. */
final class FxLookups {
  private static final Pattern NAME = Pattern.compile("-?[\\p{L}_][\\p{L}\\w-]*+");
  private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++|\\d*+\\.\\d++)");

  private final Map<String, String> values;
  private final References<FxColor> references = new References<>();

  FxLookups(Map<String, String> values) {
    this.values = values;
  }

  /** A hex or named colour that JavaFX knows. */
  static Optional<FxColor> literal(String text) {
    if (!text.matches("#\\p{XDigit}++|[a-z]++") || text.equals("rebeccapurple")) {
      return Optional.empty();
    }
    try {
      return Optional.of(FxColor.of(Rgba.parse(text)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Throws {@link IllegalArgumentException}, saying why the name has no one colour. */
  FxColor lookUp(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "it refers to " + name + ", which no imported file sets on the root");
    }
    return references.follow(name, () -> color(value));
  }

  private FxColor color(String text) {
    return references.nested(
        () ->
            Call.parse(text).map(this::call).or(() -> literal(text)).orElseGet(() -> named(text)));
  }

  private FxColor named(String text) {
    if (!NAME.matcher(text).matches() || !(text.startsWith("-") || values.containsKey(text))) {
      throw new IllegalArgumentException(Quotes.quote(text) + " is not a colour in JavaFX");
    }
    return lookUp(text);
  }

  private FxColor call(Call call) {
    return switch (call.name()) {
      case "rgb", "rgba" -> {
        boolean inPercent = call.argument(0).endsWith("%");
        double[] rgb = new double[3];
        for (int i = 0; i < rgb.length; i++) {
          rgb[i] = inPercent ? share(call.argument(i)) : number(call.argument(i)) / 255;
        }
        yield FxColor.of(rgb[0], rgb[1], rgb[2], opacity(call));
      }
      case "hsb", "hsba" ->
          FxColor.hsb(
              number(call.argument(0)),
              Math.max(0, Math.min(1, share(call.argument(1)))),
              Math.max(0, Math.min(1, share(call.argument(2)))),
              opacity(call));
      case "derive" -> color(call.argument(0)).derive(share(call.argument(1)));
      case "ladder" -> ladder(call);
      case "linear-gradient", "radial-gradient" ->
          throw new IllegalArgumentException("it is a gradient, and only colours are read");
      default -> throw new IllegalArgumentException(call.name() + "() is not a colour in JavaFX");
    };
  }

  /** Picks among the stops by the brightness of the first argument. */
  private FxColor ladder(Call call) {
    double brightness = color(call.argument(0)).brightness();
    FxColor result = stop(call.argument(1)).color();
    FxColor previous = result;
    double reached = stop(call.argument(1)).position();
    for (String text : call.arguments().subList(2, call.arguments().size())) {
      Stop stop = stop(text);
      double position = Math.max(reached, stop.position());
      if (brightness > position) {
        result = stop.color();
      } else if (brightness > reached) {
        result = previous.toward(stop.color(), (brightness - reached) / (position - reached));
      }
      previous = stop.color();
      reached = position;
    }
    return result;
  }

  private record Stop(FxColor color, double position) {}

  private Stop stop(String text) {
    List<String> words = CssText.split(text.replaceAll("\\)(?=[\\d.])", ") "), ' ');
    if (words.size() != 2) {
      throw new IllegalArgumentException("a stop of ladder() is read as a colour and a percentage");
    }
    return new Stop(color(words.get(0)), share(words.get(1)));
  }

  private static double opacity(Call call) {
    return call.arguments().size() > 3 ? number(call.argument(3)) : 1;
  }

  private static double share(String text) {
    if (!text.endsWith("%")) {
      throw new IllegalArgumentException(Quotes.quote(text) + " should be a percentage");
    }
    return number(text.substring(0, text.length() - 1)) / 100;
  }

  private static double number(String text) {
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw new IllegalArgumentException(Quotes.quote(text) + " should be a plain number");
    }
    return Double.parseDouble(text);
  }
}
