import dev.hueproof.annotation.Theme;
import dev.hueproof.preset.StandardTheme;
import dev.hueproof.token.ColorToken;

/** With no argument prints each Java constant; with a colour, the stylesheet for that brand. */
@Theme
public interface Standard extends StandardTheme {
  static void main(String[] args) {
    for (String brand : args) {
      System.out.print(StandardTokens.theme().recolor(StandardTokens.BRAND, brand).orElseThrow().css() + "\f");
    }
    for (StandardMode mode : args.length == 0 ? StandardMode.values() : new StandardMode[0]) {
      for (ColorToken<StandardMode> token : StandardTokens.colors()) {
        System.out.println(mode.modeName() + " " + token.name() + " " + token.in(mode).hex());
      }
    }
  }
}
