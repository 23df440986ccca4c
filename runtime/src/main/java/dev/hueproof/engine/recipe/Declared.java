package dev.hueproof.engine.recipe;

import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.RecipeDefinition.Rule;

/** One declaration, and the rule that has it. */
record Declared(String property, String value, Rule rule) {
  /** The token that the value is, or empty. */
  String token() {
    return RecipeDefinition.tokenOf(value);
  }

  @Override
  public String toString() {
    return property + ": " + value;
  }
}
