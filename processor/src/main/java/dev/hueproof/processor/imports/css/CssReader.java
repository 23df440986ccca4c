package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenReader;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads stylesheets. */
public final class CssReader implements TokenReader {
  private final ImportJob job;
  private final Map<ImportRequest, List<CssDeclaration>> sheets = new IdentityHashMap<>();

  public CssReader(ImportJob job) {
    this.job = job;
  }

  @Override
  public boolean reads(TextFile file) {
    return file.path().toLowerCase(Locale.ROOT).endsWith(".css");
  }

  @Override
  public List<FileMode> modes(ImportRequest request, Predicate<String> wanted) {
    List<CssDeclaration> properties = sheet(request);
    Set<String> ofRoot =
        properties.stream()
            .filter(each -> CssScopes.isRoot(each.context()))
            .map(CssDeclaration::property)
            .collect(Collectors.toSet());
    List<String> names = new ArrayList<>(List.of("default"));
    for (CssDeclaration each : properties) {
      if (ofRoot.contains(each.property()) || wanted.test(Names.kebab(each.property()))) {
        names.addAll(CssScopes.of(each.context()));
      }
      if (each.value().toLowerCase(Locale.ROOT).contains("light-dark(")) {
        names.add("dark");
      }
    }
    return names.stream().map(FileMode::named).toList();
  }

  @Override
  public List<TokenCandidate> candidates(ImportRequest request, String mode) {
    Map<String, CssDeclaration> visible = new HashMap<>();
    job.requestsFor(mode).forEach(each -> visible.putAll(CssTokens.winners(sheet(each), mode)));
    Map<String, CssDeclaration> own = CssTokens.winners(sheet(request), mode);
    if (!request.prefix().isEmpty()) {
      visible.putAll(own);
    }
    return CssTokens.read(request.file().path(), own, visible);
  }

  @Override
  public List<TokenCandidate> strays(ImportRequest request) {
    return sheet(request).stream()
        .filter(each -> job.modes().stream().allMatch(mode -> CssTokens.rank(each, mode) < 0))
        .map(
            each ->
                new TokenCandidate(
                    each.property().substring("--".length()),
                    request.file().path() + ":" + each.line(),
                    "",
                    null,
                    List.of(),
                    "its value under "
                        + String.join(" ", each.context())
                        + " is for no mode of the theme"))
        .toList();
  }

  private List<CssDeclaration> sheet(ImportRequest request) {
    TextFile file = request.file();
    return !reads(file)
        ? List.of()
        : sheets.computeIfAbsent(
            request,
            any ->
                CssParser.parse(file.path(), file.text()).stream()
                    .filter(each -> each.property().startsWith("--"))
                    .toList());
  }
}
