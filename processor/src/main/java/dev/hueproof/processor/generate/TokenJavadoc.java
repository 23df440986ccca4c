package dev.hueproof.processor.generate;

import dev.hueproof.color.Contrast;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes a constant's Javadoc: its value in each mode, and its ratio on each parent. */
final class TokenJavadoc {
  /**
   * An editor's pop-up has no room for more parents than this. The contrast file lists them all.
   */
  private static final int MOST_PARENTS = 24;

  private TokenJavadoc() {}

  static List<String> of(SolvedToken token, SolvedTheme theme) {
    List<String> doc = opening(token.member());
    int perMode = token.pairs().size() / theme.modes().size();
    for (SolvedMode mode : theme.modes()) {
      StringBuilder line = new StringBuilder(mode.modeName()).append(": ");
      line.append(token.values().get(mode.ordinal()).hex());
      for (int i = 0; i < Math.min(perMode, MOST_PARENTS); i++) {
        Pair pair = token.pairs().get(mode.ordinal() * perMode + i);
        line.append(", ").append(Contrast.format(pair.ratio())).append(":1 on ");
        line.append(pair.background()).append(pair.passes() ? "" : " (falls short)");
      }
      doc.add(
          line.append(perMode > MOST_PARENTS ? " and " + (perMode - MOST_PARENTS) + " more" : "")
              .toString());
    }
    String waiver = token.waiver();
    if (waiver != null) {
      doc.add("Waived: " + escape(waiver));
    }
    return doc;
  }

  static List<String> of(SolvedValue token, SolvedTheme theme) {
    List<String> doc = opening(token.member());
    for (SolvedValue.Case each : token.cases()) {
      List<String> values =
          each.byMode().stream().map(term -> ValueType.source(term.value())).toList();
      boolean byMode = Set.copyOf(values).size() > 1;
      for (SolvedMode mode : byMode ? theme.modes() : theme.modes().subList(0, 1)) {
        List<String> when = new ArrayList<>(byMode ? List.of(mode.modeName()) : List.of());
        theme.variations().in(each.variations()).forEach(variation -> when.add(variation.name()));
        doc.add(
            String.join(", ", when)
                + (when.isEmpty() ? "" : ": ")
                + escape(values.get(mode.ordinal())));
      }
    }
    return doc;
  }

  private static List<String> opening(Member member) {
    List<String> doc = new ArrayList<>();
    if (!member.description().isEmpty()) {
      doc.add(escape(member.description()));
    }
    return doc;
  }

  /** Keeps text from closing the comment or being read as markup, a tag or a Unicode escape. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("&<>@*\\{}".indexOf(c) >= 0) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return out.toString();
  }
}
