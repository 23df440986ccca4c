package dev.hueproof.engine.recipe;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One mode with one set of media queries and a density, in which each token has one value. */
record Scene(
    SolvedTheme theme,
    Proof proof,
    SolvedMode mode,
    int variations,
    Map<String, SolvedValue> values) {
  /** Where CSS starts a new word without a space: after a function, and before a token. */
  private static final Pattern UNSPACED =
      Pattern.compile("(?<=[)}])(?=[^\\s)])|(?<=[\\w.])(?=\\{)");

  /** Every scene that makes a difference to some declared values. */
  static List<Scene> all(SolvedTheme theme, Proof proof, Stream<String> declared) {
    List<String> names = declared.flatMap(value -> Term.references(value).stream()).toList();
    Map<String, SolvedValue> values = new HashMap<>();
    int varying = 0;
    for (SolvedValue value : theme.values()) {
      if (names.contains(value.name())) {
        values.put(value.name(), value);
        varying |= value.variations();
      }
    }
    List<Scene> scenes = new ArrayList<>();
    for (int variations : theme.variations().subsets(varying)) {
      theme.modes().forEach(mode -> scenes.add(new Scene(theme, proof, mode, variations, values)));
    }
    return scenes;
  }

  /** A declared value as the browser gets it, in lower case and with spaces between words. */
  String css(String declared) {
    return Term.REFERENCE
        .matcher(UNSPACED.matcher(declared).replaceAll(" "))
        .replaceAll(found -> Matcher.quoteReplacement(valueOf(found.group(1))))
        .toLowerCase(Locale.ROOT);
  }

  private String valueOf(String token) {
    SolvedValue value = values.get(token);
    return value != null
        ? ValueType.css(value.under(variations).get(mode.ordinal()).value())
        : proof
            .color(token)
            .map(color -> color.value(mode.ordinal()))
            .map(Rgba::hex)
            .orElse("var(--unknown)");
  }
}
