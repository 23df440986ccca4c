package dev.hueproof.processor.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.color.Contrast;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lists the proof for each mode. A row is {@code [foreground, background, need, ratio, margin,
 * extras]}. The first two are indexes of tokens, and {@code need} is the index of a requirement.
 * The ratio and the margin are in hundredths. They are computed here, so the page measures nothing.
 */
final class PairRows {
  /** The index for the mode's own background, which is not a token. */
  private static final int BACKDROP = -1;

  private final List<SolvedToken> tokens;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final DistinctEntries needs;

  private PairRows(List<SolvedToken> tokens, DistinctEntries needs) {
    this.tokens = tokens;
    this.needs = needs;
    tokens.forEach(token -> indexes.put(token.name(), indexes.size()));
  }

  static void write(SolvedTheme theme, ObjectNode data) {
    PairRows rows = new PairRows(theme.tokens(), new DistinctEntries(data.putArray("needs")));
    ArrayNode all = data.putArray("pairs");
    List<ArrayNode> byMode = theme.modes().stream().map(mode -> all.addArray()).toList();
    for (SolvedToken token : theme.tokens()) {
      token.pairs().forEach(pair -> rows.fill(byMode.get(pair.mode().ordinal()).addArray(), pair));
    }
  }

  private void fill(ArrayNode row, Pair pair) {
    int background = indexes.getOrDefault(pair.background(), BACKDROP);
    ObjectNode need =
        row.objectNode()
            .put("usage", pair.usage().name())
            .put("exempt", pair.exempt())
            .put("ratio", Contrast.format(pair.required().ratio()));
    ObjectNode extras = row.objectNode();
    if (pair.required().lc() > 0) {
      need.put("lc", Contrast.format(pair.required().lc()));
      extras
          .put("lc", hundredthsOver(pair.lc(), 0))
          .put("lcMargin", hundredthsOver(pair.lc(), pair.required().lc()));
    }
    if (background != BACKDROP
        && !tokens.get(background).values().get(pair.mode().ordinal()).equals(pair.behind())) {
      extras.put("behind", pair.behind().hex());
    }
    row.add(indexes.get(pair.foreground())).add(background).add(needs.indexOf(need));
    row.add(hundredthsOver(pair.ratio(), 0))
        .add(hundredthsOver(pair.ratio(), pair.required().ratio()));
    if (!extras.isEmpty()) {
      row.add(extras);
    }
  }

  /**
   * The difference in hundredths. It is rounded down, so even the smallest shortfall is negative.
   */
  private static int hundredthsOver(double actual, double base) {
    return BigDecimal.valueOf(actual)
        .subtract(BigDecimal.valueOf(base))
        .movePointRight(2)
        .setScale(0, RoundingMode.FLOOR)
        .intValue();
  }
}
