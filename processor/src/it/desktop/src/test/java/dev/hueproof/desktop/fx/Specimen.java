package dev.hueproof.desktop.fx;

import javafx.scene.Node;

/**
 * A control in the matrix.
 *
 * @param focus selects the node that takes keyboard focus, or is empty if none does
 */
record Specimen(String name, Node node, String focus) {
  static Specimen focusable(String name, Node node) {
    return new Specimen(name, node, "*");
  }

  static Specimen still(String name, Node node) {
    return new Specimen(name, node, "");
  }
}
