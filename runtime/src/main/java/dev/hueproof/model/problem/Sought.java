package dev.hueproof.model.problem;

/** What a name was expected to refer to. */
public enum Sought {
  COLOR("colour"),
  PALETTE("palette colour"),
  PARENT("surface or container"),
  TOKEN("token"),
  TEXT_STYLE("text style"),
  /** A length in a media query. */
  BREAKPOINT("length"),
  MODE("mode"),
  INTERACTION("@Interaction"),
  CONDITION("@Condition"),
  /** An entry of a token's {@code when}. */
  MODE_OR_VARIATION("mode, @Media or @Density"),
  /** A recipe's variant in {@code defaults}. */
  VARIANT("variant"),
  /** An option of a recipe's {@code state} variant. */
  STATE("state");

  final String noun;

  Sought(String noun) {
    this.noun = noun;
  }
}
