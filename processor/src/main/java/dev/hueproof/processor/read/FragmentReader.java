package dev.hueproof.processor.read;

import dev.hueproof.define.CssDefiner;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.text.Names;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Reads a {@code @Fragment} interface, and merges it into each theme that it names. */
public final class FragmentReader {

  private final Origin origin;
  private final List<MergedMethod> methods;
  private final List<Map.Entry<Origin, String>> problems = new ArrayList<>();

  private FragmentReader(Origin origin, List<MergedMethod> methods) {
    this.origin = origin;
    this.methods = methods;
  }

  /** Reads the interface and its parents, except the themes and what they extend. */
  public static ReadFragment read(
      TypeElement type, Elements elements, Function<TypeElement, ReadTheme> themes) {
    List<LocatedAnnotation> annotations = LocatedAnnotation.on(type, false);
    LocatedAnnotation fragment =
        annotations.stream()
            .filter(stated -> stated.is(AnnotationType.FRAGMENT))
            .findFirst()
            .orElseThrow();
    List<TypeElement> bases =
        fragment.declaration().values(Attribute.OF).stream()
            .distinct()
            .map(elements::getTypeElement)
            .filter(Objects::nonNull)
            .toList();
    List<TypeElement> lineage = new ArrayList<>(new InterfaceHierarchy(type).order());
    bases.stream()
        .filter(base -> !base.equals(type))
        .forEach(base -> lineage.removeAll(new InterfaceHierarchy(base).order()));
    // An override keeps the description that the theme gives it, so no Javadoc is read.
    FragmentReader reader =
        new FragmentReader(
            fragment.origin(),
            lineage.isEmpty() ? List.of() : MethodCollector.of(lineage, method -> null));

    JavaRules.check(type)
        .ifPresent(
            reason ->
                reader.report(
                    fragment.origin(), "a fragment is a plain interface that is not private."));
    annotations.stream()
        .filter(other -> !other.equals(fragment))
        .forEach(
            other ->
                reader.report(
                    other.origin(),
                    "a fragment overrides methods only, so @"
                        + other.type()
                        + " belongs on the theme."));
    boolean incomplete =
        bases.size() < Set.copyOf(fragment.declaration().values(Attribute.OF)).size()
            || reader.methods.stream()
                .flatMap(method -> method.annotations().stream())
                .anyMatch(LocatedAnnotation::isIncomplete);
    if (incomplete || bases.isEmpty()) {
      reader.report(
          fragment.origin(), "of must name one theme or more, and every value must resolve.");
    }
    String stated = fragment.declaration().value(Attribute.SELECTOR).strip();
    String selector =
        stated.isEmpty() ? "." + Names.kebab(type.getSimpleName().toString()) : stated;
    CssDefiner.checkSelector(Attribute.SELECTOR, selector)
        .ifPresent(reason -> reader.report(fragment.origin(), reason));
    List<ReadFragment.Use> uses =
        bases.stream().flatMap(base -> reader.inside(base, themes).stream()).toList();
    return new ReadFragment(
        ThemeType.of(type, elements, Set.of()),
        selector,
        uses,
        List.copyOf(reader.problems),
        incomplete || uses.stream().anyMatch(use -> use.base().isIncomplete()));
  }

  private Optional<ReadFragment.Use> inside(
      TypeElement theme, Function<TypeElement, ReadTheme> themes) {
    if (LocatedAnnotation.on(theme, true).stream()
        .noneMatch(stated -> stated.is(AnnotationType.THEME))) {
      report(origin, "of names " + theme.getSimpleName() + ", which is not a @Theme.");
      return Optional.empty();
    }
    ReadTheme base = themes.apply(theme);
    Map<Site, Origin> origins = new LinkedHashMap<>();
    base.origins().forEach((site, place) -> origins.put(site, place.inherited()));
    origins.put(Site.THEME, origin);
    Map<String, MethodSource> known = new LinkedHashMap<>();
    base.source().methods().forEach(method -> known.put(Names.kebab(method.name()), method));
    List<MethodSource> overrides = new ArrayList<>();
    for (MergedMethod method : methods) {
      MethodSource original = known.get(Names.kebab(method.name()));
      if (original == null) {
        report(
            method.origin(),
            theme.getSimpleName()
                + " has no "
                + method.name()
                + "() to override."
                + Spelling.hint(method.name(), known.keySet()));
      } else if (!JavaRules.qualifiedName(method.element().getReturnType())
          .equals(original.returnType())) {
        report(
            method.origin(),
            method.name()
                + "() must return "
                + original.returnType()
                + ", as it does in "
                + theme.getSimpleName()
                + ".");
      } else {
        overrides.add(merge(original, method, origins));
      }
    }
    ReadTheme merged =
        new ReadTheme(
            base.source().overriddenBy(overrides), base.type(), origins, List.of(), false);
    return Optional.of(new ReadFragment.Use(base, List.copyOf(overrides), merged));
  }

  private MethodSource merge(
      MethodSource original, MergedMethod method, Map<Site, Origin> origins) {
    List<LocatedAnnotation> inherited = new ArrayList<>();
    for (Declaration declaration : original.annotations()) {
      inherited.add(
          new LocatedAnnotation(
              declaration,
              origins.getOrDefault(new Site(original.name(), inherited.size()), origin)));
    }
    List<Declaration> declarations = new ArrayList<>();
    for (LocatedAnnotation stated : Overrides.ofMethod(inherited, method.annotations())) {
      origins.put(new Site(original.name(), declarations.size()), stated.origin());
      declarations.add(stated.declaration());
    }
    return new MethodSource(
        original.name(), original.returnType(), original.description(), List.copyOf(declarations));
  }

  private void report(Origin place, String message) {
    problems.add(Map.entry(place.isInherited() ? origin : place, Tag.FRAGMENT.mark(message)));
  }
}
