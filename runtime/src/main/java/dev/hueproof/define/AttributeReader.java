package dev.hueproof.define;

import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.Site;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads one annotation's attributes. It reports a bad value and returns a harmless one in its
 * place, so that the rest of the theme can still be checked.
 */
final class AttributeReader {
  private static final double LARGEST_FACTOR = 100;
  private static final int LONGEST_NAME = 100;

  private final Declaration declaration;
  private final Site site;
  private final List<Problem> problems;

  private AttributeReader(Declaration declaration, Site site, List<Problem> problems) {
    this.declaration = declaration;
    this.site = site;
    this.problems = problems;
  }

  static List<AttributeReader> of(
      String method, List<Declaration> annotations, List<Problem> problems) {
    List<AttributeReader> all = new ArrayList<>();
    for (Declaration annotation : annotations) {
      all.add(new AttributeReader(annotation, new Site(method, all.size()), problems));
    }
    return all;
  }

  static List<AttributeReader> ofType(AnnotationType type, List<AttributeReader> all) {
    List<AttributeReader> found = new ArrayList<>();
    for (AttributeReader each : all) {
      if (each.is(type)) {
        found.add(each);
      }
    }
    return found;
  }

  /** Reads an annotation that the theme left out. Its problems are reported on this one. */
  AttributeReader standingFor(Declaration fallback) {
    return new AttributeReader(fallback, site, problems);
  }

  String type() {
    return declaration.type();
  }

  boolean is(AnnotationType type) {
    return declaration.is(type);
  }

  boolean declaresKind() {
    return declaration.declaresKind();
  }

  Site site() {
    return site;
  }

  void report(Tag tag, String message) {
    problems.add(new Problem(tag, site, message));
  }

  void report(Finding.UnknownName unknown) {
    problems.add(new Problem(Tag.REFERENCE, site, unknown));
  }

  boolean states(Attribute attribute) {
    return declaration.states(attribute);
  }

  /** The stated value, or the annotation's default. */
  String text(Attribute attribute) {
    return states(attribute)
        ? declaration.value(attribute).strip()
        : declaration.defaultOf(attribute);
  }

  /** The stated values only. */
  List<String> texts(Attribute attribute) {
    List<String> texts = new ArrayList<>();
    for (String value : declaration.values(attribute)) {
      texts.add(value.strip());
    }
    return texts;
  }

  /** The stated values without repeats. A repeat is reported: it would duplicate a token. */
  List<String> distinctTexts(Attribute attribute) {
    Set<String> distinct = new LinkedHashSet<>();
    for (String text : texts(attribute)) {
      if (!distinct.add(text)) {
        report(
            Tag.DUPLICATE,
            attribute.javaName() + " lists " + Quotes.quote(text) + " twice. Remove one.");
      }
    }
    return List.copyOf(distinct);
  }

  boolean flag(Attribute attribute) {
    return Boolean.parseBoolean(text(attribute));
  }

  /** The stated constant, or the annotation's default. */
  <E extends Enum<E>> E choice(Attribute attribute, E[] choices) {
    E byDefault = named(declaration.defaultOf(attribute), choices);
    return choice(attribute, choices, Objects.requireNonNull(byDefault));
  }

  /** For an attribute whose default depends on the rest of the theme. */
  <E extends Enum<E>> E choice(Attribute attribute, E[] choices, E byDefault) {
    if (!states(attribute)) {
      return byDefault;
    }
    E stated = named(text(attribute), choices);
    if (stated == null) {
      report(
          Tag.ATTRIBUTE,
          attribute.javaName()
              + " is "
              + text(attribute)
              + ", which this version of Hueproof does not know.");
      return byDefault;
    }
    return stated;
  }

  // Enum.valueOf would use reflection, which is slow in a compiler that has just started.
  private static <E extends Enum<E>> @Nullable E named(String name, E[] choices) {
    for (E choice : choices) {
      if (choice.name().equals(name)) {
        return choice;
      }
    }
    return null;
  }

  /** The stated numbers that are valid. Each other one is reported: "it must be {@code range}". */
  List<Double> numbers(Attribute attribute, DoublePredicate valid, String range) {
    List<Double> numbers = new ArrayList<>();
    for (String text : texts(attribute)) {
      double number = parse(text);
      if (valid.test(number)) {
        numbers.add(number);
      } else {
        String owner = states(Attribute.NAME) ? " of " + text(Attribute.NAME) : "";
        report(
            Tag.ATTRIBUTE,
            attribute.javaName() + owner + " is " + print(number) + "; it must be " + range + ".");
      }
    }
    return List.copyOf(numbers);
  }

  /** The stated number if it is in range, and otherwise the annotation's default. */
  double number(Attribute attribute, DoublePredicate valid, String range) {
    List<Double> numbers = numbers(attribute, valid, range);
    return numbers.isEmpty() ? parse(declaration.defaultOf(attribute)) : numbers.get(0);
  }

  double factor(Attribute attribute) {
    return number(
        attribute,
        factor -> factor > 0 && factor <= LARGEST_FACTOR,
        "a factor above 0 and at most 100, where 1 changes nothing");
  }

  /** The value in kebab-case, for use in Java, CSS and file names. Empty if it is no valid name. */
  String name(Attribute attribute) {
    return name(attribute, text(attribute));
  }

  String name(Attribute attribute, String text) {
    boolean plain = true;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      plain &= Character.isLetterOrDigit(c) || "-_ ".indexOf(c) >= 0;
    }
    String kebab = Names.kebab(text);
    if (!plain || kebab.isEmpty() || kebab.length() > LONGEST_NAME) {
      report(
          Tag.NAME,
          attribute.javaName()
              + " is "
              + Quotes.quote(text)
              + "; use 1 to 100 letters, digits and hyphens.");
      return "";
    }
    return kebab;
  }

  ColorExpression color(String text) {
    try {
      return ExpressionParser.parse(text);
    } catch (IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage());
      report(Tag.COLOR, reason.endsWith("?") || reason.endsWith(".") ? reason : reason + ".");
      return new ColorExpression.Unknown();
    }
  }

  static String print(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }

  private static double parse(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
