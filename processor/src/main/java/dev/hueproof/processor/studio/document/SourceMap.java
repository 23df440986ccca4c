package dev.hueproof.processor.studio.document;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the parts of a theme stand in its text.
 *
 * @param owners each method by its name, and the interface by the empty name
 * @param imports those that are not static, by what they import
 * @param afterPackage the end of the package declaration, or 0
 * @param declaredTypes the simple names of the types that the text declares
 */
public record SourceMap(
    Map<String, Owner> owners,
    Map<String, Span> imports,
    int afterPackage,
    Set<String> declaredTypes) {

  /** From one offset up to another. */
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
   * @param isContainer whether it is a written-out container of annotations of that type
   * @param values where each attribute's expression stands, in the order of the text
   */
  public record Written(String type, boolean isContainer, Span span, Map<String, Span> values) {}
}
