package dev.hueproof.processor.uses.files;

import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.css.Selector.Compound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Matches selectors against the elements of a file, at rest or under the pointer. */
record ElementMatcher(Markup markup, boolean hovered) {
  private static final Pattern OTHER_STATE =
      Pattern.compile(
          "::.*|:(?:active|focus.*|visited|target|disabled|pressed|armed|showing|(?:user-)?invalid)");

  /** In the order of certainty. */
  enum Match {
    NO,
    MAYBE,
    YES;

    Match and(Match other) {
      return compareTo(other) < 0 ? this : other;
    }
  }

  Match match(Selector selector, Element element) {
    return match(selector.compounds(), selector.compounds().size() - 1, element);
  }

  /** Matches the text that a field shows while it is empty. */
  Match matchPlaceholder(Selector selector, Element field) {
    Set<String> parts = new HashSet<>(selector.subject().parts());
    if (!parts.remove("::placeholder")) {
      return Match.NO;
    }
    List<Compound> compounds = new ArrayList<>(selector.compounds());
    compounds.set(compounds.size() - 1, new Compound(selector.subject().combinator(), parts));
    return match(compounds, compounds.size() - 1, field);
  }

  private Match match(List<Compound> compounds, int at, Element element) {
    Compound compound = compounds.get(at);
    Match own = match(compound, element);
    if (own == Match.NO || at == 0) {
      return own;
    }
    if (compound.combinator() == '+' || compound.combinator() == '~') {
      return Match.MAYBE;
    }
    for (Element outer = markup.parent(element).orElse(null);
        outer != null;
        outer = markup.parent(outer).orElse(null)) {
      Match rest = match(compounds, at - 1, outer);
      if (rest != Match.NO || compound.combinator() == '>') {
        return own.and(rest);
      }
    }
    return markup.isPartial() ? Match.MAYBE : Match.NO;
  }

  private Match match(Compound compound, Element element) {
    if (!markup.names(element).containsAll(compound.names())) {
      return Match.NO;
    }
    Match match = Match.YES;
    for (String part : compound.parts()) {
      if (part.startsWith(":") || part.startsWith("[")) {
        match = match.and(match(part, element));
      }
    }
    return match;
  }

  private Match match(String part, Element element) {
    if (part.equals(":hover")) {
      return hovered ? Match.YES : Match.NO;
    }
    if (OTHER_STATE.matcher(part).matches()) {
      return Match.NO;
    }
    if (part.equals(":root") || part.equals(":host")) {
      return element.normalName().equals("html") ? Match.YES : Match.NO;
    }
    if (part.startsWith("[")) {
      String attribute = part.substring(1).replaceFirst("[^\\w-].*", "");
      if (element.hasAttr("th:" + attribute) || element.hasAttr("data-th-" + attribute)) {
        return Match.MAYBE;
      }
      if (!element.hasAttr(attribute)) {
        return Match.NO;
      }
      String written = "[" + attribute + "=" + element.attr(attribute) + "]";
      String unquoted = part.replace("\"", "").replace("'", "");
      if (unquoted.equalsIgnoreCase(written) || part.equals("[" + attribute + "]")) {
        return Match.YES;
      }
      return part.matches("\\[[\\w-]+=[\\w-]+\\]") ? Match.NO : Match.MAYBE;
    }
    return Match.MAYBE;
  }
}
