package app;

import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;
import dev.hueproof.value.*;
import java.time.Duration;

/** A small theme with one token of each type, and every format that lists tokens by their names. */
@Theme(title = "Kit & <Café>")
@Interaction(name = "hover", contrast = 1.15)
@Condition(name = "disabled", contrast = 0.4, chroma = 0.2, exempt = true)
@Density({"regular", "compact"})
@Media(name = "wide", query = "(width >= 48rem)")
@ImportTokens("legacy.tokens.json")
@Recipe(name = "button", style = "padding: {gap}; font: {label}")
@Recipe(name = "button", when = "tone=main", style = "background: {primary}; color: {onPrimary}")
@Recipe(name = "button", when = {"tone=main", "state=hover"}, style = "background: {primary-hover}")
@Recipe(name = "button", when = "tone=quiet", style = "background: {page}; color: {text}")
@Recipe(name = "button", slot = "icon", style = "margin-inline-end: {gap}")
@Export({
  Format.TAILWIND, Format.TAILWIND_3, Format.PANDA, Format.SCSS, Format.TYPESCRIPT,
  Format.ANDROID, Format.COMPOSE, Format.SWIFT, Format.FIGMA, Format.REPORT
})
public interface Kit {
  @Palette("#2f6bff") Rgba brand();
  @Surface Rgba page();

  /** Body text. */
  @Content(on = "page", contrast = 12) Rgba text();

  @Container(on = "page", color = "brand", contrast = 4.5, interactions = "hover", conditions = "disabled")
  Rgba primary();

  @Content(on = "primary", fit = Fit.EXTREME) Rgba onPrimary();
  @Content(on = "page") @Pin("#999999") @Waive("It is a logo.") Rgba logo();
  @Scrim Rgba backdrop();

  @Token("0.5rem")
  @Token(when = "compact", value = "0.25rem")
  @Token(when = "wide", value = "1rem")
  Length gap();

  @Token(value = "n * 4px", steps = {"1", "2"}) Length radius();
  @Token("0.6") double faded();
  @Token("10") int layer();
  @Token("200ms") Duration quick();
  @Token("ease-out") CubicBezier easing();
  @Token("{quick} {easing}") Transition fade();
  @Token("'Segoe UI', sans-serif") FontStack sans();
  @Token("600") FontWeight strong();
  @Token("{strong} fluid(1rem, 1.25rem)/1.4 {sans}; letter-spacing: 0.01em") TextStyle label();
  @Token("0 1px 4px alpha({text}, 20%)") Shadow raised();
  @Token("dashed") Border.Line line();
  @Token("1px solid {text}") Border edge();
  @Token("linear-gradient(90deg, {primary}, {page} 80%)") Gradient banner();
}
