package dev.hueproof.syntax;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.Quotes;

/** What the text of a value can refer to. Each method throws on what it does not know. */
public interface Scope {
  /** For text that stands alone. */
  Scope NONE =
      new Scope() {
        @Override
        public Term token(String name) {
          throw new IllegalArgumentException("there is no token " + Quotes.quote(name));
        }

        @Override
        public Term color(String text) {
          return Term.of(Rgba.parse(text));
        }

        @Override
        public double step() {
          throw new IllegalArgumentException("n is the number of a step, and this has no steps");
        }
      };

  /** A reference to a token of any type. */
  Term token(String name);

  /** A colour, in any way that a theme may write one. */
  Term color(String text);

  /** The value of {@code n}. */
  double step();
}
