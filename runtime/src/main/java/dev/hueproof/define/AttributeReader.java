package dev.hueproof.define;

import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.Site;
import dev.hueproof.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;

/** Reads one annotation's attributes. A bad one is reported and a stand-in returned. */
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

  static List<AttributeReader> ofType(String type, List<AttributeReader> all) {
    return all.stream().filter(attributes -> attributes.type().equals(type)).toList();
  }

  /** A default that takes this annotation's place in messages. */
  AttributeReader standingFor(Declaration fallback) {
    return new AttributeReader(fallback, site, problems);
  }

  String type() {
    return declaration.type();
  }

  Site site() {
    return site;
  }

  void report(Tag tag, String message) {
    problems.add(new Problem(tag, site, message));
  }

  boolean states(String attribute) {
    return declaration.attributes().containsKey(attribute);
  }

  String text(String attribute) {
    return declaration.value(attribute).strip();
  }

  List<String> texts(String attribute) {
    return declaration.values(attribute).stream().map(String::strip).toList();
  }

  /** The entries of a list in which a repeat would make two tokens of one name. */
  List<String> distinctTexts(String attribute) {
    Set<String> distinct = new LinkedHashSet<>();
    for (String text : texts(attribute)) {
      if (!distinct.add(text)) {
        report(Tag.DUPLICATE, attribute + " lists \"" + text + "\" twice. Remove one.");
      }
    }
    return List.copyOf(distinct);
  }

  boolean flag(String attribute) {
    return Boolean.parseBoolean(text(attribute));
  }

  <E extends Enum<E>> E choice(String attribute, E fallback) {
    if (!states(attribute)) {
      return fallback;
    }
    try {
      return Enum.valueOf(fallback.getDeclaringClass(), text(attribute));
    } catch (IllegalArgumentException e) {
      report(
          Tag.ATTRIBUTE,
          attribute + " is " + text(attribute) + ", which this version of Hueproof does not know.");
      return fallback;
    }
  }

  /** The values that are in range. {@code range} completes "it must be". */
  List<Double> numbers(String attribute, DoublePredicate valid, String range) {
    List<Double> numbers = new ArrayList<>();
    for (String text : texts(attribute)) {
      double number = parse(text);
      if (valid.test(number)) {
        numbers.add(number);
      } else {
        String owner = states("name") ? " of " + text("name") : "";
        report(
            Tag.ATTRIBUTE,
            attribute + owner + " is " + print(number) + "; it must be " + range + ".");
      }
    }
    return List.copyOf(numbers);
  }

  double number(String attribute, double fallback, DoublePredicate valid, String range) {
    List<Double> numbers = numbers(attribute, valid, range);
    return numbers.isEmpty() ? fallback : numbers.get(0);
  }

  double factor(String attribute) {
    return number(
        attribute,
        1,
        factor -> factor > 0 && factor <= LARGEST_FACTOR,
        "a factor above 0 and at most 100, where 1 changes nothing");
  }

  /** A name that becomes part of Java, CSS and file names, in kebab-case. Empty if it is unfit. */
  String name(String attribute) {
    return name(attribute, text(attribute));
  }

  String name(String attribute, String text) {
    boolean plain =
        text.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || "-_ ".indexOf(c) >= 0);
    String kebab = Names.kebab(text);
    if (!plain || kebab.isEmpty() || kebab.length() > LONGEST_NAME) {
      report(
          Tag.NAME, attribute + " is \"" + text + "\"; use 1 to 100 letters, digits and hyphens.");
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
