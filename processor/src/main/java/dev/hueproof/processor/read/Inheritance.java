package dev.hueproof.processor.read;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.imports.ImportCache;
import dev.hueproof.processor.imports.common.ImportRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A theme taken apart into what it inherits and what it states itself. It keeps no element, so the
 * theme's own part can be changed and merged again without a compiler.
 *
 * @param inherited all that the interface extends, merged
 * @param own the interface's annotations and methods as written
 */
public record Inheritance(
    ThemeSource inherited,
    ThemeSource own,
    ThemeType type,
    List<ImportRequest> imports,
    ImportCache cache) {

  Inheritance(ThemeSource inherited, ThemeSource own, ThemeType type, List<ImportRequest> imports) {
    this(inherited, own, type, imports, new ImportCache());
  }

  /** What {@link ThemeReader} and {@link ThemeImports} would make of an interface. */
  public record Merged(ThemeSource source, List<Problem> problems) {}

  private record Bare(Declaration declaration) implements Overridable<Bare> {
    @Override
    public Bare with(Declaration other) {
      return new Bare(other);
    }
  }

  /** Empty if the type cannot be a theme, or uses something that the compiler cannot resolve. */
  public static Optional<Inheritance> of(TypeElement type, ImportFinder finder) {
    ReadTheme read = ThemeReader.read(type, finder.environment());
    if (read.isIncomplete() || !read.canBeImplemented()) {
      return Optional.empty();
    }
    List<TypeElement> lineage = new InterfaceHierarchy(type).order();
    List<TypeElement> parents = lineage.subList(0, lineage.size() - 1);
    List<LocatedAnnotation> annotations = List.of();
    for (TypeElement parent : parents) {
      annotations = Overrides.ofType(annotations, LocatedAnnotation.on(parent, true));
    }
    List<MethodSource> inherited =
        MethodCollector.inherited(parents, method -> null).tokens().stream()
            .filter(method -> method.element().getParameters().isEmpty())
            .map(method -> source(method.element(), "", method.annotations()))
            .toList();
    Function<Element, @Nullable String> comments = MethodJavadoc.of(type, finder.environment());
    List<MethodSource> own =
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .filter(method -> method.getParameters().isEmpty())
            .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
            .map(
                method ->
                    source(
                        method,
                        JavadocSummary.of(comments.apply(method)),
                        LocatedAnnotation.on(method, false)))
            .toList();
    ThemeSource whole = read.source();
    return Optional.of(
        new Inheritance(
            new ThemeSource("", "", declarations(annotations), inherited),
            new ThemeSource(
                whole.typeName(),
                whole.description(),
                declarations(LocatedAnnotation.on(type, false)),
                own),
            read.type(),
            ThemeImports.find(read, finder)));
  }

  /** Merges the theme again, with {@code stated} in the place of {@link #own}. */
  public Merged with(ThemeSource stated) {
    Map<String, MethodSource> methods = new LinkedHashMap<>();
    inherited.methods().forEach(method -> methods.put(method.name(), method));
    List<Problem> problems = new ArrayList<>();
    for (MethodSource method : stated.methods()) {
      MethodSource before = methods.get(method.name());
      List<Bare> annotations =
          Overrides.ofMethod(
              bare(before == null ? List.of() : before.annotations()), bare(method.annotations()));
      methods.put(
          method.name(),
          new MethodSource(
              method.name(), method.returnType(), method.description(), declarations(annotations)));
      JavaRules.checkName(method.name(), new Site(method.name(), -1)).ifPresent(problems::add);
    }
    ThemeSource source =
        new ThemeSource(
            stated.typeName(),
            stated.description(),
            declarations(
                Overrides.ofType(bare(inherited.annotations()), bare(stated.annotations()))),
            List.copyOf(methods.values()));
    if (!imports.isEmpty()
        && source.annotations().stream().anyMatch(each -> each.is(AnnotationType.IMPORT_TOKENS))) {
      ReadTheme read =
          ThemeImports.add(new ReadTheme(source, type, Map.of(), problems, false), imports, cache);
      return new Merged(read.source(), read.problems());
    }
    return new Merged(source, List.copyOf(problems));
  }

  private static MethodSource source(
      ExecutableElement method, String description, List<LocatedAnnotation> annotations) {
    return new MethodSource(
        method.getSimpleName().toString(),
        JavaRules.qualifiedName(method.getReturnType()),
        description,
        declarations(annotations));
  }

  private static List<Bare> bare(List<Declaration> declarations) {
    return declarations.stream().map(Bare::new).toList();
  }

  private static List<Declaration> declarations(List<? extends Overridable<?>> layers) {
    return layers.stream().map(Overridable::declaration).toList();
  }
}
