package app;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ProvenPair;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.DesignToken;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.value.Length;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints a fact as a line: the words of its key, a tab, and its value. */
final class Facts {
  private static final Pattern DECLARED_PROPERTY = Pattern.compile("--[\\w-]+(?=:)");

  private Facts() {}

  static void print(Object value, Object... key) {
    String words = Arrays.stream(key).map(String::valueOf).collect(Collectors.joining(" "));
    System.out.println(words + "\t" + value.toString().replace("\t", "\\t").replace("\n", "\\n"));
  }

  /** A theme that the engine solved. Keys that start with "fixed" do not depend on its search. */
  static <M extends ThemeMode> void solved(String name, ProvenTheme<M> theme) {
    for (M mode : theme.modes()) {
      print(theme.color("brand", mode).hex(), "fixed", name, mode, "brand");
      for (DesignToken<M, ?> token : theme.tokens()) {
        if (token.in(mode) instanceof Rgba color) {
          print(color.hex(), "color", name, mode, token.name());
        } else {
          String kind = token.in(mode) instanceof Length ? "fixed" : "value";
          print(token.css(mode), kind, name, mode, token.name());
        }
      }
    }
    for (ProvenPair<M> pair : theme.proof()) {
      print(pair.required(), "pair", name, pair.mode(), pair.foreground(), pair.background());
    }
    properties(name, theme.css());
  }

  static void properties(String name, String css) {
    DECLARED_PROPERTY
        .matcher(css)
        .results()
        .forEach(found -> print(true, "css", name, found.group()));
  }
}
