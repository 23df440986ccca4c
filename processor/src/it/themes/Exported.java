import static dev.hueproof.annotation.Format.*;

import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.value.*;
import java.time.Duration;

/** Themes for the export formats. */
public class Exported {
  /** Yellow makes a fine fill and an unreadable text colour, so it shows up a careless mapping. */
  @Theme
  @Export({
    TAILWIND, TAILWIND_3, SHADCN, PRELINE, RADIX, PANDA, NUXT_UI, PRIMEVUE, RESHAPED, EVA,
    TEMPLATICAL, SCSS, TYPESCRIPT, ANDROID, COMPOSE, SWIFT, FIGMA
  })
  interface Sunny extends StandardTheme {
    @Override @Palette("#ffd400") Rgba brand();
  }

  /** Names and text that mean something in one language or another. */
  interface Awkward {
    @Surface Rgba page();
    @Palette("#1d4ed8") Rgba größe();
    @Palette("#0f766e") Rgba 色();
    @Palette("#9f1239") Rgba in();
    @Palette("#7c2d12") Rgba self();
    @Palette("#581c87") Rgba _2xl();
    @Palette("#365314") Rgba modes();
    @Palette("#111827") Rgba tone1();
    @Palette("#374151") Rgba tone_1();
    @Token("#00000080") Rgba veil();
    @Content(on = "page", color = "größe") Rgba text();
    @Token("{in}") Rgba colorText();
    @Token("12px") Length spacing_3();
    @Token("-0.5rem") Length pull();
    @Token("50%") Length half();
    @Token("7px") Length radiusSmall();
    @Token("fluid(18px, 30px, 400px, 1000px)") Length fontSizeHero();
    @Token("30") int zModal();
    @Token("0.4") double opacityFaint();
    @Token("bold") FontWeight strong();
    @Token("150ms") Duration quick();
    @Token("ease-out") CubicBezier settle();
    @Token("none") Shadow flat();
    @Token("inset 0 -1px 2px #0003, 0 1px 2px {in}") Shadow deep();
    @Token("2px dashed {in}") Border edge();
    @Token("dashed") Border.Line stitch();
    @Token("200ms ease-out 50ms") Transition fade();
    @Token("linear-gradient(45deg, {in}, red)") Gradient sunset();
    @Token("'@*/ </style> \\\" $a \\\\u0041 \\\\(b) -- %s & \\' é😀', serif") FontStack odd();
    @Token("italic 600 1.25rem/1.5 {odd}; letter-spacing: -0.01em") TextStyle typeQuote();
  }

  /** Ends with &#42;/ and <code>&lt;/style&gt;</code>. */
  @Theme(title = "*/ </script> \"${a}\" $b \\(c) \\u0041 --\n é", prefix = "x")
  @Mode(name = "default", background = "#ffffff")
  @Mode(name = "2am", background = "#101010")
  @Mode(name = "été", background = "#fff8e7")
  @Css(colors = Notation.HSL_CHANNELS, modes = ModeSelector.CLASS, minify = true)
  @Export({TAILWIND, TAILWIND_3, PANDA, SCSS, TYPESCRIPT, ANDROID, COMPOSE, SWIFT, FIGMA})
  interface Odd extends Awkward {}

  @Theme(name = "1-lone")
  @Mode(name = "night", background = "#000000")
  @Css(layer = "tokens", colors = Notation.OKLCH, register = true)
  @Export({TAILWIND, TAILWIND_3, PANDA, SCSS, TYPESCRIPT, ANDROID, COMPOSE, SWIFT, FIGMA})
  interface Lone extends Awkward {}
}
