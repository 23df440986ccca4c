package dev.hueproof.theme;

/**
 * Why a theme could not be solved with other colours.
 *
 * @param tag as in the compiler's messages, such as {@code contrast} or {@code color}
 * @param method the method at fault, or empty
 */
public record ThemeProblem(String tag, String method, String message) {
  @Override
  public String toString() {
    return "[" + tag + "] " + message;
  }
}
