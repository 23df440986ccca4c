package dev.hueproof.processor.uses.files;

import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.uses.files.ElementMatcher.Match;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jsoup.nodes.Element;

/** The looks of a file's elements in one mode, at rest or under the pointer. */
final class Cascade {
  private final Markup markup;
  private final RuleIndex index;
  private final ModeScopes scopes;
  private final Values values;
  private final SolvedMode mode;
  private final ElementMatcher matcher;
  private final IdentityHashMap<Element, Look> looks = new IdentityHashMap<>();
  private final Set<Element> rethemed = Collections.newSetFromMap(new IdentityHashMap<>());

  Cascade(
      Markup markup,
      RuleIndex index,
      ModeScopes scopes,
      Values values,
      SolvedMode mode,
      boolean hovered) {
    this.markup = markup;
    this.index = index;
    this.scopes = scopes;
    this.values = values;
    this.mode = mode;
    this.matcher = new ElementMatcher(markup, hovered);
  }

  Match match(Selector selector, Element element) {
    return matcher.match(selector, element);
  }

  /** Whether a token gets another value on an element whose look has been asked for. */
  boolean isRethemed(Element element) {
    return rethemed.contains(element);
  }

  Optional<String> modeOf(Element element) {
    return scopes.namedBy(element::attr, element.classNames());
  }

  /** The size or weight of text, from the looks of its element and of those around it. */
  static String font(List<Look> chain, String property, String otherwise) {
    for (Look look : chain) {
      Optional<Setting> own = look.own(property);
      if (own.isPresent() || look.get("all").isPresent()) {
        return own.map(Setting::value).orElse(Setting.UNKNOWN);
      }
    }
    return otherwise;
  }

  Look look(Element element) {
    return looks.computeIfAbsent(element, this::cascade);
  }

  /** The look of a field's placeholder, if it has one and the checked rules colour it. */
  Optional<Look> placeholder(Element field) {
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
