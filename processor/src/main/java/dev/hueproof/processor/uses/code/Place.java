package dev.hueproof.processor.uses.code;

import com.sun.source.util.TreePath;

/**
 * Where the code does something.
 *
 * @param order counts up in the order in which a block runs
 * @param isGuarded whether a condition, which may be about the mode, decides if it is reached
 */
record Place(TreePath path, Block block, int order, boolean isGuarded) {
  /** For code that keeps hold of a widget, and may change it whenever it likes. */
  Place atAnyTime() {
    return new Place(path, Block.body(null, false), order, isGuarded);
  }

  /** Whether this may run after the other has. */
  boolean mayFollow(Place other) {
    if (!block.sharesBodyWith(other.block)) {
      return true;
    } else if (block.equals(other.block)) {
      return order > other.order;
    }
    return (block.repeats() && other.block.repeats())
        || (order > other.order && !block.excludes(other.block));
  }
}
