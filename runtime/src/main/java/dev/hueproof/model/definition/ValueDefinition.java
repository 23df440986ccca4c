package dev.hueproof.model.definition;

import dev.hueproof.annotation.Purpose;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.ValueType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A token, or a scale of them, that is not a colour.
 *
 * @param primitive whether its method returns {@code double} or {@code int}
 * @param steps none unless it is a scale
 * @param alternatives weakest first, so the plain value leads
 */
public record ValueDefinition(
    Site site,
    String description,
    @Nullable String deprecation,
    ValueType type,
    boolean primitive,
    Purpose purpose,
    List<ScaleStep> steps,
    List<Alternative> alternatives)
    implements Member {
  /** This definition with no values, for a theme that is too large to work out. */
  public ValueDefinition withoutValues() {
    return new ValueDefinition(
        site, description, deprecation, type, primitive, purpose, List.of(), List.of());
  }

  /** One token of a scale, and its {@code n}. */
  public record ScaleStep(String name, double number) {}

  /**
   * A value, and when it applies.
   *
   * @param modes none for all
   * @param variations a bit for each that must hold, by its index in the theme
   */
  public record Alternative(Site site, Set<String> modes, int variations, String text) {}
}
