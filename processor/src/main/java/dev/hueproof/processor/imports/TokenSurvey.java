package dev.hueproof.processor.imports;

import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Files read without a theme, in the modes that the files themselves name.
 *
 * @param requests what a theme with those modes would import to get the same tokens
 * @param modes the tokens of each, the default first
 * @param strays declarations of a stylesheet that apply in none of the modes
 */
public record TokenSurvey(
    List<ImportRequest> requests, Map<String, ImportedTokens> modes, List<Skipped> strays) {
  /** The mode of files that name none. */
  public static final String DEFAULT = "default";

  private static final String SELECTOR = "selector";
  private static final Pattern FOR_ONE_MODE = Pattern.compile("(?s)([^:=]+):([^=]*=.*)");

  /**
   * Reads files, of which a later overrides an earlier.
   *
   * @param naming those of the files whose modes count
   * @param contexts choices that the user states, as {@code @ImportTokens} takes them
   * @param wanted the properties that the caller looks for; a selector that sets one counts as a
   *     mode
   * @throws dev.hueproof.processor.files.BadFileException if a file cannot be read at all
   */
  public static TokenSurvey of(
      List<TextFile> files,
      List<TextFile> naming,
      List<String> contexts,
      Predicate<String> wanted) {
    Map<TextFile, List<FileMode>> offered = new LinkedHashMap<>();
    // Stylesheets share one cascade, so they name their modes together.
    List<TextFile> sheets = naming.stream().filter(TokenSurvey::isStylesheet).toList();
    List<FileMode> ofSheets = modes(sheets.stream().map(ImportRequest::of).toList(), wanted);
    // A file that alone can take the choices gets them at once, and so crosses fewer modes.
    List<String> early =
        files.stream().filter(file -> !isStylesheet(file)).count() > 1
            ? List.of()
            : contexts.stream()
                .filter(each -> modeOf(each).isEmpty() && !modifier(each).equals(SELECTOR))
                .toList();
    for (TextFile file : files) {
      offered.put(
          file,
          isStylesheet(file)
              ? ofSheets
              : AlignedModes.of(modes(List.of(request(file, "", early)), wanted)));
    }
    Set<String> names = new LinkedHashSet<>();
    List<ImportRequest> requests = new ArrayList<>();
    offered.forEach(
        (file, modes) -> {
          List<String> stated =
              contexts.stream().filter(context -> isFor(file, context, offered)).toList();
          List<String> all = new ArrayList<>();
          for (FileMode mode : modes) {
            if (stated.stream().noneMatch(context -> rulesOut(context, mode))) {
              if (naming.contains(file)) {
                names.add(mode.name());
              }
              mode.statedContexts().stream()
                  .filter(own -> stated.stream().noneMatch(it -> subject(it).equals(subject(own))))
                  .forEach(all::add);
            }
          }
          all.addAll(stated);
          requests.add(request(file, "", all));
        });
    if (names.isEmpty()) {
      names.add(DEFAULT);
    }
    contexts.stream().map(TokenSurvey::modeOf).filter(mode -> !mode.isEmpty()).forEach(names::add);
    return read(forModes(requests, names), List.copyOf(names));
  }

  public static boolean isStylesheet(TextFile file) {
    return file.path().toLowerCase(Locale.ROOT).endsWith(".css");
  }

  private static List<FileMode> modes(List<ImportRequest> requests, Predicate<String> wanted) {
    return new TokenFiles(requests, List.of()).namedModes(wanted);
  }

  /** Reads the given files for each mode. */
  public static TokenSurvey ofModes(Map<String, List<TextFile>> files) {
    List<ImportRequest> requests = new ArrayList<>();
    List<TextFile> shared =
        files.values().iterator().next().stream()
            .takeWhile(
                file ->
                    files.values().stream().map(own -> own.indexOf(file)).distinct().count() == 1)
            .toList();
    shared.forEach(file -> requests.add(ImportRequest.of(file)));
    // A file for dark also applies in dark-dim, whose own files must then come later.
    for (String mode :
        files.keySet().stream().sorted(Comparator.comparingInt(String::length)).toList()) {
      Objects.requireNonNull(files.get(mode)).stream()
          .skip(shared.size())
          .forEach(file -> requests.add(request(file, mode, List.of())));
    }
    return read(requests, List.copyOf(files.keySet()));
  }

  /** Each file once. */
  public List<TextFile> files() {
    return requests.stream().map(ImportRequest::file).distinct().toList();
  }

  public ImportedTokens in(String mode) {
    return Objects.requireNonNull(modes.get(mode));
  }

  /** Whether a mode combines several choices, such as a brand and a scheme. */
  public boolean isCrossed(String mode) {
    return requests.stream()
        .anyMatch(
            each -> each.contexts().stream().filter(it -> modeOf(it).equals(mode)).count() > 1);
  }

  /** The same files, as a theme with only some of the modes would read them. */
  public TokenSurvey only(List<String> some) {
    return some.equals(List.copyOf(modes.keySet())) ? this : read(forModes(requests, some), some);
  }

  /** The same modes as the compiler reads them, which fits a colour where a browser clips it. */
  public TokenSurvey asImported() {
    return read(
        requests.stream()
            .map(
                each ->
                    new ImportRequest(
                        each.file(), each.mode(), each.prefix(), each.contexts(), each.except()))
            .toList(),
        List.copyOf(modes.keySet()));
  }

  private static List<ImportRequest> forModes(
      List<ImportRequest> requests, Collection<String> modes) {
    Predicate<String> applies = mode -> mode.isEmpty() || modes.contains(mode);
    return requests.stream()
        .filter(each -> applies.test(each.mode()))
        .map(
            each ->
                request(
                    each.file(),
                    each.mode(),
                    each.contexts().stream().filter(it -> applies.test(modeOf(it))).toList()))
        .toList();
  }

  private static TokenSurvey read(List<ImportRequest> requests, List<String> names) {
    TokenFiles files = new TokenFiles(requests, names);
    Map<String, ImportedTokens> modes = new LinkedHashMap<>();
    names.forEach(mode -> modes.put(mode, TokenImporter.readAlone(files, mode)));
    List<Skipped> strays = new ArrayList<>();
    files.forEachStray(
        (request, stray) ->
            strays.add(
                new Skipped(
                    Names.kebab(stray.path()), stray.path(), stray.place(), stray.fault())));
    return new TokenSurvey(requests, modes, strays);
  }

  private static ImportRequest request(TextFile file, String mode, List<String> contexts) {
    return ImportRequest.of(file).with(mode, contexts);
  }

  /**
   * A choice goes to the files that offer it. If none does, it goes to all, and their readers say
   * what is wrong with it.
   */
  private static boolean isFor(
      TextFile file, String context, Map<TextFile, List<FileMode>> offered) {
    Predicate<TextFile> offers =
        each ->
            isStylesheet(each)
                ? modifier(context).equals(SELECTOR)
                : offered.getOrDefault(each, List.of()).stream()
                    .flatMap(mode -> mode.contexts().stream())
                    .anyMatch(own -> modifier(own).equals(modifier(context)));
    boolean canTake =
        !isStylesheet(file) || offered.keySet().stream().allMatch(TokenSurvey::isStylesheet);
    return offers.test(file) || (canTake && offered.keySet().stream().noneMatch(offers));
  }

  /** Whether a choice for all modes contradicts one that selects this mode. Selectors combine. */
  private static boolean rulesOut(String context, FileMode mode) {
    return modeOf(context).isEmpty()
        && !modifier(context).equals(SELECTOR)
        && mode.contexts().stream()
            .anyMatch(
                own ->
                    modifier(own).equals(modifier(context))
                        && !Names.kebab(own).equals(Names.kebab(context)));
  }

  /** The mode that a choice is for, or empty if it is for all. */
  private static String modeOf(String context) {
    Matcher parts = FOR_ONE_MODE.matcher(context);
    return parts.matches() ? Names.kebab(parts.group(1)) : "";
  }

  private static String modifier(String context) {
    Matcher parts = FOR_ONE_MODE.matcher(context);
    return Names.kebab((parts.matches() ? parts.group(2) : context).split("=", 2)[0]);
  }

  private static List<String> subject(String context) {
    return List.of(modeOf(context), modifier(context));
  }
}
