package dev.hueproof.preset;

import dev.hueproof.annotation.Density;
import dev.hueproof.annotation.Media;
import dev.hueproof.annotation.Purpose;
import dev.hueproof.annotation.Token;
import dev.hueproof.value.Border;
import dev.hueproof.value.CubicBezier;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import java.time.Duration;

/** The space, shape and motion of {@link StandardTheme}. */
@Density({"regular", "compact"})
@Media(name = "tablet", query = "(width >= {breakpointTablet})")
@Media(name = "desktop", query = "(width >= {breakpointDesktop})")
@Media(name = "reduced-motion", query = "(prefers-reduced-motion: reduce)")
interface ShapeRoles {
  /** The unit of all spacing. */
  @Token("0.25rem")
  @Token(when = "compact", value = "0.1875rem")
  Length spaceUnit();

  /** Multiples of the unit. */
  @Token(
      value = "{spaceUnit} * n",
      steps = {"1 to 6", "8", "10", "12", "16"})
  Length space();

  /** The least height of a button or a field. */
  @Token(value = "2.25rem", purpose = Purpose.TOUCH_TARGET)
  @Token(when = "compact", value = "1.75rem")
  Length controlHeight();

  /** The width from which the query {@code tablet} holds. */
  @Token("48rem")
  Length breakpointTablet();

  /** The width from which the query {@code desktop} holds. */
  @Token("64rem")
  Length breakpointDesktop();

  /** The corners of buttons and fields. The other radii follow from it. */
  @Token("0.375rem")
  Length radius();

  /** The corners of checkboxes and tags. */
  @Token("{radius} / 2")
  Length radiusSmall();

  /** The corners of cards and dialogs. */
  @Token("{radius} * 2")
  Length radiusLarge();

  /** A card that lies on the page. */
  @Token("0 1px 2px light-dark(#0000000f, #0006)")
  Shadow shadowSmall();

  /** A menu or a popover. */
  @Token("{shadowSmall}, 0 4px 12px light-dark(#0000001a, #0008)")
  Shadow shadowMedium();

  /** A dialog. */
  @Token("{shadowSmall}, 0 12px 32px light-dark(#00000029, #000a)")
  Shadow shadowLarge();

  /** The outline of whatever has keyboard focus. */
  @Token("2px solid {focusRing}")
  Border focusOutline();

  /** A change of state, such as hover. The other durations follow from it. */
  @Token("120ms")
  @Token(when = "reduced-motion", value = "0ms")
  Duration durationShort();

  /** Something that appears. */
  @Token("{durationShort} * 2")
  Duration durationMedium();

  /** Something that crosses the screen. */
  @Token("{durationShort} * 3.5")
  Duration durationLong();

  /** Starts quickly and settles gently. */
  @Token("cubic-bezier(0.2, 0, 0, 1)")
  CubicBezier easingStandard();
}
