package dev.hueproof.processor.uses.files;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.processor.uses.files.ElementMatcher.Match;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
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
        Pass pass = new Pass(mode, new ElementMatcher(markup, hovered));
        texts.forEach(pass::judge);
      }
    }
  }

  /** The file in one mode, at rest or with the pointer on the text. */
  private final class Pass {
    private final SolvedMode mode;
    private final ElementMatcher matcher;
    private final IdentityHashMap<Element, Look> looks = new IdentityHashMap<>();
    private final IdentityHashMap<Element, Boolean> overlaid = new IdentityHashMap<>();
    private final Set<Element> rethemed = Collections.newSetFromMap(new IdentityHashMap<>());

    Pass(SolvedMode mode, ElementMatcher matcher) {
      this.mode = mode;
      this.matcher = matcher;
    }

    void judge(Element text, String property) {
      List<Element> path =
          Stream.iterate(text, Objects::nonNull, inner -> markup.parent(inner).orElse(null))
              .toList();
      List<Look> chain = path.stream().map(this::look).toList();
      judge(text, property, path, chain);
      placeholder(text)
          .ifPresent(look -> judge(text, property, prepend(text, path), prepend(look, chain)));
    }

    /** The path and the chain go from the text outwards: each element, and its look. */
    private void judge(Element text, String property, List<Element> path, List<Look> chain) {
      int switched = first(path, element -> modeOf(element).isPresent());
      if (switched < path.size()
          && !modeOf(path.get(switched)).equals(Optional.of(mode.modeName()))) {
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
      } else if (switched < reach || path.stream().anyMatch(rethemed::contains)) {
        findings.unjudged(place, "the tokens change their values around it");
      } else if (path.subList(0, filled + 1).stream().anyMatch(this::isOverlaid)) {
        findings.unjudged(place, "another element may lie under it");
      } else {
        Usage usage =
            values.usage(font(chain, "font-size", "16px"), font(chain, "font-weight", "normal"));
        Setting written = place.as("text of an element", color.value());
        findings.judge(written, chain, usage, mode, place, markup::spell);
      }
    }

    private Optional<String> modeOf(Element element) {
      return scopes.namedBy(element::attr, element.classNames());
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
                                  && (look(child).floats()
                                      || (child.is("img, video, picture, canvas")
                                          && look(child).obstacle().isPresent()))));
    }

    private String font(List<Look> chain, String property, String otherwise) {
      for (Look look : chain) {
        Optional<Setting> own = look.own(property);
        if (own.isPresent() || look.get("all").isPresent()) {
          return own.map(Setting::value).orElse(Setting.UNKNOWN);
        }
      }
      return otherwise;
    }

    private Look look(Element element) {
      return looks.computeIfAbsent(element, this::cascade);
    }

    /** The look of a field's placeholder, if it has one and the checked rules colour it. */
    private Optional<Look> placeholder(Element field) {
      boolean isShown =
          field.is("input, textarea")
              && !(field.attr("placeholder") + field.attr("th:placeholder")).isBlank();
      // A utility class such as Tailwind's placeholder:text-muted may override the rules.
      if (!isShown || field.className().contains("placeholder")) {
        return Optional.empty();
      }
      Look look = new Look();
      addRules(field, look, matcher::matchPlaceholder);
      return look.own(Setting.COLOR).map(color -> look);
    }

    private void addRules(Element element, Look look, BiFunction<Selector, Element, Match> test) {
      for (Rule rule : index.candidates(markup.names(element))) {
        Match match =
            rule.scope().modes().contains(mode.modeName())
                ? test.apply(rule.selector(), element)
                : Match.NO;
        if (match == Match.YES && rule.scope().queries().isEmpty()) {
          look.add(rule);
        } else if (match != Match.NO) {
          look.addUncertain(rule);
        }
        if (match != Match.NO && values.replacesToken(rule.defined())) {
          rethemed.add(element);
        }
      }
    }

    private Look cascade(Element element) {
      Look look = new Look();
      markup.addOwn(element, look, mode, matcher.hovered());
      Set<String> names = markup.names(element);
      addRules(element, look, matcher::match);
      for (Setting setting : markup.inline(element)) {
        setting.longhands().forEach(longhand -> look.add(longhand, Look.INLINE, 0, ""));
        if (values.replacesToken(List.of(setting.property()))) {
          rethemed.add(element);
        }
      }
      for (String name : names) {
        String className = name.substring(1);
        if (name.startsWith(".")
            && !index.mentions(name)
            && !markup.knows(element, className)
            && !modeOf(element).equals(Optional.of(className))) {
          look.add(markup.setting(element, "class", "all", Setting.UNKNOWN), Look.BUILT_IN, 0, "");
        }
      }
      return look;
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
