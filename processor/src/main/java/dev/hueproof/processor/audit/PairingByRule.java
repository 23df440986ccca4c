package dev.hueproof.processor.audit;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.audit.Conventions.Role;
import dev.hueproof.processor.audit.FoundPair.Source;
import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.TokenSurvey;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the pairs that one rule of a stylesheet puts together. It may set the text and the
 * background to variables, or set two variables of a component whose names pair.
 */
final class PairingByRule {
  private static final List<String> TEXT = List.of("color", "-fx-text-fill");
  private static final List<String> FILL = List.of("background", "-fx-background-color");
  private static final Pattern CHANNELS =
      Pattern.compile("(?i)(?:hsl|rgb|oklch)a?\\((var\\([^(),]+\\))\\)");
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?i)var\\(\\s*(--[^\\s,()]+)\\s*(?:,((?:[^()]|\\([^()]*\\))*+))?\\)|(-[\\w-]+)");

  /** Two declarations of a rule. A component's variables keep their own names in the report. */
  private record Use(
      RuleBlock rule, CssDeclaration front, CssDeclaration back, boolean isText, boolean isLocal) {}

  private final List<Use> uses = new ArrayList<>();
  private final List<RuleBlock> forSomeModes = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> modes;

  /**
   * Reads the stylesheets among the files.
   *
   * @param isLocal whether the variable of a name and a place belongs to no mode
   */
  PairingByRule(List<TextFile> files, Set<String> modes, BiPredicate<String, String> isLocal) {
    this.modes = modes;
    for (TextFile file : files) {
      if (TokenSurvey.isStylesheet(file)) {
        RuleBlock.of(file).forEach(rule -> add(rule, isLocal));
      }
    }
  }

  private void add(RuleBlock rule, BiPredicate<String, String> isLocal) {
    Optional<CssDeclaration> text = first(rule, TEXT);
    Optional<CssDeclaration> fill = first(rule, FILL);
    if (text.isPresent()
        && fill.isPresent()
        && !rule.declarations().containsKey("background-image")) {
      uses.add(new Use(rule, text.get(), fill.get(), rule.paintsText(), false));
    }
    if ((text.isPresent() || fill.isPresent()) && !rule.modesAmong(modes).isEmpty()) {
      forSomeModes.add(rule);
    }
    Map<String, CssDeclaration> locals = new LinkedHashMap<>();
    for (CssDeclaration each : rule.declarations().values()) {
      if (each.property().matches("-(?!(fx|webkit|moz|ms)-).*")) {
        String name = Names.kebab(each.property());
        declared.add(each.property());
        if (isLocal.test(name, rule.place(each))) {
          locals.put(name, each);
        }
      }
    }
    if (locals.size() < 2) {
      return;
    }
    PairingByName pairing = new PairingByName(locals.keySet());
    locals.forEach(
        (name, front) -> {
          PairingByName.Answer answer = pairing.answer(name);
          for (String background : answer.pairedWith()) {
            CssDeclaration back = Objects.requireNonNull(locals.get(background));
            uses.add(
                new Use(rule, front, back, answer.role() == Role.TEXT && rule.paintsText(), true));
          }
        });
  }

  List<FoundPair> pairs(String mode, ModeColors colors) {
    List<FoundPair> pairs = new ArrayList<>();
    for (Use use : uses) {
      if (!appliesIn(use.rule, mode) || isRestyledIn(use.rule, mode)) {
        continue;
      }
      Side front = side(use, use.front, colors).orElse(null);
      Side back = side(use, use.back, colors).orElse(null);
      // Through a clear background shows whatever the component lies on, which no rule says.
      if (front != null
          && back != null
          && !isClear(back)
          && !isClear(front)
          && !front.name().equals(back.name())) {
        pairs.add(
            new FoundPair(
                front,
                use.isLocal ? opaque(back) : back,
                use.isText,
                Source.RULE,
                use.rule.selector()));
      }
    }
    return pairs;
  }

  /** A component's translucent part lies on the component, and not on the page. */
  private static Side opaque(Side back) {
    Rgba color = back.color();
    return color == null || color.isOpaque()
        ? back
        : new Side(
            back.name(), "", back.place(), null, "it is translucent, over a part of a component");
  }

  private static boolean isClear(Side side) {
    Rgba color = side.color();
    return color != null && color.alpha() == 0;
  }

  private boolean appliesIn(RuleBlock rule, String mode) {
    Predicate<String> serves =
        name ->
            ("-" + mode + "-").contains("-" + name + "-")
                || (name.equals("light") && !ModeColors.isDark(mode));
    List<String> named = rule.modesAmong(modes);
    return (named.isEmpty() || named.stream().anyMatch(serves))
        && rule.excludedAmong(modes).stream().noneMatch(serves);
  }

  /** Whether a mode gives the same elements another colour, as {@code .dark .card} does. */
  private boolean isRestyledIn(RuleBlock rule, String mode) {
    return rule.modesAmong(modes).isEmpty()
        && forSomeModes.stream()
            .anyMatch(
                other -> other.selector().contains(rule.selector()) && appliesIn(other, mode));
  }

  private Optional<Side> side(Use use, CssDeclaration declaration, ModeColors colors) {
    String place = use.rule.place(declaration);
    String value = declaration.value();
    if (declaration.property().equalsIgnoreCase("-fx-background-color")) {
      // JavaFX paints the last of several fills on top.
      value = value.substring(value.lastIndexOf(',') + 1).strip();
    }
    if (!use.isLocal) {
      return variable(value).isPresent()
          ? follow(value, "", place, use.rule, colors, 0)
          : Optional.empty();
    }
    String name = Names.kebab(declaration.property());
    return follow(value, name, place, use.rule, colors, 0)
        .map(side -> new Side(name, side.token(), place, side.color(), side.fault()));
  }

  /** Empty if the colour depends on the markup, as that of another rule's variable does. */
  private Optional<Side> follow(
      String value, String name, String place, RuleBlock rule, ModeColors colors, int depth) {
    Matcher variable = variable(value).orElse(null);
    if (variable == null || depth > Limits.NESTING) {
      return literal(value).map(color -> new Side(name, "", place, color, ""));
    }
    String property = Objects.requireNonNullElse(variable.group(1), variable.group(3));
    String target = Names.kebab(property);
    CssDeclaration own = rule.declarations().get(property);
    boolean isToken = colors.has(target);
    if (own != null
        && !(isToken
            && (rule.selector().matches(":root|\\.root|html")
                || colors.side(target).place().equals(rule.place(own))))) {
      return follow(own.value(), target, rule.place(own), rule, colors, depth + 1);
    }
    if (isToken) {
      return Optional.of(colors.side(target));
    }
    if (variable.group(2) != null) {
      return declared.contains(property)
          ? Optional.empty()
          : follow(variable.group(2).strip(), target, place, rule, colors, depth + 1);
    }
    // JavaFX's own stylesheet defines the names that start with -fx-.
    return declared.contains(property) || property.startsWith("-fx-")
        ? Optional.empty()
        : Optional.of(new Side(target, "", place, null, property + " is defined nowhere"));
  }

  private static Optional<Matcher> variable(String value) {
    Matcher channels = CHANNELS.matcher(value);
    return Optional.of(VARIABLE.matcher(channels.matches() ? channels.group(1) : value))
        .filter(Matcher::matches);
  }

  private static Optional<Rgba> literal(String value) {
    try {
      return Optional.of(ColorMix.parse(value).painted());
    } catch (IllegalArgumentException noColor) {
      return Optional.empty();
    }
  }

  private static Optional<CssDeclaration> first(RuleBlock rule, List<String> properties) {
    return properties.stream().map(rule.declarations()::get).filter(Objects::nonNull).findFirst();
  }
}
