package dev.hueproof.processor.generate;

import dev.hueproof.color.Contrast;
import dev.hueproof.model.Member;
import dev.hueproof.model.Pair;
import dev.hueproof.model.SolvedMode;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.model.SolvedValue;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes a constant's Javadoc: its value in each mode, and its ratio on each parent. */
final class TokenJavadoc {
  /** More than fit in an editor's pop-up. The contrast file has them all. */
  private static final int MOST_PARENTS = 24;

  private TokenJavadoc() {}

  static String of(SolvedToken token, SolvedTheme theme) {
    StringBuilder doc = opening(token.name(), token.member());
    int perMode = token.pairs().size() / theme.modes().size();
    for (SolvedMode mode : theme.modes()) {
      doc.append("<li>")
          .append(mode.modeName())
          .append(": ")
          .append(token.values().get(mode.ordinal()).hex());
      int first = mode.ordinal() * perMode;
      for (Pair pair : token.pairs().subList(first, first + Math.min(perMode, MOST_PARENTS))) {
        doc.append(", ")
            .append(Contrast.format(pair.ratio()))
            .append(":1 on ")
            .append(pair.background());
        doc.append(pair.passes() ? "" : " (falls short)");
      }
      doc.append(perMode > MOST_PARENTS ? " and " + (perMode - MOST_PARENTS) + " more\n" : "\n");
    }
    doc.append("</ul>\n");
    String waiver = token.waiver();
    return waiver == null ? doc.toString() : doc + "Waived: " + escape(waiver) + "\n";
  }

  static String of(SolvedValue token, SolvedTheme theme) {
    StringBuilder doc = opening(token.name(), token.member());
    for (SolvedValue.Case each : token.cases()) {
      List<String> values =
          each.byMode().stream().map(term -> ValueType.source(term.value())).toList();
      boolean byMode = Set.copyOf(values).size() > 1;
      for (SolvedMode mode : byMode ? theme.modes() : theme.modes().subList(0, 1)) {
        List<String> when = new ArrayList<>(byMode ? List.of(mode.modeName()) : List.of());
        theme.variations().in(each.variations()).forEach(variation -> when.add(variation.name()));
        doc.append("<li>").append(String.join(", ", when)).append(when.isEmpty() ? "" : ": ");
        doc.append(escape(values.get(mode.ordinal()))).append('\n');
      }
    }
    return doc + "</ul>\n";
  }

  private static StringBuilder opening(String token, Member member) {
    String description = member.description();
    return new StringBuilder(
            description.isEmpty() ? "The token " + token + "." : escape(description))
        .append("\n<ul>\n");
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
