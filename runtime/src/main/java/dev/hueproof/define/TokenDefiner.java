package dev.hueproof.define;

import dev.hueproof.annotation.Purpose;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.EntityDefinition.PinnedColor;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.definition.ValueDefinition.Alternative;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a method's {@code Token} annotations. */
final class TokenDefiner {
  private TokenDefiner() {}

  static Member define(MethodSource method, List<AttributeReader> tokens, ThemeSettings settings) {
    AttributeReader plain = tokens.get(0);
    Optional<ValueType> type = ValueType.named(method.returnType());
    String deprecation =
        plain.states(Attribute.DEPRECATED) ? plain.text(Attribute.DEPRECATED) : null;
    List<Alternative> alternatives = alternatives(method, tokens, settings);
    if (type.isEmpty() || type.get() == ValueType.COLOR) {
      // A return type that no token can have is reported by whoever read the method.
      return new ColorDefinition(
          plain.site(),
          method.description(),
          deprecation,
          colors(tokens, type.isEmpty() ? List.of() : alternatives, settings));
    }
    Purpose purpose = plain.choice(Attribute.PURPOSE, Purpose.values());
    if (purpose != Purpose.ANY && type.get() != ValueType.LENGTH) {
      plain.report(
          Tag.ATTRIBUTE,
          "purpose is for a Length, and this is " + type.get().noun + ". Remove it.");
    }
    return new ValueDefinition(
        plain.site(),
        method.description(),
        deprecation,
        type.get(),
        !method.returnType().contains("."),
        purpose,
        ScaleSteps.of(plain),
        alternatives);
  }

  private static List<Alternative> alternatives(
      MethodSource method, List<AttributeReader> tokens, ThemeSettings settings) {
    List<Alternative> alternatives = new ArrayList<>();
    Set<Set<String>> seen = new HashSet<>();
    for (AttributeReader token : tokens) {
      List<String> when = token.distinctTexts(Attribute.WHEN).stream().map(Names::kebab).toList();
      if (!seen.add(Set.copyOf(when))) {
        token.report(
            Tag.DUPLICATE,
            method.name()
                + "() has two values for the same case. Remove one, or tell them apart with when.");
      } else if (!when.isEmpty()
          && (token.states(Attribute.STEPS) || token.states(Attribute.PURPOSE))) {
        token.report(Tag.ATTRIBUTE, "steps and purpose belong on the @Token that has no when.");
      } else {
        alternative(token, when, settings).ifPresent(alternatives::add);
      }
    }
    if (!seen.contains(Set.of())) {
      tokens
          .get(0)
          .report(
              Tag.ATTRIBUTE, method.name() + "() has no plain value. Add a @Token without when.");
      return List.of();
    }
    alternatives.sort((first, second) -> conditions(first) - conditions(second));
    return List.copyOf(alternatives);
  }

  private static int conditions(Alternative alternative) {
    return Integer.bitCount(alternative.variations()) + Math.min(1, alternative.modes().size());
  }

  private static Optional<Alternative> alternative(
      AttributeReader token, List<String> when, ThemeSettings settings) {
    List<String> variations =
        settings.variations().entries().stream().map(Variations.Named::name).toList();
    Set<String> modes = new HashSet<>();
    int bits = 0;
    for (String name : when) {
      if (settings.declaredModes().containsKey(name)) {
        modes.add(name);
      } else if (variations.contains(name)) {
        bits |= 1 << variations.indexOf(name);
      } else {
        List<String> known =
            Stream.concat(settings.declaredModes().keySet().stream(), variations.stream()).toList();
        token.report(new Finding.UnknownName(Sought.MODE_OR_VARIATION, name, known));
        return Optional.empty();
      }
    }
    if (Integer.bitCount(bits & settings.variations().densities()) > 1) {
      token.report(
          Tag.ATTRIBUTE,
          "when names two densities, which never hold together. Give each a @Token.");
      return Optional.empty();
    }
    return Optional.of(
        new Alternative(token.site(), Set.copyOf(modes), bits, token.text(Attribute.VALUE)));
  }

  private static List<PinnedColor> colors(
      List<AttributeReader> tokens, List<Alternative> alternatives, ThemeSettings settings) {
    AttributeReader plain = tokens.get(0);
    if (plain.states(Attribute.STEPS) || plain.states(Attribute.PURPOSE)) {
      plain.report(
          Tag.ATTRIBUTE,
          "steps and purpose are not for colours. For a scale of them use @Palette(scale = ...).");
    }
    List<PinnedColor> byMode =
        new ArrayList<>(
            Collections.nCopies(
                settings.modes().size(),
                new PinnedColor(plain.site(), new ColorExpression.Unknown())));
    for (Alternative alternative : alternatives) {
      AttributeReader token =
          tokens.stream()
              .filter(each -> each.site().equals(alternative.site()))
              .findFirst()
              .orElseThrow();
      if (alternative.variations() != 0) {
        token.report(
            Tag.ATTRIBUTE,
            "a colour varies only by mode, because modes are what is proven. Declare a @Mode.");
      }
      PinnedColor color = new PinnedColor(token.site(), token.color(alternative.text()));
      for (int i = 0; i < byMode.size(); i++) {
        if (alternative.modes().isEmpty()
            || alternative.modes().contains(settings.modes().get(i).name())) {
          byMode.set(i, color);
        }
      }
    }
    return List.copyOf(byMode);
  }
}
