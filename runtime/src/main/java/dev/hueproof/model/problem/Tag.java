package dev.hueproof.model.problem;

import java.util.Locale;

/** The kinds of problem. Each has a section in docs/errors.md, and its name never changes. */
public enum Tag {
  CONTRAST,
  CEILING,
  DISTINCT,
  GROUP,
  REFERENCE,
  CYCLE,
  DUPLICATE,
  COLOR,
  VALUE,
  SIZE,
  RECIPE,
  FRAGMENT,
  ATTRIBUTE,
  NAME,
  PIN,
  METHOD,
  THEME,
  IMPORT,
  SKIPPED,
  EXPORT,
  USE,
  LIMIT,
  OPTION,
  OUTPUT,
  INTERNAL;

  /** The tag as messages spell it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Puts the tag before a message. */
  public String mark(String message) {
    return "[" + id() + "] " + message;
  }
}
