package dev.hueproof.model.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A theme as written, with what it inherits merged in, and not yet checked. Its schema is that of
 * the annotations, which makes it safe to store and read back in a later release.
 *
 * @param typeName the interface's simple name
 * @param annotations the interface's, {@code Theme} first
 */
public record ThemeSource(
    String typeName,
    String description,
    List<Declaration> annotations,
    List<MethodSource> methods) {
  /** A copy in which each override replaces the method of the same name. */
  public ThemeSource overriddenBy(List<MethodSource> overrides) {
    Map<String, MethodSource> byName = new HashMap<>();
    overrides.forEach(method -> byName.put(method.name(), method));
    return new ThemeSource(
        typeName,
        description,
        annotations,
        methods.stream().map(method -> byName.getOrDefault(method.name(), method)).toList());
  }

  /** Whether the code that uses the theme's tokens is to be checked. */
  public boolean checksUses() {
    return annotations.stream().anyMatch(each -> each.is(AnnotationType.CHECK_USES));
  }
}
