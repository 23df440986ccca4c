package dev.hueproof.syntax;

import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.Length;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number, length or duration, which may be a sum or product as inside {@code calc()}. */
final class ArithmeticParser {
  private static final int DEEPEST = 32;
  private static final int LONGEST = 2000;
  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)([a-zA-Z%]*+)");
  private static final Pattern NAME = Pattern.compile("[a-zA-Z]*+");

  private final String text;
  private final Scope scope;
  private final int depth;
  private int at;

  private ArithmeticParser(String text, Scope scope, int depth) {
    if (depth > DEEPEST || text.length() > LONGEST) {
      throw new IllegalArgumentException(
          "a calculation nests more than "
              + DEEPEST
              + " deep, or has over "
              + LONGEST
              + " characters");
    }
    this.text = text;
    this.scope = scope;
    this.depth = depth;
  }

  /** The value is a Double, a Length or a Duration, unless it is a lone reference. */
  static Term read(String text, Scope scope) {
    Term term = new ArithmeticParser(text, scope, 0).whole();
    return term.css().startsWith("(")
        ? new Term(term.value(), "calc" + term.css(), null, List.of())
        : term;
  }

  private Term whole() {
    Term sum = product();
    while (next() == '+' || next() == '-') {
      char operator = text.charAt(at++);
      sum = combine(sum, operator, product());
    }
    if (at < text.length()) {
      throw new IllegalArgumentException(
          next() == ','
              ? "a number takes a decimal point, not a comma"
              : Quotes.quote(text.substring(at)) + " follows its end");
    }
    return sum;
  }

  private Term product() {
    Term product = factor();
    while (next() == '*' || next() == '/') {
      char operator = text.charAt(at++);
      product = combine(product, operator, factor());
    }
    return product;
  }

  private Term factor() {
    char first = next();
    Matcher quantity = QUANTITY.matcher(text).region(at, text.length());
    if (quantity.lookingAt()) {
      at = quantity.end();
      return Term.of(
          QuantityMath.of(
              Double.parseDouble(quantity.group(1)), quantity.group(2).toLowerCase(Locale.ROOT)));
    }
    if (first == '-' && !text.startsWith("--", at)) {
      at++;
      return combine(Term.of(-1.0), '*', factor());
    }
    if (first == '{') {
      return scope.token(enclosed('{', '}').strip());
    }
    Matcher word = NAME.matcher(text).region(at, text.length());
    String name = word.lookingAt() ? word.group().toLowerCase(Locale.ROOT) : "";
    at += name.length();
    if (name.equals("n")) {
      return Term.of(scope.step());
    }
    if (next() != '(') {
      throw new IllegalArgumentException(
          "a number is missing" + (name.isEmpty() ? "" : " where it has " + Quotes.quote(name)));
    }
    return call(name, enclosed('(', ')'));
  }

  private Term call(String name, String inside) {
    List<String> arguments = CssText.split(inside, ',');
    return switch (name) {
      case "", "calc" -> inner(inside);
      case "fluid" -> Term.of(FluidSizes.fluid(arguments, this::length));
      case "clamp" -> Term.of(FluidSizes.clamp(arguments, this::length));
      case "pow" -> {
        if (arguments.size() == 2
            && numeric(inner(arguments.get(0))) instanceof Double base
            && numeric(inner(arguments.get(1))) instanceof Double exponent) {
          yield Term.of(CssText.tidy(StrictMath.pow(base, exponent)));
        }
        throw new IllegalArgumentException("pow() takes two numbers");
      }
      default ->
          throw new IllegalArgumentException(
              "there is no function " + Quotes.excerpt(name) + "(); use calc, pow, fluid or clamp");
    };
  }

  private Term inner(String inside) {
    return new ArithmeticParser(inside, scope, depth + 1).whole();
  }

  private Length length(String inside) {
    return (Length) ValueParser.expect(ValueType.LENGTH, inner(inside)).value();
  }

  /** Works out what it can; references and mixed units are left for the browser. */
  private static Term combine(Term left, char operator, Term right) {
    Object value = QuantityMath.apply(numeric(left), operator, numeric(right));
    boolean mixed =
        left.value() instanceof Length a
            && right.value() instanceof Length b
            && a.unit() != b.unit();
    return !mixed && left.equals(Term.of(left.value())) && right.equals(Term.of(right.value()))
        ? Term.of(value)
        : new Term(
            value, "(" + left.css() + " " + operator + " " + right.css() + ")", null, List.of());
  }

  private static Object numeric(Term term) {
    return switch (ValueType.of(term.value())) {
      case NUMBER, LENGTH, DURATION -> term.value();
      case INTEGER -> (double) (Integer) term.value();
      case FONT_WEIGHT -> (double) ((FontWeight) term.value()).value();
      default ->
          throw new IllegalArgumentException(
              term.css() + " is " + ValueType.of(term.value()).noun + ", not a number");
    };
  }

  private String enclosed(char open, char close) {
    int start = at + 1;
    for (int level = 0; at < text.length(); at++) {
      level += text.charAt(at) == open ? 1 : text.charAt(at) == close ? -1 : 0;
      if (level == 0) {
        return text.substring(start, at++);
      }
    }
    throw new IllegalArgumentException("the closing " + close + " is missing");
  }

  /** Skips blanks and returns the next character, or a space at the end of the text. */
  private char next() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : ' ';
  }
}
