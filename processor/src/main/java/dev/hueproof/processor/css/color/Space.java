package dev.hueproof.processor.css.color;

import dev.hueproof.processor.css.color.Channel.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A colour space of CSS Color 4, with its channels in the numbers that CSS writes.
 *
 * @param channels three, and then alpha
 */
record Space(String name, List<Channel> channels, Conversion toSrgb) {
  private static final double REC2020_ALPHA = 1.09929682680944;
  private static final double REC2020_BETA = 0.018053968510807;

  private static final Conversion FROM_D50 = Conversion.primariesOf("xyz-d50");
  private static final Conversion FROM_P3 = Conversion.primariesOf("display-p3");

  /** That of {@code rgb()}, whose channels run to 255. */
  static final Space RGB =
      additive("rgb", "rgb", 255, Conversion.curve(v -> v / 255, v -> v * 255));

  static final Space SRGB = additive("srgb", "rgb", 1, Conversion.NONE);
  static final Space HSL =
      new Space(
          "hsl",
          List.of(
              Channel.HUE,
              new Channel("s", Kind.COLORFULNESS, 100),
              new Channel("l", Kind.LIGHTNESS, 100),
              Channel.ALPHA),
          Conversion.HSL_TO_SRGB);
  static final Space HWB =
      new Space(
          "hwb",
          List.of(
              Channel.HUE,
              new Channel("w", Kind.WHITENESS, 100),
              new Channel("b", Kind.BLACKNESS, 100),
              Channel.ALPHA),
          Conversion.HWB_TO_SRGB);
  static final Space LAB = opponent("lab", 100, 125, Conversion.LAB_TO_XYZ.then(FROM_D50));
  static final Space LCH = polar("lch", LAB, 150);
  static final Space OKLAB =
      opponent("oklab", 1, 0.4, Conversion.OKLAB_TO_LINEAR.then(Conversion.ENCODE));
  static final Space OKLCH = polar("oklch", OKLAB, 0.4);

  private static final List<Space> WITH_FUNCTIONS = List.of(HSL, HWB, LAB, LCH, OKLAB, OKLCH);
  private static final List<Space> PREDEFINED =
      List.of(
          SRGB,
          additive("srgb-linear", "rgb", 1, Conversion.ENCODE),
          additive("display-p3", "rgb", 1, Conversion.ENCODE.reversed().then(FROM_P3)),
          additive("display-p3-linear", "rgb", 1, FROM_P3),
          curved("a98-rgb", power(563.0 / 256)),
          // Chromium leaves out the straight piece that CSS has next to black.
          curved("prophoto-rgb", power(1.8)),
          curved("rec2020", Conversion.curve(Space::fromRec2020, Space::toRec2020)),
          additive("xyz-d65", "xyz", 1, Conversion.primariesOf("xyz-d65")),
          additive("xyz-d50", "xyz", 1, FROM_D50));

  /** The space of a function other than {@code color()}. */
  static Optional<Space> ofFunction(String name) {
    return switch (name) {
      case "rgb", "rgba" -> Optional.of(RGB);
      case "hsla" -> Optional.of(HSL);
      default -> find(WITH_FUNCTIONS.stream(), name);
    };
  }

  /** A space that {@code color()} can name. */
  static Optional<Space> predefined(String name) {
    return find(PREDEFINED.stream(), name.equals("xyz") ? "xyz-d65" : name);
  }

  /** A space that colours can be mixed in. */
  static Optional<Space> forMixing(String name) {
    return predefined(name).or(() -> find(WITH_FUNCTIONS.stream(), name));
  }

  /** The index of the channel of a kind, or -1. */
  int indexOf(Kind kind) {
    return channels.stream().map(Channel::kind).toList().indexOf(kind);
  }

  /** Whether it is sRGB, in one of its four notations. */
  boolean isFormOfSrgb() {
    return equals(RGB) || equals(SRGB) || equals(HSL) || equals(HWB);
  }

  boolean isPolarFormOf(Space other) {
    return (equals(LCH) && other.equals(LAB)) || (equals(OKLCH) && other.equals(OKLAB));
  }

  /** Whether a converted colour is so grey that a mix ignores its hue, by Chromium's limits. */
  boolean isGrey(double[] c) {
    return switch (name) {
      case "hsl" -> c[1] <= 1e-3;
      case "hwb" -> c[1] + c[2] >= 100 - 1e-3;
      case "lch", "oklch" -> c[1] <= 0.02;
      default -> false;
    };
  }

  private static Optional<Space> find(Stream<Space> spaces, String name) {
    return spaces.filter(space -> space.name.equals(name)).findFirst();
  }

  private static Space additive(String name, String keywords, double full, Conversion toSrgb) {
    return new Space(
        name,
        List.of(
            new Channel(keywords.substring(0, 1), Kind.RED, full),
            new Channel(keywords.substring(1, 2), Kind.GREEN, full),
            new Channel(keywords.substring(2), Kind.BLUE, full),
            Channel.ALPHA),
        toSrgb);
  }

  private static Conversion power(double gamma) {
    return Conversion.curve(v -> StrictMath.pow(v, gamma), v -> StrictMath.pow(v, 1 / gamma));
  }

  private static Space curved(String name, Conversion toLinear) {
    return additive(name, "rgb", 1, toLinear.then(Conversion.primariesOf(name)));
  }

  private static Space opponent(String name, double white, double reach, Conversion toSrgb) {
    return new Space(
        name,
        List.of(
            new Channel("l", Kind.LIGHTNESS, white),
            new Channel("a", Kind.OPPONENT_A, reach),
            new Channel("b", Kind.OPPONENT_B, reach),
            Channel.ALPHA),
        toSrgb);
  }

  private static Space polar(String name, Space axes, double reach) {
    return new Space(
        name,
        List.of(
            axes.channels.get(0),
            new Channel("c", Kind.COLORFULNESS, reach),
            Channel.HUE,
            Channel.ALPHA),
        Conversion.POLAR_TO_AXES.then(axes.toSrgb));
  }

  private static double fromRec2020(double v) {
    return v < REC2020_BETA * 4.5
        ? v / 4.5
        : StrictMath.pow((v + REC2020_ALPHA - 1) / REC2020_ALPHA, 1 / 0.45);
  }

  private static double toRec2020(double v) {
    return v < REC2020_BETA
        ? v * 4.5
        : REC2020_ALPHA * StrictMath.pow(v, 0.45) - (REC2020_ALPHA - 1);
  }
}
