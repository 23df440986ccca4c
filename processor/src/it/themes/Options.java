import dev.hueproof.annotation.*;
import dev.hueproof.color.Rgba;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.theme.*;
import dev.hueproof.token.*;
import dev.hueproof.value.*;
import java.util.List;

/** One theme under each CSS option. Prints what Java holds, as tab-separated lines. */
public class Options {
  @Recipe(name = "button", style = "padding: {space-2}; font: {typeTitle}")
  @Recipe(name = "button", when = "tone=main", style = "background: {fill}; color: {onPrimary}")
  @Recipe(name = "button", when = "tone=danger", style = "background: {dangerFill}; color: {onDanger}")
  @Recipe(name = "button", when = {"tone=main", "state=hover"}, style = "background: {primary-hover}")
  @Recipe(name = "button", when = "tone=danger", slot = "icon", style = "padding: {space-6}")
  interface Base extends StandardTheme {
    @Override @Palette("#00c2a8") Rgba brand();
    @Token("{primary}") Rgba fill();
    @Token("{space-2}") @Token(when = "dark", value = "{space-5}") @Token(when = {"tablet", "compact"}, value = "1px") Length both();
    @Token("{both} + 1px") Length derived();
    @Token("fluid(2rem, extreme)") Length extreme();
    @Token("fluid(18px, 30px, 400px, 1000px)") Length ranged();
    @Token("50%") Length half();
    @Token("30") int zModal();
    @Token("bold") FontWeight strong();
    @Token("none") Shadow flat();
    @Token("dotted") Border.Line stroke();
    @Token("{durationShort} {easingStandard}") Transition fade();
    @Token("linear-gradient(45deg, {primary}, red)") Gradient sunset();
    @Token("'*/ </style> ; \\\" $L \\\\', serif") FontStack odd();
  }

  @Theme interface Plain extends Base {}
  @Theme @Css(colors = Notation.OKLCH) interface Lch extends Base {}
  @Theme @Css(colors = Notation.HSL_CHANNELS) interface HslChannels extends Base {}
  @Theme @Css(colors = Notation.RGB_CHANNELS) interface RgbChannels extends Base {}
  @Theme @Css(modes = ModeSelector.CLASS) interface Classes extends Base {}
  @Theme @Css(modes = ModeSelector.MEDIA) interface Preferred extends Base {}
  @Theme @Css(modes = ModeSelector.LIGHT_DARK) interface LightDark extends Base {}
  @Theme @Css(root = ":host", attribute = "data-theme") interface Host extends Base {}
  @Theme @Css(root = ".one") interface Scoped extends Base {}
  @Theme @Css(layer = "base.tokens", register = true) interface Layered extends Base {}
  @Theme @Css(displayP3 = true, forcedColors = true) interface Wide extends Base {}
  @Theme @Css(overrides = "user", utilities = true) interface Open extends Base {}
  @Theme @Css(minify = true) interface Minified extends Base {}
  @Theme @Css(root = ".two") interface Other extends Base { @Override @Palette("#7c3aed") Rgba brand(); }

  @Fragment(of = {Plain.class, Minified.class})
  interface Sale {
    @Palette("#dc2626") Rgba brand();
    @Token("0.5rem") Length spaceUnit();
  }

  @Fragment(of = Plain.class) interface Square { @Token("0") Length radius(); }
  @Fragment(of = Wide.class) interface Sun { @Palette("#ffd400") Rgba brand(); }
  @Fragment(of = Wide.class) interface Navy { @Palette("#1e3a8a") Rgba brand(); }

  public static void main(String[] args) {
    for (ProvenTheme<?> theme : List.of(
        PlainTokens.theme(),
        LchTokens.theme(),
        HslChannelsTokens.theme(),
        RgbChannelsTokens.theme(),
        ClassesTokens.theme(),
        PreferredTokens.theme(),
        LightDarkTokens.theme(),
        HostTokens.theme(),
        ScopedTokens.theme(),
        LayeredTokens.theme(),
        WideTokens.theme(),
        OpenTokens.theme(),
        MinifiedTokens.theme(),
        OtherTokens.theme())) {
      print(theme.name(), theme);
    }
    print("sale", SaleFragment.get().applyTo(PlainTokens.theme()).orElseThrow());
    print("sale-minified", SaleFragment.get().applyTo(MinifiedTokens.theme()).orElseThrow());
    lengths("plain", PlainTokens.theme());
    lengths("sale", SaleFragment.get().applyTo(PlainTokens.theme()).orElseThrow());
  }

  static <M extends ThemeMode> void print(String name, ProvenTheme<M> theme) {
    for (M mode : theme.modes()) {
      for (DesignToken<M, ?> token : theme.tokens()) {
        if (token.in(mode) instanceof Rgba color) {
          System.out.println(String.join("\t", name + " " + mode.modeName(), token.cssVar(), color.hex()));
        }
      }
    }
  }

  static void lengths(String name, ProvenTheme<PlainMode> theme) {
    for (PlainMode mode : PlainMode.values()) {
      for (PlainVariation density : List.of(PlainVariation.REGULAR, PlainVariation.COMPACT)) {
        for (int width : List.of(300, 700, 1400)) {
          PlainVariation query = width >= PlainMode.LIGHT.breakpointTablet().px() ? PlainVariation.TABLET : density;
          for (DesignToken<PlainMode, ?> token : theme.tokens()) {
            if (token.in(mode, density, query) instanceof Length length && length.hasPx()) {
              String key = String.join(" ", name, mode.modeName(), density.variationName(), "" + width);
              System.out.println(String.join("\t", key, token.cssVar(), "" + length.pxAt(width)));
            }
          }
        }
      }
    }
  }
}
