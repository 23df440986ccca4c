package dev.hueproof.summary;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.DeclaredPair;
import dev.hueproof.engine.proof.JudgedColor;
import dev.hueproof.engine.proof.Measurement;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.ThemeMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A compiled colour with its {@link SummaryFields}. Those say what it needs and on what. What it
 * reaches there is measured again, on the values of the constants.
 *
 * @param <M> the theme's modes
 */
public final class SummarizedColor<M extends ThemeMode> implements JudgedColor {
  private final ColorToken<M> token;
  private final List<M> modes;
  private final String[] fields;
  private final Map<String, SummarizedColor<M>> others;

  SummarizedColor(
      ColorToken<M> token, List<M> modes, String[] fields, Map<String, SummarizedColor<M>> others) {
    this.token = token;
    this.modes = modes;
    this.fields = fields;
    this.others = others;
  }

  @Override
  public String name() {
    return token.name();
  }

  @Override
  public String method() {
    return fields[SummaryFields.METHOD];
  }

  @Override
  public boolean isContent() {
    return !fields[SummaryFields.CONTENT].isEmpty();
  }

  @Override
  public Rgba value(int mode) {
    return token.in(modes.get(mode));
  }

  @Override
  public List<Paint> looks(int mode) {
    Rgba value = value(mode);
    return value.isOpaque()
        ? List.of(Paint.solid(value))
        : SummaryFields.paints(word(SummaryFields.LOOKS, mode));
  }

  @Override
  public String standsFor(int mode) {
    return word(SummaryFields.STANDS_FOR, mode);
  }

  @Override
  public Optional<DeclaredPair> declaredOn(String background, int mode) {
    if (!backgrounds().contains(background)) {
      return Optional.empty();
    }
    Outcome failure = fields[SummaryFields.WAIVED].isEmpty() ? Outcome.SHORT : Outcome.WAIVED;
    return Optional.of(
        new DeclaredPair(
            Usage.valueOf(word(SummaryFields.STRONGEST, mode)),
            measure(background, mode, required(mode)).passes() ? Outcome.HOLDS : failure));
  }

  /** The tokens that it is declared on. Only a colour that has some has the facts below. */
  public List<String> backgrounds() {
    String names = fields[SummaryFields.BACKGROUNDS];
    return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
  }

  /** What its pairs are declared for. */
  public Usage usage() {
    return Usage.valueOf(fields[SummaryFields.USAGE]);
  }

  /** What it needs on each of its backgrounds. */
  public Requirement required(int mode) {
    return new Requirement(
        SummaryFields.number(word(SummaryFields.RATIO, mode)),
        SummaryFields.number(word(SummaryFields.LC, mode)));
  }

  /** Its contrast on one of its backgrounds. */
  public Measurement measure(String background, int mode, Requirement required) {
    return Measurement.of(
        value(mode), Objects.requireNonNull(others.get(background)).looks(mode), required);
  }

  private String word(int field, int mode) {
    return SummaryFields.inMode(fields[field], mode);
  }
}
