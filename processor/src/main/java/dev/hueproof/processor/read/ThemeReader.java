package dev.hueproof.processor.read;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads a {@code @Theme} interface. It prints nothing: what is wrong comes back as problems. */
public final class ThemeReader {
  private final TypeElement type;
  private final Elements elements;
  private final Function<Element, @Nullable String> comments;
  private final Map<Site, Origin> origins = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> unfit = new HashSet<>();
  private boolean incomplete;

  private ThemeReader(
      TypeElement type, Elements elements, Function<Element, @Nullable String> comments) {
    this.comments = comments;
    this.type = type;
    this.elements = elements;
  }

  /** Reads the interface and all that it extends. */
  public static ReadTheme read(TypeElement type, ProcessingEnvironment environment) {
    return new ThemeReader(type, environment.getElementUtils(), MethodJavadoc.of(type, environment))
        .read();
  }

  private ReadTheme read() {
    JavaRules.check(type)
        .ifPresent(reason -> problems.add(new Problem(Tag.THEME, Site.THEME, reason)));
    boolean implementable = problems.isEmpty();
    InterfaceHierarchy lineage = new InterfaceHierarchy(type);
    lineage.missing().forEach(name -> unresolved(Site.THEME, name));
    List<Declaration> annotations = locate("", typeAnnotations(lineage.order()));
    List<MethodSource> methods = implementable ? methods(lineage.order()) : List.of();
    ThemeSource source =
        new ThemeSource(
            type.getSimpleName().toString(),
            JavadocSummary.of(elements.getDocComment(type)),
            annotations,
            methods);
    ThemeType themeType = themeType(annotations.get(0));
    return new ReadTheme(source, themeType, origins, List.copyOf(problems), incomplete);
  }

  private List<LocatedAnnotation> typeAnnotations(List<TypeElement> lineage) {
    List<LocatedAnnotation> merged = List.of();
    for (TypeElement each : lineage) {
      merged = Overrides.ofType(merged, LocatedAnnotation.on(each, !each.equals(type)));
    }
    return merged;
  }

  private List<MethodSource> methods(List<TypeElement> lineage) {
    List<MethodSource> sources = new ArrayList<>();
    for (MergedMethod method : MethodCollector.of(lineage, comments)) {
      ExecutableElement element = method.element();
      // An overload has the same name as a token, so its site uses the whole signature.
      Site site =
          new Site(element.getParameters().isEmpty() ? method.name() : element.toString(), -1);
      origins.put(site, method.origin());
      incomplete |= element.getReturnType().getKind() == TypeKind.ERROR;
      Optional<Problem> misfit = JavaRules.check(method, site);
      misfit.ifPresent(problems::add);
      if (misfit.isPresent() || method.annotations().isEmpty()) {
        unfit.add(site.method());
      }
      ExecutableElement rival = method.rival();
      if (rival != null) {
        problems.add(
            new Problem(
                Tag.DUPLICATE,
                Site.THEME,
                method.name()
                    + "() is inherited from both "
                    + rival.getEnclosingElement()
                    + " and "
                    + method.annotatedIn().getEnclosingElement()
                    + ". Override it to say what it is."));
      }
      boolean namesAToken =
          element.getParameters().isEmpty() && !Names.kebab(method.name()).isEmpty();
      if (namesAToken && !(misfit.isPresent() && method.annotations().isEmpty())) {
        origins.put(new Site(method.name(), 0), method.origin());
        sources.add(
            new MethodSource(
                method.name(),
                JavaRules.qualifiedName(element.getReturnType()),
                method.description(),
                locate(method.name(), method.annotations())));
      }
    }
    return List.copyOf(sources);
  }

  /** Records the place of each annotation, and returns them without the compiler's elements. */
  private List<Declaration> locate(String method, List<LocatedAnnotation> annotations) {
    List<Declaration> declarations = new ArrayList<>();
    for (LocatedAnnotation stated : annotations) {
      Site site = new Site(method, declarations.size());
      origins.put(site, stated.origin());
      declarations.add(stated.declaration());
      if (stated.isIncomplete()) {
        unresolved(site, "a value of @" + stated.type());
      }
    }
    return List.copyOf(declarations);
  }

  private void unresolved(Site site, String what) {
    incomplete = true;
    problems.add(
        new Problem(
            Tag.REFERENCE,
            site,
            "the compiler cannot resolve " + what + ". Check its spelling and import."));
  }

  private ThemeType themeType(Declaration theme) {
    ThemeType inPackage = ThemeType.of(type, elements, unfit);
    String stated = theme.value(Attribute.RESOURCES).strip();
    return stated.isEmpty() ? inPackage : inPackage.withResourceFolder(folder(stated));
  }

  private String folder(String stated) {
    StringBuilder folder = new StringBuilder();
    for (String segment : stated.split("[/\\\\]", -1)) {
      if (segment.matches("[\\p{L}\\d_-][\\p{L}\\d_.-]*")) {
        folder.append(segment).append('/');
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        problems.add(
            new Problem(
                Tag.ATTRIBUTE,
                Site.THEME,
                "resources is "
                    + Quotes.quote(stated)
                    + "; it must be a folder under the class output, such as \"static/css\"."));
        return "";
      }
    }
    return folder.toString();
  }
}
