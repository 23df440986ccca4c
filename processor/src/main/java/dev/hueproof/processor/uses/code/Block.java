package dev.hueproof.processor.uses.code;

import com.sun.source.tree.Tree;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Statements that run one after another: a method, a lambda, a branch or the body of a loop. It is
 * compared by identity.
 */
final class Block {
  private final @Nullable Block outer;
  private final @Nullable Tree choice;
  private final @Nullable Element method;
  private final boolean repeats;
  private final boolean isConstruction;

  private Block(
      @Nullable Block outer,
      @Nullable Tree choice,
      @Nullable Element method,
      boolean repeats,
      boolean isConstruction) {
    this.outer = outer;
    this.choice = choice;
    this.method = method;
    this.repeats = repeats;
    this.isConstruction = isConstruction;
  }

  /**
   * Code that may run at any time.
   *
   * @param method null for a lambda or an initialiser
   * @param isConstruction whether it runs for every instance, before the methods are called
   */
  static Block body(@Nullable Element method, boolean isConstruction) {
    return new Block(null, null, method, false, isConstruction);
  }

  /** Of the branches that have the same choice, at most one runs. */
  Block branch(@Nullable Tree sharedChoice) {
    return new Block(this, sharedChoice, method, repeats, false);
  }

  Block loop() {
    return new Block(this, null, method, true, false);
  }

  @Nullable Element method() {
    return method;
  }

  boolean repeats() {
    return repeats;
  }

  boolean sharesBodyWith(Block other) {
    return root().equals(other.root());
  }

  /** Whether this block runs whenever the other does. */
  boolean covers(Block other) {
    return isConstruction || equals(other) || (other.outer != null && covers(other.outer));
  }

  boolean excludes(Block other) {
    for (Block mine = this; mine != null; mine = mine.outer) {
      for (Block theirs = other; theirs != null; theirs = theirs.outer) {
        if (mine.choice != null && mine.choice.equals(theirs.choice) && !mine.equals(theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  private Block root() {
    return outer == null ? this : outer.root();
  }
}
