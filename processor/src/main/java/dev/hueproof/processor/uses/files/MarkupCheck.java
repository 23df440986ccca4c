package dev.hueproof.processor.uses.files;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.solved.SolvedMode;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeFilter.FilterResult;

/** Judges the text of each element on the nearest background around it. */
final class MarkupCheck {
  private final Markup markup;
  private final RuleIndex index;
  private final ModeScopes scopes;
  private final Values values;
  private final FileFindings findings;

  MarkupCheck(
      Markup markup, RuleIndex index, ModeScopes scopes, Values values, FileFindings findings) {
    this.markup = markup;
    this.index = index;
    this.scopes = scopes;
    this.values = values;
    this.findings = findings;
  }

  void check(List<SolvedMode> modes) {
    Map<Element, String> texts = new LinkedHashMap<>();
    markup
        .document()
        .filter(
            (node, depth) -> {
              if (node instanceof Element element) {
                if (markup.isExempt(element)) {
                  return FilterResult.SKIP_ENTIRELY;
                }
                markup.textProperty(element).ifPresent(property -> texts.put(element, property));
              }
              return FilterResult.CONTINUE;
            });
    for (boolean hovered : List.of(false, true)) {
      for (SolvedMode mode : modes) {
        Pass pass = new Pass(mode, hovered);
        texts.forEach(pass::judge);
      }
    }
  }

  /** The file in one mode, at rest or with the pointer on the text. */
  private final class Pass {
    private final SolvedMode mode;
    private final Cascade cascade;
    private final IdentityHashMap<Element, Boolean> overlaid = new IdentityHashMap<>();

    Pass(SolvedMode mode, boolean hovered) {
      this.mode = mode;
      this.cascade = new Cascade(markup, index, scopes, values, mode, hovered);
    }

    void judge(Element text, String property) {
      List<Element> path = markup.path(text);
      List<Look> chain = path.stream().map(cascade::look).toList();
      judge(text, property, path, chain);
      cascade
          .placeholder(text)
          .ifPresent(look -> judge(text, property, prepend(text, path), prepend(look, chain)));
    }

    /** The path and the chain go from the text outwards: each element, and its look. */
    private void judge(Element text, String property, List<Element> path, List<Look> chain) {
      int switched = first(path, element -> cascade.modeOf(element).isPresent());
      if (switched < path.size()
          && !cascade.modeOf(path.get(switched)).equals(Optional.of(mode.modeName()))) {
        return;
      }
      int colored = first(chain, look -> look.own(property).isPresent());
      int filled = first(chain, look -> findings.isOpaque(look, mode));
      Setting here = markup.setting(text, "", property, "");
      if (colored == path.size() || filled == path.size()) {
        findings.unjudged(
            here,
            filled == path.size()
                ? "the background is not known"
                : "the colour of the text is not known");
        return;
      }
      Setting color = chain.get(colored).own(property).orElseThrow();
      Setting fill = chain.get(filled).get(Setting.BACKGROUND).orElseThrow();
      if (findings.isReportedInRule(color, fill)) {
        return;
      }
      // The fault is where the two meet: at the inner of the elements that set them.
      Setting inner = colored <= filled ? color : fill;
      Setting place =
          inner.file().equals(markup.file())
                  && inner.line() >= Markup.line(path.get(Math.min(colored, filled)), "")
              ? inner
              : markup.setting(path.get(Math.min(colored, filled)), "class", property, "");
      int reach = Math.max(colored, filled);
      Optional<String> obstacle =
          chain.subList(0, reach + 1).stream()
              .flatMap(look -> look.obstacle().stream())
              .findFirst();
      if (obstacle.isPresent()) {
        findings.unjudged(place, obstacle.get());
      } else if (switched < reach || path.stream().anyMatch(cascade::isRethemed)) {
        findings.unjudged(place, "the tokens change their values around it");
      } else if (path.subList(0, filled + 1).stream().anyMatch(this::isOverlaid)) {
        findings.unjudged(place, "another element may lie under it");
      } else {
        Usage usage =
            values.usage(
                Cascade.font(chain, "font-size", "16px"),
                Cascade.font(chain, "font-weight", "normal"));
        Setting written = place.as("text of an element", color.value());
        findings.judge(written, chain, usage, fills -> false, mode, place, markup::spell);
      }
    }

    /** Whether a child with no text of its own, such as a picture, is laid over the element. */
    private boolean isOverlaid(Element element) {
      return overlaid.computeIfAbsent(
          element,
          any ->
              markup instanceof HtmlReader
                  && element.children().stream()
                      .anyMatch(
                          child ->
                              !child.hasText()
                                  && (cascade.look(child).floats()
                                      || (child.is("img, video, picture, canvas")
                                          && cascade.look(child).obstacle().isPresent()))));
    }
  }

  private static <T> List<T> prepend(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  /** The index of the first item that passes, or the size of the list. */
  private static <T> int first(List<T> items, Predicate<T> test) {
    return (int) items.stream().takeWhile(test.negate()).count();
  }
}
