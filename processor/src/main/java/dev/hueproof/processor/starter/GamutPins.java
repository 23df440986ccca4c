package dev.hueproof.processor.starter;

import dev.hueproof.color.Rgba;
import dev.hueproof.processor.audit.AuditFindings.AuditedMode;
import dev.hueproof.processor.audit.PairJudge;
import dev.hueproof.processor.imports.TokenSurvey;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.processor.starter.PinnedTheme.Pinned;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a theme would disagree with the audit over colours outside sRGB. A browser clips such a
 * colour, and an import fits it.
 *
 * @param painted the colour to pin, by token and mode, so that a pair which fails in browsers does
 *     not compile. No pair that passes gets one, because it would go on passing after an edit
 * @param stricter the pairs that pass in browsers and fail in the theme, each with its mode
 */
public record GamutPins(Map<String, Map<String, Rgba>> painted, List<String> stricter) {
  public static GamutPins of(PinnedTheme theme, Criterion criterion) {
    GamutPins pins = new GamutPins(new HashMap<>(), new ArrayList<>());
    PairJudge judge = new PairJudge(criterion);
    TokenSurvey imported = theme.survey().asImported();
    for (AuditedMode mode : theme.modes()) {
      Map<String, Rgba> fitted = mode.colorsIn(imported);
      for (Pinned pair : theme.pairs()) {
        boolean passesPainted = passes(pair, mode.colors(), judge);
        if (passesPainted == passes(pair, fitted, judge)) {
          continue;
        }
        if (passesPainted) {
          pins.stricter.add(
              pair.foreground() + " on " + pair.background() + " in mode " + mode.name());
          continue;
        }
        for (String token : List.of(pair.foreground(), pair.background(), pair.page())) {
          Rgba color = mode.colors().get(token);
          if (color != null && !color.equals(fitted.get(token))) {
            pins.painted
                .computeIfAbsent(token, any -> new LinkedHashMap<>())
                .put(mode.imported(), color);
          }
        }
      }
    }
    return pins;
  }

  private static boolean passes(Pinned pair, Map<String, Rgba> colors, PairJudge judge) {
    Rgba front = colors.get(pair.foreground());
    Rgba back = colors.get(pair.background());
    return front != null
        && back != null
        && judge
            .judge(front, back, colors.getOrDefault(pair.page(), Rgba.WHITE), pair.usage())
            .passes();
  }
}
