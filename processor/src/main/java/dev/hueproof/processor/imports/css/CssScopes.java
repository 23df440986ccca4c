package dev.hueproof.processor.imports.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds which modes a declaration is for, from the selectors and at-rules around it. */
public final class CssScopes {
  /** The scope of a declaration that applies in every mode that has no value of its own. */
  static final String BASE = "";

  private static final Pattern SCHEME =
      Pattern.compile("\\(\\s*prefers-color-scheme\\s*:\\s*(light|dark)\\s*\\)");
  private static final Pattern CONTRAST =
      Pattern.compile("\\(\\s*prefers-contrast\\s*:\\s*more\\s*\\)");
  private static final Pattern NAMED =
      Pattern.compile("\\.([\\w-]+)|\\[[\\w-]+\\s*~?=\\s*[\"']?([\\w-]+)[\"']?\\s*]");

  private CssScopes() {}

  /** Whether a declaration within these rules holds for the whole page, on no condition. */
  public static boolean isRoot(List<String> context) {
    return of(context).contains(BASE);
  }

  /**
   * The modes that the context selects, or {@link #BASE}. Empty if the context depends on anything
   * else, such as a width.
   */
  static List<String> of(List<String> context) {
    List<String> names = List.of(BASE);
    for (String rule : context) {
      String prelude = rule.toLowerCase(Locale.ROOT);
      List<String> inner = prelude.startsWith("@") ? atRule(prelude) : selectors(prelude);
      names =
          inner.equals(List.of(BASE))
              ? names
              : names.contains(BASE) ? inner : inner.stream().filter(names::contains).toList();
    }
    return names;
  }

  private static List<String> atRule(String prelude) {
    if (prelude.matches("@(layer|theme)\\b.*")) {
      return List.of(BASE);
    }
    Matcher scheme = SCHEME.matcher(prelude);
    String rest = CONTRAST.matcher(scheme.replaceAll("")).replaceAll("");
    if (!rest.matches("@media(?:\\s|and|only|screen|all)*+") || !scheme.reset().find()) {
      return List.of();
    }
    return List.of(scheme.group(1) + (CONTRAST.matcher(prelude).find() ? "-high-contrast" : ""));
  }

  private static List<String> selectors(String list) {
    List<String> names = new ArrayList<>();
    // A :not() is dropped, because it names a mode that the rule is not for.
    for (String selector :
        list.replaceAll(":not\\([^()]*\\)", "")
            .replaceAll(":(where|is|host)\\(|\\)", "")
            .split(",", -1)) {
      String rest = selector.strip().replaceFirst("^(&|:root|:host|html|body)", "").strip();
      Matcher named = NAMED.matcher(rest);
      if (rest.isEmpty()) {
        names.add(BASE);
      } else if (named.matches()) {
        names.add(
            Objects.requireNonNullElse(named.group(1), named.group(2))
                .replaceAll("^(theme|mode)-|-(theme|mode)$", ""));
      }
    }
    return names.stream().distinct().toList();
  }
}
