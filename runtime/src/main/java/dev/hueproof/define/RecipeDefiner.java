package dev.hueproof.define;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers the {@code Recipe} rules that share a name. */
final class RecipeDefiner {
  private static final Pattern PLAIN =
      Pattern.compile("(?i)(?!.*(/\\*|\\*/|url\\())[\\w .,%#()/*+-]*");

  private final Map<String, List<String>> variants = new LinkedHashMap<>();
  private final Map<String, Usage> slots =
      new LinkedHashMap<>(Map.of(RecipeDefinition.ROOT, Usage.TEXT));
  private final Set<String> on = new LinkedHashSet<>();
  private final List<Rule> rules = new ArrayList<>();

  private RecipeDefiner() {}

  static List<RecipeDefinition> define(List<AttributeReader> annotations) {
    Map<String, List<AttributeReader>> byName = new LinkedHashMap<>();
    for (AttributeReader rule : AttributeReader.ofType(AnnotationType.RECIPE, annotations)) {
      byName
          .computeIfAbsent(word(rule, rule.text(Attribute.NAME)), name -> new ArrayList<>())
          .add(rule);
    }
    byName.remove("");
    return byName.entrySet().stream()
        .map(each -> new RecipeDefiner().recipe(each.getKey(), each.getValue()))
        .toList();
  }

  private RecipeDefinition recipe(String name, List<AttributeReader> annotations) {
    annotations.forEach(this::add);
    for (AttributeReader rule : annotations) {
      choices(rule, Attribute.DEFAULTS)
          .forEach((variant, option) -> makeDefault(rule, variant, option));
    }
    // Rules for a state come last. Otherwise a rule for two options would hide the hover rule.
    rules.sort(
        Comparator.comparing((Rule rule) -> rule.when().containsKey(RecipeDefinition.STATE))
            .thenComparingInt(rule -> rule.when().size()));
    return new RecipeDefinition(
        annotations.get(0).site(), name, variants, slots, List.copyOf(on), List.copyOf(rules));
  }

  private void add(AttributeReader rule) {
    String slot =
        rule.states(Attribute.SLOT) ? word(rule, rule.text(Attribute.SLOT)) : RecipeDefinition.ROOT;
    if (slot.isEmpty()) {
      return;
    }
    requireOwnConstant(rule, slot, slots.keySet());
    slots.put(
        slot, rule.choice(Attribute.USAGE, Usage.values(), slots.getOrDefault(slot, Usage.TEXT)));
    on.addAll(rule.texts(Attribute.ON));
    Map<String, String> when = choices(rule, Attribute.WHEN);
    when.forEach(
        (variant, option) -> {
          List<String> options =
              variants.computeIfAbsent(
                  variant,
                  any ->
                      new ArrayList<>(
                          variant.equals(RecipeDefinition.STATE)
                              ? RecipeDefinition.STATES
                              : List.of()));
          if (!options.contains(option)) {
            requireOwnConstant(rule, option, options);
            options.add(option);
          }
        });
    Map<String, String> style = style(rule);
    boolean colors =
        style.containsKey(RecipeDefinition.TEXT) || style.containsKey(RecipeDefinition.FILL);
    if (colors && "focus".equals(when.get(RecipeDefinition.STATE))) {
      rule.report(
          Tag.RECIPE,
          "focus comes together with hover and press, so it cannot set text or fill. Use outline.");
    }
    rules.add(new Rule(rule.site(), slot, when, style));
  }

  /** Some names differ only in lower case, such as those with a sharp s and with two of s. */
  private static void requireOwnConstant(
      AttributeReader rule, String name, Collection<String> others) {
    if (others.contains(name)) {
      return;
    }
    String constant = Names.constant(name);
    for (String other : others) {
      if (Names.constant(other).equals(constant)) {
        rule.report(
            Tag.NAME,
            "%s and %s would be one constant in Java. Rename one."
                .formatted(Quotes.quote(other), Quotes.quote(name)));
      }
    }
  }

  /** The default may be an option that no rule names. It then stands for the plain look. */
  private void makeDefault(AttributeReader rule, String variant, String option) {
    List<String> options = variants.get(variant);
    if (options == null || variant.equals(RecipeDefinition.STATE)) {
      rule.report(new Finding.UnknownName(Sought.VARIANT, variant, variants.keySet()));
    } else {
      requireOwnConstant(rule, option, options);
      options.remove(option);
      options.add(0, option);
    }
  }

  private static Map<String, String> choices(AttributeReader rule, Attribute attribute) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (String text : rule.texts(attribute)) {
      String[] pair = text.split("=", -1);
      String variant = pair.length == 2 ? word(rule, pair[0]) : "";
      String option = pair.length == 2 ? Names.kebab(pair[1]) : "";
      if (variant.isEmpty()
          || option.isEmpty()
          || variant.equals("slot")
          || choices.containsKey(variant)) {
        rule.report(
            Tag.ATTRIBUTE,
            attribute.javaName()
                + " has "
                + Quotes.quote(text)
                + "; give each variant once, as in \"size=small\". None is called slot.");
      } else if (variant.equals(RecipeDefinition.STATE)
          && !RecipeDefinition.STATES.contains(option)) {
        rule.report(new Finding.UnknownName(Sought.STATE, option, RecipeDefinition.STATES));
      } else {
        choices.put(variant, option);
      }
    }
    return choices;
  }

  private static Map<String, String> style(AttributeReader rule) {
    Map<String, String> style = new LinkedHashMap<>();
    for (String declaration : rule.text(Attribute.STYLE).split(";", -1)) {
      String[] pair = declaration.strip().replaceAll("\\s+", " ").split(" ?: ?", 2);
      String property =
          pair[0].toLowerCase(Locale.ROOT).replaceFirst("^background$", RecipeDefinition.FILL);
      if (pair.length == 2 && property.matches("-?[a-z][a-z-]*") && isPlain(pair[1])) {
        style.remove(property); // A repeated property counts where it stands last.
        style.put(property, pair[1]);
      } else if (!declaration.isBlank()) {
        rule.report(
            Tag.RECIPE,
            Quotes.quote(declaration.strip())
                + " is not a declaration like \"gap: {gap}\". A value holds tokens, words, numbers and closed functions; no string, comment or url().");
      }
    }
    return style;
  }

  private static boolean isPlain(String value) {
    try {
      return !CssText.split(value, ' ').isEmpty()
          && PLAIN.matcher(Term.REFERENCE.matcher(value).replaceAll("x")).matches();
    } catch (IllegalArgumentException unbalanced) {
      return false;
    }
  }

  /**
   * A name in kebab-case, or empty if it is not valid. It must start with a letter, because a CSS
   * class and a Java type will start with it.
   */
  private static String word(AttributeReader rule, String text) {
    if (text.strip().matches("\\p{L}[\\p{L}\\d_ -]{0,99}")) {
      return Names.kebab(text);
    }
    rule.report(
        Tag.NAME,
        Quotes.quote(text)
            + " must start with a letter, and have only letters, digits and hyphens.");
    return "";
  }
}
