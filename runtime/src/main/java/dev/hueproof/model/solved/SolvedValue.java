package dev.hueproof.model.solved;

import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.value.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A token that is not a colour.
 *
 * @param cases the plain one first; of those whose variations all hold, the last applies
 */
public record SolvedValue(String name, ValueDefinition member, List<Case> cases) {
  /** Ends the name of the property that holds what the {@code font} shorthand cannot. */
  public static final String LETTER_SPACING = "-letter-spacing";

  /** The value in each mode under a set of {@link Variations}. */
  public record Case(int variations, List<Term> byMode) {}

  /** The value in each mode while a set of variations holds. */
  public List<Term> under(int variations) {
    return under(cases, variations);
  }

  /** Like {@link #under(int)}, for cases that are still being collected. */
  public static List<Term> under(List<Case> cases, int variations) {
    int last = cases.size() - 1;
    while ((cases.get(last).variations & ~variations) != 0) {
      last--;
    }
    return cases.get(last).byMode;
  }

  /** The variations that make a difference to it. */
  public int variations() {
    int all = 0;
    for (Case each : cases) {
      all |= each.variations;
    }
    return all;
  }

  /** Every value that it can have. */
  public Stream<Term> terms() {
    return cases.stream().flatMap(each -> each.byMode.stream());
  }

  /** The tokens that its CSS refers to. */
  public Stream<String> references() {
    return terms()
        .flatMap(term -> Stream.concat(Stream.of(term), term.parts().stream()))
        .flatMap(term -> Term.references(term.css()).stream())
        .distinct();
  }

  /** Whether it is a text style that ever spaces its letters. */
  public boolean hasLetterSpacing() {
    for (Case each : cases) {
      for (Term term : each.byMode) {
        if (term.value() instanceof TextStyle style && style.letterSpacing().value() != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** The cases as a token table takes them. */
  public String encode(Variations all) {
    StringJoiner lines = new StringJoiner("\n");
    for (Case each : cases) {
      StringJoiner names = new StringJoiner(" ");
      for (Variations.Named variation : all.in(each.variations)) {
        names.add(variation.name());
      }
      lines.add(names + "\t" + encode(each.byMode));
    }
    return lines.toString();
  }

  /** One text if it serves every mode, and otherwise one for each. */
  private static String encode(List<Term> byMode) {
    List<String> texts = new ArrayList<>();
    for (Term term : byMode) {
      int first = byMode.indexOf(term);
      texts.add(first < texts.size() ? texts.get(first) : ValueType.source(term.value()));
    }
    return Collections.frequency(texts, texts.get(0)) == texts.size()
        ? texts.get(0)
        : String.join("\t", texts);
  }
}
