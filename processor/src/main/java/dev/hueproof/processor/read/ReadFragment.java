package dev.hueproof.processor.read;

import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What was read from a fragment's interface.
 *
 * @param uses one for each theme that it applies to
 * @param problems the messages about the fragment's interface, each with its place
 */
public record ReadFragment(
    ThemeType type,
    String selector,
    List<Use> uses,
    List<Map.Entry<Origin, String>> problems,
    boolean isIncomplete) {
  /**
   * The fragment inside one theme.
   *
   * @param overrides its methods, each merged with the theme's
   * @param merged the theme with them, whose origins lead to the fragment
   */
  public record Use(ReadTheme base, List<MethodSource> overrides, ReadTheme merged) {
    /** The fragment as if it were an interface that extends the theme. */
    public Inheritance inheritance() {
      List<MethodSource> own = new ArrayList<>();
      for (MethodSource method : overrides) {
        List<Declaration> stated =
            IntStream.range(0, method.annotations().size())
                .filter(i -> !merged.isInherited(new Site(method.name(), i)))
                .mapToObj(method.annotations()::get)
                .toList();
        own.add(new MethodSource(method.name(), method.returnType(), method.description(), stated));
      }
      ThemeSource theme = base.source();
      return new Inheritance(
          theme, new ThemeSource(theme.typeName(), "", List.of(), own), base.type(), List.of());
    }
  }

  /** The name of its files, and of its class in CSS by default. */
  public String name() {
    return Names.kebab(type.simpleName());
  }
}
