package dev.hueproof.define;

import dev.hueproof.model.definition.ValueDefinition.ScaleStep;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the steps of a scale. */
final class ScaleSteps {
  private static final int MOST = 1000;
  private static final String NUMBER = "(-?\\d{0,6}\\.?\\d{1,6})";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\s+to\\s+" + NUMBER + "(?:\\s+by\\s+" + NUMBER + ")?");
  private static final Pattern SINGLE =
      Pattern.compile("(?:([\\p{L}\\d][\\p{L}\\d-]{0,99})\\s*=\\s*)?" + NUMBER);

  private ScaleSteps() {}

  static List<ScaleStep> of(AttributeReader token) {
    Map<String, ScaleStep> steps = new LinkedHashMap<>();
    for (String text : token.texts(Attribute.STEPS)) {
      for (ScaleStep step : read(text, token)) {
        if (steps.putIfAbsent(step.name(), step) != null) {
          token.report(Tag.DUPLICATE, "steps has " + step.name() + " twice. Remove one.");
        }
      }
    }
    return List.copyOf(steps.values());
  }

  private static List<ScaleStep> read(String text, AttributeReader token) {
    Matcher single = SINGLE.matcher(text);
    if (single.matches()) {
      BigDecimal number = new BigDecimal(single.group(2));
      return List.of(
          single.group(1) == null
              ? step(number)
              : new ScaleStep(Names.kebab(single.group(1)), number.doubleValue()));
    }
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      token.report(
          Tag.ATTRIBUTE,
          "steps has "
              + Quotes.quote(text)
              + "; a step is like \"2\", \"large=2\" or \"0 to 4 by 0.25\".");
      return List.of();
    }
    // Decimals, so that ten steps of 0.1 end on 1.
    BigDecimal from = new BigDecimal(range.group(1));
    BigDecimal span = new BigDecimal(range.group(2)).subtract(from);
    BigDecimal by = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
    if (by.signum() <= 0 || span.signum() < 0) {
      token.report(
          Tag.ATTRIBUTE, "the range " + Quotes.quote(text) + " must rise, by a step above 0.");
      return List.of();
    }
    long last = span.divide(by, 0, RoundingMode.DOWN).longValue();
    if (last >= MOST) {
      token.report(
          Tag.LIMIT,
          "the range " + Quotes.quote(text) + " has over " + MOST + " steps. Take larger ones.");
      return List.of();
    }
    List<ScaleStep> steps = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      steps.add(step(from.add(by.multiply(BigDecimal.valueOf(i)))));
    }
    return steps;
  }

  private static ScaleStep step(BigDecimal number) {
    String name =
        number.stripTrailingZeros().toPlainString().replace("-", "minus-").replace('.', '-');
    return new ScaleStep(name, number.doubleValue());
  }
}
