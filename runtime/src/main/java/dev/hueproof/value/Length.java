package dev.hueproof.value;

import dev.hueproof.text.CssText;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A CSS length: a number with a unit, or a fluid size that grows with the viewport.
 *
 * <p>Pixels are those of CSS, and assume the browsers' default font size of 16.
 */
public final class Length {
  /** No length at all. */
  public static final Length ZERO = of(0, Unit.PX);

  private static final double REM = 16;

  /** What a length is counted in. */
  public enum Unit {
    PX(1),
    REM(Length.REM),
    EM(Length.REM),
    /** The width of a digit, taken as half an em. */
    CH(Length.REM / 2),
    PERCENT(Double.NaN),
    VW(Double.NaN),
    VH(Double.NaN);

    private final double pixels;

    Unit(double pixels) {
      this.pixels = pixels;
    }

    /** The unit as CSS spells it. */
    @Override
    public String toString() {
      return this == PERCENT ? "%" : name().toLowerCase(Locale.ROOT);
    }
  }

  private record Growth(double leastRem, double baseRem, double vw) {}

  private final double value;
  private final Unit unit;
  private final @Nullable Growth growth;

  private Length(double value, Unit unit, @Nullable Growth growth) {
    this.value = CssText.tidy(value);
    this.unit = unit;
    this.growth = growth;
  }

  /** A fixed length. */
  public static Length of(double value, Unit unit) {
    return new Length(value, unit, null);
  }

  /**
   * The fluid length {@code clamp(least, base + vw, most)}.
   *
   * @throws IllegalArgumentException if it would shrink as the viewport grows
   */
  public static Length clamp(double leastRem, double baseRem, double vw, double mostRem) {
    if (leastRem > mostRem || vw < 0) {
      throw new IllegalArgumentException("a fluid size must grow with the viewport, not shrink");
    }
    return new Length(
        mostRem,
        Unit.REM,
        new Growth(CssText.tidy(leastRem), CssText.tidy(baseRem), CssText.tidy(vw)));
  }

  /** The number of units; of a fluid length, its largest. */
  public double value() {
    return value;
  }

  /** The unit; of a fluid length, rem. */
  public Unit unit() {
    return unit;
  }

  /** Whether it is a {@code clamp()}. */
  public boolean isFluid() {
    return growth != null;
  }

  /** Whether {@link #px} can tell its size: false for a share of a box or of the viewport. */
  public boolean hasPx() {
    return !Double.isNaN(unit.pixels);
  }

  /**
   * The size in pixels; of a fluid length, its largest.
   *
   * @throws IllegalStateException unless it {@link #hasPx}
   */
  public double px() {
    if (!hasPx()) {
      throw new IllegalStateException(this + " is a share of something, and has no size in pixels");
    }
    return value * unit.pixels;
  }

  /**
   * The size in pixels in a viewport of this width, as a browser computes it.
   *
   * @throws IllegalStateException if the unit is {@code %} or {@code vh}
   */
  public double pxAt(double viewportWidth) {
    if (growth == null) {
      return unit == Unit.VW ? value * viewportWidth / 100 : px();
    }
    double preferred = growth.baseRem * REM + growth.vw * viewportWidth / 100;
    return Math.max(growth.leastRem * REM, Math.min(px(), preferred));
  }

  /**
   * This length, scaled.
   *
   * @throws IllegalArgumentException if it is fluid and the factor negative
   */
  public Length times(double factor) {
    return growth == null
        ? of(value * factor, unit)
        : clamp(
            growth.leastRem * factor, growth.baseRem * factor, growth.vw * factor, value * factor);
  }

  @SuppressWarnings("exports") // JSpecify is needed only to compile.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Length that
        && value == that.value
        && unit == that.unit
        && Objects.equals(growth, that.growth);
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, unit, growth);
  }

  @Override
  public String toString() {
    String fixed = CssText.number(value) + unit;
    return growth == null
        ? fixed
        : "clamp("
            + CssText.number(growth.leastRem)
            + "rem, "
            + CssText.number(growth.baseRem)
            + "rem + "
            + CssText.number(growth.vw)
            + "vw, "
            + fixed
            + ")";
  }
}
