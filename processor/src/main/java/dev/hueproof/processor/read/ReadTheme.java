package dev.hueproof.processor.read;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;

/**
 * What was read from a theme's interface.
 *
 * @param problems those that only Java has, such as a method with parameters
 * @param isIncomplete whether it uses a type or a constant that does not exist, or not yet
 */
public record ReadTheme(
    ThemeSource source,
    ThemeType type,
    Map<Site, Origin> origins,
    List<Problem> problems,
    boolean isIncomplete) {

  /** Whether an enum can implement the type at all. */
  public boolean canBeImplemented() {
    return problems.stream().noneMatch(problem -> problem.tag() == Tag.THEME);
  }

  /** The place of a site in the source, or that of {@code @Theme} if it has none. */
  public Origin originOf(Site site) {
    return Objects.requireNonNull(origins.getOrDefault(site, origins.get(Site.THEME)));
  }

  /** The interface that has the annotation at a site of the interface itself. */
  public TypeElement interfaceAt(Site site) {
    return (TypeElement) originOf(site).element();
  }

  /** Whether a site stands in an interface that the theme extends. */
  public boolean isInherited(Site site) {
    return originOf(site).isInherited();
  }
}
