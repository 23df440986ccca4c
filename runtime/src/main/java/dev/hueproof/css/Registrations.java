package dev.hueproof.css;

import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import dev.hueproof.value.Length;

/** Writes {@code @property} for each token whose type CSS can name. */
final class Registrations {
  private Registrations() {}

  static void write(SolvedTheme theme, Sheet sheet) {
    if (theme.definition().css().colorFunction().isEmpty()) {
      theme
          .tokens()
          .forEach(
              token ->
                  register(
                      theme.cssName(token.name()), "<color>", token.values().get(0).hex(), sheet));
    }
    for (SolvedValue token : theme.values()) {
      Object value = token.under(0).get(0).value();
      String name = theme.cssName(token.name());
      switch (token.member().type()) {
        case NUMBER, FONT_WEIGHT -> register(name, "<number>", ValueType.css(value), sheet);
        case INTEGER -> register(name, "<integer>", ValueType.css(value), sheet);
        case DURATION -> register(name, "<time>", ValueType.css(value), sheet);
        case LENGTH -> {
          // A registered em would be worked out at the root instead of where it is used.
          if (token
              .terms()
              .map(term -> ((Length) term.value()).unit())
              .allMatch(unit -> unit == Length.Unit.PX || unit == Length.Unit.REM)) {
            register(name, "<length>", CssText.number(((Length) value).px()) + "px", sheet);
          }
        }
        default -> {}
      }
    }
  }

  private static void register(String name, String syntax, String initial, Sheet sheet) {
    sheet.block(
        "@property " + name,
        () -> {
          sheet.declare("syntax", "\"" + syntax + "\"");
          sheet.declare("inherits", "true");
          sheet.declare("initial-value", initial);
        });
  }
}
