package dev.hueproof.processor.imports.css;

import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.processor.css.Selector;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out where a declaration applies, from the selectors and at-rules around it. */
public final class CssScopes {
  /** A condition that never holds, so that what is under it is reported as left out. */
  static final String TOO_LONG = "@too-long";

  private static final int LONGEST = 20_000;
  private static final Pattern THEME = Pattern.compile("(?i)@theme(?: .*)?");
  private static final Pattern LAYER = Pattern.compile("(?i)@layer(?: .*)?");

  /**
   * Where the declarations of a block apply.
   *
   * @param selector the list, with nesting written out; empty outside every style rule
   * @param conditions the at-rules that must hold
   * @param layer the names of its cascade layer, the outermost first
   * @param theme the prelude of Tailwind's {@code @theme} around it, or empty
   */
  record Scope(String selector, List<String> conditions, List<String> layer, String theme) {
    static final Scope TOP = new Scope("", List.of(), List.of(), "");

    Scope under(String condition) {
      return new Scope(selector, plus(conditions, List.of(condition)), layer, theme);
    }

    Scope inLayer(List<String> names) {
      return new Scope(selector, conditions, plus(layer, names), theme);
    }

    /** None if a browser drops the rule. */
    List<Selector> selectors() {
      List<String> list = CssMask.splitAtCommas(selector);
      if (list.stream().anyMatch(String::isBlank)) {
        return List.of();
      }
      List<Selector> parsed = list.stream().map(Selector::parse).toList();
      return parsed.stream().allMatch(PageMatcher::isValid) ? parsed : List.of();
    }

    private static List<String> plus(List<String> first, List<String> second) {
      return Stream.concat(first.stream(), second.stream()).toList();
    }
  }

  private CssScopes() {}

  /** Whether a declaration within these rules holds for the whole page, on no condition. */
  public static boolean isRoot(List<String> context) {
    Scope scope = Scope.TOP;
    for (String prelude : context) {
      scope = isLayer(prelude) ? scope : inside(scope, prelude);
    }
    PageMatcher matcher = new PageMatcher();
    return scope.conditions().isEmpty()
        && scope.selectors().stream()
            .filter(selector -> matcher.pagesExcludedBy(selector).isEmpty())
            .flatMap(selector -> matcher.pagesFor(selector).stream())
            .anyMatch(page -> page.switches().isEmpty());
  }

  static boolean isLayer(String prelude) {
    return LAYER.matcher(prelude).matches();
  }

  /** The scope inside a block that is not a layer. */
  static Scope inside(Scope outer, String prelude) {
    if (prelude.length() + outer.selector().length() * (1 + count(prelude, '&')) > LONGEST
        || depth(prelude) > Limits.NESTING) {
      return outer.under(TOO_LONG);
    }
    if (THEME.matcher(prelude).matches()) {
      return new Scope(":root", outer.conditions(), outer.layer(), prelude);
    }
    if (prelude.startsWith("@")) {
      return outer.under(
          prelude.equals("@variant dark") ? "@media (prefers-color-scheme: dark)" : prelude);
    }
    return new Scope(nest(outer, prelude), outer.conditions(), outer.layer(), outer.theme());
  }

  /** An ampersand matches and weighs as an {@code :is()} of the parent's list does. */
  private static String nest(Scope outer, String prelude) {
    boolean isNested = !outer.selector().isEmpty();
    if (!isNested && !prelude.contains("&")) {
      return prelude;
    }
    if (isNested && outer.selectors().isEmpty()) {
      return outer.selector();
    }
    String parent = isNested ? ":is(" + outer.selector() + ")" : ":where(:root)";
    StringJoiner list = new StringJoiner(", ");
    for (String written : CssMask.splitAtCommas(prelude)) {
      String child = written.strip();
      String code = CssMask.of(child, false);
      boolean isRelative = !code.contains("&") || ">+~".indexOf(code.charAt(0)) >= 0;
      StringBuilder full = new StringBuilder(isNested && isRelative ? parent + " " : "");
      for (int at = 0; at < child.length(); at++) {
        full.append(code.charAt(at) == '&' ? parent : child.charAt(at));
      }
      list.add(full);
    }
    return list.toString();
  }

  private static long count(String text, char wanted) {
    return text.indexOf(wanted) < 0 ? 0 : text.chars().filter(c -> c == wanted).count();
  }

  private static int depth(String text) {
    int deepest = 0;
    for (int at = 0, depth = 0; at < text.length(); at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }
}
