package com.example.javafx;

import java.util.List;

/** One line of stock. */
record Part(String name, String bin, int count) {
  static final List<Part> SAMPLES =
      List.of(
          new Part("Hex bolt M8", "A-01", 420),
          new Part("Ball bearing 608", "A-07", 18),
          new Part("Brass hinge", "B-02", 96),
          new Part("Drive belt", "C-11", 0),
          new Part("Cable gland", "D-04", 240));

  Supply supply() {
    return count == 0 ? Supply.OUT : count < 25 ? Supply.LOW : Supply.GOOD;
  }

  /** How the count stands, with the style class of its badge. */
  enum Supply {
    GOOD("In stock", "good"),
    LOW("Low", "low"),
    OUT("Sold out", "out");

    final String title;
    final String styleClass;

    Supply(String title, String styleClass) {
      this.title = title;
      this.styleClass = styleClass;
    }
  }
}
