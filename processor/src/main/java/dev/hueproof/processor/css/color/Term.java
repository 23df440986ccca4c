package dev.hueproof.processor.css.color;

import java.util.ArrayList;
import java.util.List;

/** A part of a CSS value, in lower case. */
sealed interface Term {
  /** The part as it was written. */
  String text();

  /** A number, with a unit that may be empty or {@code %}. */
  record Quantity(String text, double value, String unit) implements Term {}

  /** A keyword, a hex colour, an operator or a comma. */
  record Word(String text) implements Term {}

  /** A function, or plain brackets if the name is empty. */
  record Call(String text, String name, List<Term> terms) implements Term {
    /** The terms between the commas. */
    List<List<Term>> arguments() {
      List<List<Term>> arguments = new ArrayList<>();
      int start = 0;
      for (int i = 0; i <= terms.size(); i++) {
        if (i == terms.size() || terms.get(i).is(",")) {
          arguments.add(terms.subList(start, i));
          start = i + 1;
        }
      }
      return arguments;
    }
  }

  default boolean is(String word) {
    return this instanceof Word && text().equals(word);
  }
}
