package dev.hueproof.processor.uses.files;

import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.processor.css.Selector;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Tailwind's utility classes set, with the colours that the theme's export gives them. */
final class TailwindClasses {
  private static final Pattern COLOR = Pattern.compile("(text|bg)-([a-z0-9-]+)(?:/(\\d{1,3}))?");
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?:[pm][xytrblse]?|gap|space|size|[wh]|min|max|rounded|border|divide|ring|outline|shadow|flex|grid|col|row|items|justify|self|place|content|order|basis|grow|shrink"
              + "|inline|overflow|whitespace|break|leading|tracking|list|align|object|aspect|z|top|right|bottom|left|inset|transition|duration|ease|delay|decoration|underline|select|line-clamp)(?:-.+)?"
              + "|block|contents|table|container|relative|static|sticky|group|peer|truncate|italic|uppercase|lowercase|capitalize|antialiased|no-underline|tabular-nums|cursor-pointer"
              + "|text-(?:left|center|right|start|end|justify|wrap|nowrap|balance|pretty|ellipsis)|font-(?:sans|serif|mono)");

  /** Variants that leave an element at rest on a narrow screen as it is. */
  private static final Pattern ELSEWHEN =
      Pattern.compile(
          "sm|md|lg|\\d?xl|focus(?:-visible|-within)?|active|visited|disabled|placeholder|selection|print");

  private static final Map<String, String> SIZES =
      Map.of(
          "text-xs",
          "12px",
          "text-sm",
          "14px",
          "text-base",
          "16px",
          "text-lg",
          "18px",
          "text-xl",
          "20px");

  private final CheckedTheme theme;

  private record Effect(String property, String value) {}

  TailwindClasses(CheckedTheme theme) {
    this.theme = theme;
  }

  boolean knows(String className) {
    List<String> parts = List.of(className.split(":", -1));
    String utility = parts.get(parts.size() - 1);
    List<String> variants = parts.subList(0, parts.size() - 1);
    return NEUTRAL.matcher(utility).matches()
        || variants.stream().anyMatch(variant -> ELSEWHEN.matcher(variant).matches())
        || (effect(utility).isPresent() && Set.of("dark", "hover").containsAll(variants));
  }

  /** Adds what these classes set. Of two that are equally strong, it is unknown which wins. */
  void add(Set<String> classNames, Setting place, Look look, SolvedMode mode, boolean hovered) {
    Set<String> taken = new HashSet<>();
    for (String className : classNames) {
      List<String> parts = List.of(className.split(":", -1));
      List<String> variants = parts.subList(0, parts.size() - 1);
      Effect effect = effect(parts.get(parts.size() - 1)).orElse(null);
      if (effect != null
          && variants.stream()
              .allMatch(
                  variant ->
                      variant.equals("dark")
                          ? mode.isDarkMode()
                          : variant.equals("hover") && hovered)) {
        String value =
            taken.add(effect.property() + variants.size()) ? effect.value() : Setting.UNKNOWN;
        look.add(
            place.as(effect.property(), value),
            Selector.CLASS_WEIGHT,
            variants.size(),
            "utilities");
      }
    }
  }

  private Optional<Effect> effect(String utility) {
    if (SIZES.containsKey(utility) || utility.matches("text-[2-9]xl")) {
      return Optional.of(new Effect("font-size", SIZES.getOrDefault(utility, "24px")));
    }
    if (utility.matches("font-(?:thin|(?:extra)?light|normal|medium|(?:semi|extra)?bold|black)")) {
      return Optional.of(
          new Effect(
              "font-weight", utility.matches("font-(?:(?:extra)?bold|black)") ? "bold" : "normal"));
    }
    if (utility.equals("absolute") || utility.equals("fixed")) {
      return Optional.of(new Effect("position", utility));
    }
    Matcher color = COLOR.matcher(utility);
    if (!color.matches()) {
      return Optional.empty();
    }
    String property = color.group(1).equals("text") ? Setting.COLOR : Setting.BACKGROUND;
    return color(color.group(2))
        .map(
            value ->
                color.group(3) == null
                    ? value
                    : "color-mix(in srgb, " + value + " " + color.group(3) + "%, transparent)")
        .map(value -> new Effect(property, value));
  }

  private Optional<String> color(String name) {
    String variable = theme.solved().cssName(name);
    if (theme.color(variable).isEmpty()) {
      return Optional.of(name).filter(Set.of("white", "black", "transparent")::contains);
    }
    String function = theme.solved().definition().css().colorFunction();
    return Optional.of(
        function.isEmpty() ? "var(" + variable + ")" : function + "(var(" + variable + "))");
  }
}
