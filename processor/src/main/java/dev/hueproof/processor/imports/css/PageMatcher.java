package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.Selector;
import dev.hueproof.processor.css.Selector.Compound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches selectors against a page's root elements, at rest, and finds pages that they match. */
final class PageMatcher {
  private static final int MOST_WAYS = 256;
  private static final int MOST_ELEMENTS = 4;
  private static final Pattern PSEUDO_CLASS =
      Pattern.compile(
          ":(?:(?:is|where|not|has|host|host-context|lang|dir|state|nth-[a-z-]+)\\(.*|-webkit-.*"
              + "|root|host|scope|hover|active|focus(?:-visible|-within)?|(?:any-)?link|visited|target"
              + "|(?:first|last|only)-(?:child|of-type)|empty|defined|checked|indeterminate|default"
              + "|(?:en|dis)abled|required|optional|(?:user-)?(?:in)?valid|(?:in|out-of)-range|autofill"
              + "|read-(?:only|write)|placeholder-shown|(?:popover-)?open|modal|fullscreen)");
  private static final Set<String> ALWAYS =
      Set.of(
          ":defined",
          ":dir(ltr)",
          ":last-child",
          ":first-of-type",
          ":last-of-type",
          ":only-of-type");

  /** An element that a selector asks for. It is at least this many levels below {@code html}. */
  private record Wanted(int level, Set<Switch> switches) {
    Wanted and(Wanted other) {
      Set<Switch> both = new LinkedHashSet<>(switches);
      both.addAll(other.switches);
      return new Wanted(Math.max(level, other.level), both);
    }
  }

  private final Map<String, List<Selector>> arguments = new HashMap<>();
  private final Map<String, Optional<Switch>> switches = new HashMap<>();

  /** Whether browsers know all of a selector. If not, they drop the rule with its whole list. */
  static boolean isValid(Selector selector) {
    return selector.compounds().stream()
        .flatMap(compound -> compound.parts().stream())
        .allMatch(PageMatcher::isValid);
  }

  private static boolean isValid(String part) {
    if (part.startsWith("::")) {
      return !part.startsWith("::-") || part.startsWith("::-webkit-");
    }
    // Unlike :is(), :not() does not forgive an argument that it does not know.
    if (part.startsWith(":not(") && part.endsWith(")")) {
      return Selector.arguments(part).stream().allMatch(PageMatcher::isValid);
    }
    if (part.startsWith(":")) {
      return PSEUDO_CLASS.matcher(part).matches();
    }
    return !part.equals(".") && !part.equals("#");
  }

  /** Whether a selector matches one of a page's elements. {@code :host} stands for the root. */
  boolean matches(Selector selector, Page page, int level) {
    return matches(selector.compounds(), selector.compounds().size() - 1, page, level);
  }

  private boolean matches(List<Compound> compounds, int at, Page page, int level) {
    Compound compound = compounds.get(at);
    for (String part : compound.parts()) {
      if (!matches(part, page, level)) {
        return false;
      }
    }
    if (at == 0 || compound.combinator() == '+' || compound.combinator() == '~') {
      return at == 0;
    }
    for (int outer = level - 1; outer >= (compound.combinator() == '>' ? level - 1 : 0); outer--) {
      if (outer >= 0 && matches(compounds, at - 1, page, outer)) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(String part, Page page, int level) {
    if (!part.startsWith(":")) {
      Optional<Switch> asked = switchOf(part);
      return asked.isPresent()
          ? asked.get().holdsOn(page.element(level))
          : part.equals(Page.tag(level));
    }
    if (isChoice(part) || part.startsWith(":not(")) {
      boolean any = false;
      for (Selector inner : argumentsOf(part)) {
        any = any || matches(inner, page, level);
      }
      return part.startsWith(":not(") ? !any : any && (level == 0 || !part.startsWith(":host"));
    }
    return switch (part) {
      case ":root", ":host", ":scope" -> level == 0;
      case ":first-child", ":only-child", ":nth-child(1)" -> level != 1;
      default -> ALWAYS.contains(part);
    };
  }

  /** The barest pages whose innermost element a selector matches, one for each choice in it. */
  List<Page> pagesFor(Selector selector) {
    List<Page> pages = new ArrayList<>();
    for (List<Wanted> way : ways(selector)) {
      List<Set<Switch>> elements = new ArrayList<>();
      for (Wanted wanted : way) {
        while (elements.size() < wanted.level) {
          elements.add(Set.of());
        }
        elements.add(wanted.switches);
      }
      Page page = new Page(elements, Preferences.NONE);
      if (elements.size() <= MOST_ELEMENTS && matches(selector, page, elements.size() - 1)) {
        pages.add(page);
      }
    }
    return pages;
  }

  /** The pages that a {@code :not()} in a selector shuts out. */
  List<Page> pagesExcludedBy(Selector selector) {
    List<Page> pages = new ArrayList<>();
    for (Compound compound : selector.compounds()) {
      List<Page> inCompound = new ArrayList<>();
      for (String part : compound.parts()) {
        if (part.startsWith(":not(")) {
          argumentsOf(part).forEach(inner -> inCompound.addAll(pagesFor(inner)));
        } else if (isChoice(part)) {
          argumentsOf(part).forEach(inner -> inCompound.addAll(pagesExcludedBy(inner)));
        }
      }
      inCompound.forEach(
          page -> pages.add(compound.parts().contains("body") ? page.onBody() : page));
    }
    return pages;
  }

  /** Each way is a chain of elements, the outermost first. */
  private List<List<Wanted>> ways(Selector selector) {
    List<List<Wanted>> ways = List.of(List.of());
    for (Compound compound : selector.compounds()) {
      List<List<Wanted>> own = List.of(List.of(new Wanted(0, Set.of())));
      for (String part : compound.parts()) {
        own = product(own, ways(part), PageMatcher::sameSubject);
      }
      ways =
          product(
              ways, own, (outer, inner) -> Stream.concat(outer.stream(), inner.stream()).toList());
    }
    return ways;
  }

  private List<List<Wanted>> ways(String part) {
    if (isChoice(part)) {
      return argumentsOf(part).stream().flatMap(inner -> ways(inner).stream()).toList();
    }
    int level = part.equals("body") ? 1 : part.equals("div") ? 2 : 0;
    return List.of(List.of(new Wanted(level, switchOf(part).map(Set::of).orElse(Set.of()))));
  }

  private static List<Wanted> sameSubject(List<Wanted> first, List<Wanted> second) {
    List<Wanted> chain = new ArrayList<>(first.subList(0, first.size() - 1));
    chain.addAll(second.subList(0, second.size() - 1));
    chain.add(first.get(first.size() - 1).and(second.get(second.size() - 1)));
    return chain;
  }

  private static <T> List<T> product(List<T> firsts, List<T> seconds, BinaryOperator<T> join) {
    List<T> all = new ArrayList<>();
    for (T first : firsts) {
      for (int i = 0; i < seconds.size() && all.size() < MOST_WAYS; i++) {
        all.add(join.apply(first, seconds.get(i)));
      }
    }
    return all;
  }

  private static boolean isChoice(String part) {
    return part.startsWith(":is(")
        || part.startsWith(":where(")
        || part.startsWith(":host(")
        || part.startsWith(":host-context(");
  }

  private List<Selector> argumentsOf(String part) {
    return part.endsWith(")") ? arguments.computeIfAbsent(part, Selector::arguments) : List.of();
  }

  private Optional<Switch> switchOf(String part) {
    return switches.computeIfAbsent(part, Switch::of);
  }
}
