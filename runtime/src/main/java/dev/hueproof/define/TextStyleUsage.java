package dev.hueproof.define;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Spelling;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.util.List;
import java.util.Optional;

/** Tells from a text style whether content is large text. */
final class TextStyleUsage {
  /** A text style holds no colour. If one refers to a colour, the engine reports that later. */
  private static final ValueSolver.ColorLookup NO_COLORS =
      new ValueSolver.ColorLookup() {
        @Override
        public Optional<String> find(String reference) {
          return Optional.empty();
        }

        @Override
        public Rgba evaluate(ColorExpression color, int mode, Site site) {
          return Rgba.BLACK;
        }
      };

  private final ValueSolver values;

  TextStyleUsage(List<Member> members, ThemeSettings settings) {
    this.values =
        new ValueSolver(members, settings.modes(), settings.variations(), NO_COLORS, ignored -> {});
  }

  /** The text counts as large only if it is large in every mode, variation and viewport. */
  Usage usage(AttributeReader content) {
    String name = content.text(Attribute.STYLE);
    if (content.states(Attribute.USAGE)) {
      content.report(Tag.ATTRIBUTE, "style decides the usage. Remove one of the two.");
    }
    Optional<SolvedValue> style =
        values.find(name).filter(found -> found.member().type() == ValueType.TEXT_STYLE);
    if (style.isEmpty()) {
      content.report(new Finding.UnknownName(Sought.TEXT_STYLE, name, Spelling.NONE));
    }
    return style.isPresent()
            && style.get().terms().allMatch(term -> isLarge((TextStyle) term.value()))
        ? Usage.LARGE_TEXT
        : Usage.TEXT;
  }

  /** A size in em depends on the text around it, which is not known. */
  private static boolean isLarge(TextStyle style) {
    Length size = style.size();
    return (size.unit() == Length.Unit.PX || size.unit() == Length.Unit.REM)
        && Requirement.isLarge(size.pxAt(0), style.weight().isBold());
  }
}
