package dev.hueproof.processor.audit;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.processor.inspect.Criterion;
import dev.hueproof.processor.inspect.EngineQueries;
import dev.hueproof.processor.inspect.PairVerdict;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Judges pairs as the compiler would, and each pair of colours only once. */
public final class PairJudge {
  private record Question(Rgba front, Rgba back, Usage usage) {}

  private final Criterion criterion;
  private final Map<Question, PairVerdict> verdicts = new HashMap<>();

  public PairJudge(Criterion criterion) {
    this.criterion = criterion;
  }

  Usage usage(FoundPair pair) {
    return pair.isText() ? criterion.usage() : Usage.UI;
  }

  /** Judges a foreground on a background, which lies on an opaque page. */
  public PairVerdict judge(Rgba front, Rgba back, Rgba page, Usage usage) {
    PairVerdict expected = judge(new Question(front, back.over(page), usage));
    if (back.isOpaque() || !expected.passes()) {
      return expected;
    }
    // Renderers round a blend differently, and the compiler takes the worst result.
    Paint blend = Paint.solid(page).coveredBy(back);
    return Stream.of(blend.darkest(), blend.lightest())
        .map(bound -> judge(new Question(front, bound, usage)))
        .filter(verdict -> !verdict.passes())
        .findFirst()
        .orElse(expected);
  }

  private PairVerdict judge(Question question) {
    return verdicts.computeIfAbsent(
        question,
        any ->
            EngineQueries.judge(
                question.front,
                question.back,
                new Criterion(question.usage, criterion.level(), criterion.model())));
  }
}
