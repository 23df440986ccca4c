package dev.hueproof.processor.generate;

import dev.hueproof.color.Contrast;
import dev.hueproof.model.Pair;
import dev.hueproof.model.SolvedMode;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;

/** Writes a constant's Javadoc: its value in each mode, and its ratio on each parent. */
final class TokenJavadoc {
  /** More than fit in an editor's pop-up. The contrast file has them all. */
  private static final int MOST_PARENTS = 24;

  private TokenJavadoc() {}

  static String of(SolvedToken token, SolvedTheme theme) {
    String description = token.member().description();
    StringBuilder doc = new StringBuilder();
    doc.append(description.isEmpty() ? "The token " + token.name() + "." : escape(description));
    doc.append("\n<ul>\n");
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
