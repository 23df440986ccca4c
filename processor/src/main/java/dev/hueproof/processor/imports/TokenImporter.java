package dev.hueproof.processor.imports;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.Limits;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.imports.ImportedTokens.Cause;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.processor.imports.ModeTokens.Accepted;
import dev.hueproof.processor.imports.ModeTokens.Fault;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads files as {@code @Token} methods, so that all that follows treats them like a theme's own.
 *
 * <p>{@link TokenFiles} gives each mode's candidates, {@link ModeTokens} keeps those that can be
 * represented, and a token is imported if every mode keeps it with the same type.
 */
public final class TokenImporter {
  /**
   * Ends the name of an imported token when a method has the same name and refers to it. The token
   * is then called the method's twin.
   */
  public static final String TWIN = "-imported";

  private static final int LONGEST_NAME = 500;

  private final Map<String, ModeTokens> byMode = new LinkedHashMap<>();
  private final Map<String, TokenCandidate> firsts = new LinkedHashMap<>();
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();
  private final Map<String, List<String>> clashes = new HashMap<>();
  private final IdentityHashMap<ImportRequest, Map<String, List<String>>> rivals =
      new IdentityHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> renamed = new HashSet<>();
  private final RequestChecks checks = new RequestChecks();
  private final Set<String> twinned;

  private TokenImporter(Set<String> twinned) {
    this.twinned = twinned;
  }

  /**
   * Imports files, of which a later overrides an earlier.
   *
   * @param modes in kebab-case, the default first
   * @param twinned the names that a method has taken over, whose tokens get the suffix {@link
   *     #TWIN}
   * @throws BadFileException if a file cannot be read at all
   */
  public static ImportedTokens read(
      List<ImportRequest> requests, List<String> modes, Set<String> twinned) {
    TokenImporter importer = new TokenImporter(twinned);
    requests.forEach(request -> RequestChecks.requireModes(request, modes));
    TokenFiles files = new TokenFiles(requests, modes);
    modes.forEach(mode -> importer.addMode(files, mode));
    files.forEachStray(
        (request, stray) ->
            importer
                .name(request, stray)
                .ifPresent(
                    name ->
                        importer.skip(
                            name + " " + stray.place() + " " + stray.fault(),
                            name,
                            stray,
                            new Fault(Cause.UNUSED, stray.fault()))));
    requests.forEach(request -> importer.notes.addAll(importer.checks.notes(request, modes)));
    return importer.finish(files, modes);
  }

  /** The tokens of one mode, whether or not the files' other modes have them. */
  static ImportedTokens readAlone(TokenFiles files, String mode) {
    TokenImporter importer = new TokenImporter(Set.of());
    importer.addMode(files, mode);
    return importer.finish(files, List.of(mode));
  }

  private void addMode(TokenFiles files, String mode) {
    ModeTokens tokens = new ModeTokens();
    byMode.put(mode, tokens);
    files.forEach(mode, (request, candidate) -> add(request, candidate, tokens));
    tokens.candidates().forEach(firsts::putIfAbsent);
  }

  private ImportedTokens finish(TokenFiles files, List<String> modes) {
    Map<String, List<Accepted>> whole = inEveryMode();
    List<MethodSource> methods = new ArrayList<>();
    Map<String, String> places = new HashMap<>();
    firsts.forEach(
        (name, first) -> {
          List<Accepted> values = whole.get(name);
          if (values != null) {
            methods.add(method(name, first, values, modes));
            places.put(name, first.place());
          }
        });
    return new ImportedTokens(
        methods,
        places,
        List.copyOf(skipped.values()),
        Stream.concat(notes.stream(), files.notes().stream()).distinct().toList());
  }

  private void add(ImportRequest request, TokenCandidate candidate, ModeTokens tokens) {
    Optional<String> name = name(request, candidate);
    if (name.isEmpty()) {
      return;
    }
    checks.yielded(request);
    request
        .file()
        .doubt(candidate.place(), candidate.path(), () -> candidate.readings().toString())
        .ifPresent(notes::add);
    if (tokens.candidates().size() >= Limits.TOKENS) {
      throw new BadFileException(
          candidate.place() + ": a theme has at most " + Limits.TOKENS + " tokens.");
    }
    if (name.get().isEmpty() || name.get().length() > LONGEST_NAME) {
      skip(
          " " + candidate.path(),
          "",
          candidate,
          new Fault(
              Cause.VALUE,
              "its path gives no name of 1 to " + LONGEST_NAME + " letters and digits"));
    } else {
      tokens.add(unique(request, name.get(), candidate), request.prefix(), candidate);
    }
  }

  /** Two files, such as one for each mode, may list the same lookalikes in different orders. */
  private List<String> inEarlierOrder(String wanted, String path) {
    List<String> earlier = clashes.getOrDefault(wanted, List.of());
    return new ArrayList<>(earlier.contains(path) ? earlier : List.of());
  }

  /** Adds a number if an earlier path of the import has the same name, as aB and a.b have. */
  private String unique(ImportRequest request, String wanted, TokenCandidate candidate) {
    List<String> paths =
        rivals
            .computeIfAbsent(request, any -> new HashMap<>())
            .computeIfAbsent(wanted, any -> inEarlierOrder(wanted, candidate.path()));
    if (!paths.contains(candidate.path())) {
      paths.add(candidate.path());
    }
    int place = paths.indexOf(candidate.path());
    if (place == 0) {
      return wanted;
    }
    clashes.putIfAbsent(wanted, paths);
    String name = wanted + "-alt" + place;
    if (renamed.add(name)) {
      notes.add(
          candidate.place()
              + ": "
              + candidate.path()
              + " is named "
              + name
              + ", as "
              + paths.get(0)
              + " has its name.");
    }
    return name;
  }

  /** Empty for a token that the user has left out. */
  private Optional<String> name(ImportRequest request, TokenCandidate candidate) {
    // A minus sign is spelt out, or -1 and 1 would get the same name.
    String own =
        Names.kebab(
            candidate
                .path()
                .replaceFirst("(^|\\.)\\$root$", "")
                .replaceAll("(^|\\.)-(?=\\d)", "$1minus-"));
    String name = Names.kebab(request.prefix() + "-" + own);
    return checks.excepts(request, own)
        ? Optional.empty()
        : Optional.of(twinned.contains(name) ? name + TWIN : name);
  }

  private Map<String, List<Accepted>> inEveryMode() {
    Map<String, List<Accepted>> whole = new HashMap<>();
    Map<String, List<String>> users = new HashMap<>();
    Deque<String> lost = new ArrayDeque<>();
    firsts.forEach(
        (name, first) -> {
          Optional<List<Accepted>> values = values(name, first);
          values.ifPresentOrElse(found -> whole.put(name, found), () -> lost.add(name));
          values.orElse(List.of()).stream()
              .flatMap(value -> Term.references(value.text()).stream())
              .forEach(used -> users.computeIfAbsent(used, any -> new ArrayList<>()).add(name));
        });
    while (!lost.isEmpty()) {
      String name = lost.remove();
      for (String user : users.getOrDefault(name, List.of())) {
        if (whole.remove(user) != null) {
          skip(
              user,
              user,
              Objects.requireNonNull(firsts.get(user)),
              new Fault(Cause.SKIPPED_TARGET, "it refers to " + name + ", which is skipped"));
          lost.add(user);
        }
      }
    }
    return whole;
  }

  private Optional<List<Accepted>> values(String name, TokenCandidate first) {
    List<Accepted> values = new ArrayList<>();
    for (Map.Entry<String, ModeTokens> mode : byMode.entrySet()) {
      TokenCandidate candidate = mode.getValue().candidates().get(name);
      Optional<Accepted> value = mode.getValue().accept(name);
      if (candidate == null || value.isEmpty()) {
        skip(
            name,
            name,
            candidate == null ? first : candidate,
            candidate == null
                ? new Fault(Cause.VALUE, "it has no value in mode " + mode.getKey())
                : mode.getValue().fault(name));
        return Optional.empty();
      }
      values.add(value.get());
      if (value.get().type() != values.get(0).type()) {
        skip(
            name,
            name,
            candidate,
            new Fault(
                Cause.VALUE,
                "it is "
                    + values.get(0).type().noun
                    + ", but in mode "
                    + mode.getKey()
                    + " "
                    + value.get().type().noun));
        return Optional.empty();
      }
      if (!candidate.fault().isEmpty()) {
        skip(
            name + " " + candidate.fault(),
            name,
            candidate,
            new Fault(Cause.PART, candidate.fault()));
      }
    }
    return Optional.of(values);
  }

  private void skip(String key, String name, TokenCandidate candidate, Fault fault) {
    skipped.putIfAbsent(
        key, new Skipped(name, candidate.path(), candidate.place(), fault.cause(), fault.reason()));
  }

  private static MethodSource method(
      String name, TokenCandidate first, List<Accepted> values, List<String> modes) {
    Declaration token = Declaration.of(AnnotationType.TOKEN);
    Declaration plain = token.with(Attribute.VALUE, values.get(0).text());
    String deprecation = first.deprecation();
    List<Declaration> annotations = new ArrayList<>();
    annotations.add(deprecation == null ? plain : plain.with(Attribute.DEPRECATED, deprecation));
    for (int i = 1; i < modes.size(); i++) {
      if (!values.get(i).text().equals(values.get(0).text())) {
        annotations.add(
            token.with(Attribute.VALUE, values.get(i).text()).with(Attribute.WHEN, modes.get(i)));
      }
    }
    return new MethodSource(
        name,
        values.get(0).type().javaType.getName(),
        first.description(),
        List.copyOf(annotations));
  }
}
