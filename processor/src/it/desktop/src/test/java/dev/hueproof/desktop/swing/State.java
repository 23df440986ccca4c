package dev.hueproof.desktop.swing;

import java.util.Locale;

/** What the user is doing to a control, or what the application has done to it. */
enum State {
  REST,
  HOVERED,
  PRESSED,
  FOCUSED,
  DISABLED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
