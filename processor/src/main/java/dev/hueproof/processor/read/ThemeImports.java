package dev.hueproof.processor.read;

import dev.hueproof.define.Definer;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.Site;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportCache;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.imports.TokenImporter;
import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;

/** Adds the tokens of a theme's {@code @ImportTokens} to its methods. */
public final class ThemeImports {
  private final ReadTheme theme;
  private final List<Problem> problems;
  private final List<String> modes;

  private ThemeImports(ReadTheme theme) {
    this.theme = theme;
    this.problems = new ArrayList<>(theme.problems());
    ThemeSource bare =
        new ThemeSource(theme.source().typeName(), "", theme.source().annotations(), List.of());
    this.modes = Definer.define(bare).modes().stream().map(ModeDefinition::name).toList();
  }

  /** The theme with its imports, and with their problems. */
  public static ReadTheme add(ReadTheme theme, ImportFinder finder) {
    ThemeImports imports = new ThemeImports(theme);
    return add(imports, imports.requests(finder), new ImportCache());
  }

  /** Adds files that {@link #find} found earlier. */
  static ReadTheme add(ReadTheme theme, List<ImportRequest> found, ImportCache cache) {
    Map<ImportRequest, Site> requests = new LinkedHashMap<>();
    found.forEach(request -> requests.put(request, Site.THEME));
    return add(new ThemeImports(theme), requests, cache);
  }

  /** The files that a theme imports, without those that cannot be found. */
  static List<ImportRequest> find(ReadTheme theme, ImportFinder finder) {
    return List.copyOf(new ThemeImports(theme).requests(finder).keySet());
  }

  private List<Site> sites() {
    List<Declaration> annotations = theme.source().annotations();
    return IntStream.range(0, annotations.size())
        .filter(i -> annotations.get(i).is(AnnotationType.IMPORT_TOKENS))
        .mapToObj(i -> new Site("", i))
        .toList();
  }

  private Map<ImportRequest, Site> requests(ImportFinder finder) {
    List<Declaration> annotations = theme.source().annotations();
    Map<ImportRequest, Site> requests = new LinkedHashMap<>();
    sites()
        .forEach(
            site ->
                request(annotations.get(site.annotation()), site, finder)
                    .ifPresent(request -> requests.put(request, site)));
    return requests;
  }

  private static ReadTheme add(
      ThemeImports imports, Map<ImportRequest, Site> requests, ImportCache cache) {
    ReadTheme theme = imports.theme;
    List<Site> sites = imports.sites();
    try {
      Set<String> twinned =
          theme.source().methods().stream()
              .filter(method -> references(method).contains(Names.kebab(method.name())))
              .map(method -> Names.kebab(method.name()))
              .collect(Collectors.toSet());
      Set<String> referenced = new HashSet<>();
      theme.source().methods().forEach(method -> referenced.addAll(references(method)));
      theme.source().methods().forEach(method -> referenced.remove(Names.kebab(method.name())));
      referenced.addAll(twinned);
      List<ImportRequest> files =
          requests.keySet().stream().map(each -> each.referredToAs(referenced)).toList();
      return imports.merge(cache.read(files, imports.modes, twinned), sites.get(0));
    } catch (BadFileException e) {
      Site site =
          requests.entrySet().stream()
              .filter(each -> e.getMessage().startsWith(each.getKey().file().path()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(sites.get(0));
      imports.problems.add(new Problem(Tag.IMPORT, site, e.getMessage()));
      return new ReadTheme(
          theme.source(), theme.type(), theme.origins(), imports.problems, theme.isIncomplete());
    }
  }

  private Optional<ImportRequest> request(Declaration declaration, Site site, ImportFinder finder) {
    String mode = Names.kebab(declaration.value(Attribute.MODE));
    if (!mode.isEmpty() && !modes.contains(mode) && !theme.originOf(site).isInherited()) {
      problems.add(
          new Problem(Tag.IMPORT, site, new Finding.UnknownName(Sought.MODE, mode, modes)));
      return Optional.empty();
    }
    try {
      String name = declaration.value(Attribute.VALUE).strip();
      TypeElement declaring = theme.interfaceAt(site);
      TypeElement asking = theme.interfaceAt(Site.THEME);
      TextFile file = finder.find(name, declaring, asking);
      if (finder.changedSince(declaring, asking).contains(name)) {
        String warning =
            CompiledTheme.outdated(declaring, name) + " This theme takes the file as it is now.";
        problems.add(new Problem(Tag.SKIPPED, site, warning));
      }
      return Optional.of(
          new ImportRequest(
              file,
              mode,
              declaration.value(Attribute.PREFIX),
              // A theme may have fewer modes than the one that it extends.
              declaration.values(Attribute.CONTEXTS).stream()
                  .filter(
                      each ->
                          !theme.originOf(site).isInherited()
                              || ContextChoice.parse(each).isForAnyOf(modes))
                  .toList(),
              declaration.values(Attribute.EXCEPT)));
    } catch (BadFileException e) {
      problems.add(new Problem(Tag.IMPORT, site, e.getMessage()));
      return Optional.empty();
    }
  }

  private ReadTheme merge(ImportedTokens imported, Site site) {
    imported.warning().ifPresent(warning -> problems.add(new Problem(Tag.SKIPPED, site, warning)));
    Map<String, ImportedTokens.Skipped> skipped = new HashMap<>();
    imported.skipped().stream()
        .filter(each -> !imported.places().containsKey(each.name()))
        .forEach(each -> skipped.putIfAbsent(each.name(), each));
    Set<String> own =
        theme.source().methods().stream()
            .map(method -> Names.kebab(method.name()))
            .collect(Collectors.toSet());
    List<MethodSource> methods = new ArrayList<>();
    for (MethodSource method : theme.source().methods()) {
      String twin = Names.kebab(method.name()) + TokenImporter.TWIN;
      MethodSource renamed =
          imported.places().containsKey(twin) || skipped.containsKey(twin)
              ? referringTo(twin, method)
              : method;
      for (int i = 0; i < renamed.annotations().size(); i++) {
        for (String name : references(renamed.annotations().get(i))) {
          if (skipped.containsKey(name) && !own.contains(name)) {
            problems.add(
                new Problem(
                    Tag.REFERENCE,
                    new Site(method.name(), i),
                    name + " was not imported. " + skipped.get(name) + "."));
          }
        }
      }
      methods.add(renamed);
    }
    Map<Site, Origin> origins = new LinkedHashMap<>(theme.origins());
    Set<String> unfit = new HashSet<>(theme.type().unfit());
    List<String> clashes = new ArrayList<>();
    for (MethodSource method : imported.methods()) {
      if (own.contains(method.name())) {
        clashes.add(method.name());
        continue;
      }
      methods.add(method);
      unfit.add(method.name());
      Origin origin = theme.origins().get(site);
      for (int i = 0; origin != null && i < method.annotations().size(); i++) {
        origins.put(new Site(method.name(), i), origin);
      }
    }
    if (!clashes.isEmpty()) {
      problems.add(new Problem(Tag.DUPLICATE, site, clash(clashes, imported)));
    }
    ThemeSource source =
        new ThemeSource(
            theme.source().typeName(),
            theme.source().description(),
            theme.source().annotations(),
            List.copyOf(methods));
    ThemeType type = theme.type();
    return new ReadTheme(
        source,
        new ThemeType(
            type.packageName(), type.simpleNames(), type.isPublic(), type.resourceFolder(), unfit),
        origins,
        List.copyOf(problems),
        theme.isIncomplete());
  }

  private static String clash(List<String> names, ImportedTokens imported) {
    return "the theme and its import both have "
        + String.join(", ", names)
        + " ("
        + imported.places().get(names.get(0))
        + "). Give the import a prefix, list them in except, or take each over, as in @Pin(\"{"
        + names.get(0)
        + "}\").";
  }

  /** Where a method refers to its own name, makes it refer to the imported token instead. */
  private static MethodSource referringTo(String twin, MethodSource method) {
    UnaryOperator<String> redirect =
        text ->
            Term.REFERENCE
                .matcher(text)
                .replaceAll(
                    found ->
                        Names.kebab(found.group(1)).equals(Names.kebab(method.name()))
                            ? "{" + twin + "}"
                            : "$0");
    List<Declaration> annotations = new ArrayList<>();
    for (Declaration annotation : method.annotations()) {
      Map<String, List<String>> attributes = new HashMap<>(annotation.attributes());
      attributes.replaceAll((name, values) -> values.stream().map(redirect).toList());
      annotations.add(new Declaration(annotation.type(), attributes));
    }
    return new MethodSource(method.name(), method.returnType(), method.description(), annotations);
  }

  private static List<String> references(MethodSource method) {
    return method.annotations().stream()
        .flatMap(annotation -> references(annotation).stream())
        .toList();
  }

  private static List<String> references(Declaration annotation) {
    return annotation.attributes().values().stream()
        .flatMap(List::stream)
        .flatMap(text -> Term.REFERENCE.matcher(text).results())
        .map(found -> Names.kebab(found.group(1)))
        .distinct()
        .toList();
  }
}
