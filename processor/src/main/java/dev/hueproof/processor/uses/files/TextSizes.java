package dev.hueproof.processor.uses.files;

import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.uses.files.ElementMatcher.Match;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter.FilterResult;

/** Tells from one file of markup at what size the pair of a rule is painted. */
final class TextSizes {
  /** What a file shows of a pair. Of several answers, the last in this order counts. */
  enum Shown {
    /** No text of the file is sure to lie in an element that the rule matches. */
    NOTHING,
    /** The rule matches text, and all that takes the pair is surely large. */
    ONLY_LARGE,
    MAYBE_SMALL;

    Shown and(Shown other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  /** A rule's selector, with the colour and the backgrounds that are judged for it. */
  record Pair(Selector selector, Setting color, List<Setting> fills) {}

  private final Markup markup;
  private final RuleIndex index;
  private final ModeScopes scopes;
  private final Values values;
  private final FileFindings findings;
  private final List<Element> texts = new ArrayList<>();
  private final Map<String, List<Cascade>> cascades = new HashMap<>();

  TextSizes(
      Markup markup, RuleIndex index, ModeScopes scopes, Values values, FileFindings findings) {
    this.markup = markup;
    this.index = index;
    this.scopes = scopes;
    this.values = values;
    this.findings = findings;
    markup
        .document()
        .filter(
            (node, depth) -> {
              if (node instanceof Element element) {
                boolean isExempt = markup.isExempt(element);
                if (markup.mayGainText(element)
                    || (!isExempt
                        && markup.textProperty(element).equals(Optional.of(Setting.COLOR)))) {
                  texts.add(element);
                }
                return isExempt ? FilterResult.SKIP_ENTIRELY : FilterResult.CONTINUE;
              }
              return FilterResult.CONTINUE;
            });
  }

  Shown shown(Pair pair, SolvedMode mode) {
    return cascades
        .computeIfAbsent(
            mode.modeName(),
            any ->
                Stream.of(false, true)
                    .map(hovered -> new Cascade(markup, index, scopes, values, mode, hovered))
                    .toList())
        .stream()
        .flatMap(cascade -> texts.stream().map(text -> shown(pair, mode, cascade, text)))
        .reduce(Shown.NOTHING, Shown::and);
  }

  private Shown shown(Pair pair, SolvedMode mode, Cascade cascade, Element text) {
    List<Element> path = markup.path(text);
    List<Look> chain = path.stream().map(cascade::look).toList();
    // A computed attribute can bring in a class or an id, but it cannot change a tag.
    boolean isByTag =
        pair.selector().compounds().stream()
            .flatMap(compound -> compound.parts().stream())
            .allMatch(part -> ".#[".indexOf(part.charAt(0)) < 0);
    boolean isCovered = false;
    for (int at = 0; at < path.size(); at++) {
      isCovered |= replaces(chain.get(at), pair, mode);
      Match match = cascade.match(pair.selector(), path.get(at));
      if (match != Match.NO || (!isByTag && markup.isComputed(path.get(at)))) {
        if (!isCovered && !isLarge(text, chain)) {
          return Shown.MAYBE_SMALL;
        } else if (match == Match.YES) {
          return Shown.ONLY_LARGE;
        }
      }
    }
    return Shown.NOTHING;
  }

  /** Whether an element surely has another colour or background, and so makes another pair. */
  private boolean replaces(Look look, Pair pair, SolvedMode mode) {
    boolean isRecolored =
        look.own(Setting.COLOR)
            .filter(color -> !color.is(pair.color().value()))
            .flatMap(color -> values.color(color.value(), mode))
            .isPresent();
    boolean isRefilled =
        look.get(Setting.BACKGROUND)
            .filter(fill -> pair.fills().stream().noneMatch(own -> own.is(fill.value())))
            .isPresent();
    return isRecolored || (isRefilled && findings.isOpaque(look, mode));
  }

  private boolean isLarge(Element text, List<Look> chain) {
    return !markup.mayGainText(text)
        && chain.stream().allMatch(look -> look.get("all").isEmpty())
        && values.isSurelyLarge(
            Cascade.font(chain, "font-size", "16px"), Cascade.font(chain, "font-weight", "normal"));
  }
}
