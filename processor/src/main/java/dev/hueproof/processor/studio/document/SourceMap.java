package dev.hueproof.processor.studio.document;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The positions of the parts of a theme in its source text.
 *
 * @param owners each method by its name, and the interface by the empty name
 * @param imports the imports that are not static, by the name that each imports
 * @param afterPackage the end of the package declaration, or 0
 * @param declaredTypes the simple names of the types that the text declares
 */
public record SourceMap(
    Map<String, Owner> owners,
    Map<String, Span> imports,
    int afterPackage,
    Set<String> declaredTypes) {

  /** Whether an offset lies within the interface or its annotations. */
  boolean covers(long offset) {
    Span whole = Objects.requireNonNull(owners.get("")).span();
    return whole.start() <= offset && offset < whole.end();
  }

  /** The characters from {@code start} up to, but not including, {@code end}. */
  public record Span(int start, int end) {
    public String in(String text) {
      return text.substring(start, end);
    }
  }

  /** The interface or a method, and Hueproof's annotations on it. */
  public record Owner(Span span, List<Written> annotations) {}

  /**
   * One annotation.
   *
   * @param isContainer whether it is a list of repeated annotations, such as {@code Mode.ModeList}
   * @param values the position of each attribute's expression, in the order of the text
   */
  public record Written(String type, boolean isContainer, Span span, Map<String, Span> values) {}
}
