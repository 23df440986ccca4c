package dev.hueproof.processor.css.color;

import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a value into terms as CSS does, so that minified text needs no blanks. */
final class TermReader {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d*+\\.\\d++|\\d++\\.?)(?:e[+-]?\\d++)?)( ?%|[a-z\u00b0]*+)");
  private static final Pattern NAME = Pattern.compile("#?[\\w-]++");

  private final String text;
  private int at;

  private TermReader(String text) {
    this.text = text;
  }

  /** Reads text in lower case, whose blanks are all spaces. */
  static List<Term> read(String text) {
    TermReader reader = new TermReader(text);
    List<Term> terms = reader.terms(0);
    if (reader.at < text.length()) {
      throw new IllegalArgumentException("a ) closes nothing");
    }
    return terms;
  }

  private List<Term> terms(int depth) {
    if (depth > ColorExpression.DEEPEST) {
      throw new IllegalArgumentException(ColorExpression.TOO_DEEP);
    }
    List<Term> terms = new ArrayList<>();
    while (at < text.length() && text.charAt(at) != ')') {
      if (text.charAt(at) == ' ') {
        at++;
      } else {
        terms.add(term(depth));
      }
    }
    return terms;
  }

  private Term term(int depth) {
    int start = at;
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      return new Term.Quantity(
          number.group(), Double.parseDouble(number.group(1)), number.group(2).strip());
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    at = name.lookingAt() ? name.end() : at;
    if (!text.startsWith("(", at)) {
      at = Math.max(at, text.offsetByCodePoints(start, 1));
      return word(start);
    }
    int open = at++;
    List<Term> terms = terms(depth + 1);
    if (at++ == text.length()) {
      throw new IllegalArgumentException("the closing ) is missing");
    }
    return new Term.Call(text.substring(start, at), text.substring(start, open), terms);
  }

  private Term word(int start) {
    String word = text.substring(start, at);
    boolean spaced = text.startsWith(" ", start - 1) && text.startsWith(" ", at);
    if ((word.equals("+") || word.equals("-")) && !spaced) {
      throw new IllegalArgumentException(Quotes.quote(word) + " needs a blank on each side");
    }
    return new Term.Word(word);
  }
}
