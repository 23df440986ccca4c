package dev.hueproof.processor.imports.desktop;

import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.ContextChoice;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads the colours and numbers of FlatLaf's properties files. */
public final class FlatLafReader implements TokenReader {
  private static final String LIGHT = "light";
  private static final String DARK = "dark";
  private static final String SCHEME = "scheme";
  private static final String PLATFORM = "platform";

  private final ImportJob job;
  private final IdentityHashMap<TextFile, List<FlatEntry>> files = new IdentityHashMap<>();

  public FlatLafReader(ImportJob job) {
    this.job = job;
  }

  @Override
  public boolean reads(TextFile file) {
    return file.path().toLowerCase(Locale.ROOT).endsWith(".properties");
  }

  @Override
  public List<FileMode> modes(ImportRequest request, Predicate<String> wanted) {
    String own = schemeOfFile(request);
    if (!own.isEmpty()) {
      return List.of(FileMode.named(own));
    }
    return offers(request, LIGHT) || offers(request, DARK)
        ? List.of(FileMode.named(LIGHT), FileMode.named(DARK))
        : List.of();
  }

  @Override
  public List<TokenCandidate> candidates(ImportRequest request, String mode) {
    List<ImportRequest> peers = peers(request, mode);
    Set<String> conditions = conditions(peers, mode);
    Map<String, FlatEntry> winners = winners(peers, conditions);
    Map<String, String> texts = new HashMap<>();
    winners(layers(mode), conditions).forEach((key, entry) -> texts.put(key, entry.value()));
    winners.forEach((key, entry) -> texts.put(key, entry.value()));
    FlatValues values = new FlatValues(texts);
    Set<String> own = winners(List.of(request), conditions).keySet();
    return winners.values().stream()
        .filter(each -> own.contains(each.key()))
        // Where a key and a variable give one name, as Menu.background and @menuBackground do,
        // the key keeps it.
        .sorted(Comparator.comparing(FlatEntry::isVariable))
        .map(each -> Candidates.of(each.path(), each.place(), () -> values.read(each.key())))
        .toList();
  }

  @Override
  public List<TokenCandidate> strays(ImportRequest request) {
    Set<FlatEntry> taken = new HashSet<>();
    List<Set<String>> modes = new ArrayList<>();
    for (String mode : job.modes()) {
      Set<String> conditions = conditions(peers(request, mode), mode);
      if (job.requestsFor(mode).contains(request) && isLoaded(request, conditions)) {
        modes.add(conditions);
        taken.addAll(winners(List.of(request), conditions).values());
      }
    }
    return entries(request).stream()
        .filter(each -> !taken.contains(each))
        .map(each -> Candidates.faulty(each.path(), each.place(), whyUnused(each, modes)))
        .toList();
  }

  private static String whyUnused(FlatEntry entry, List<Set<String>> modes) {
    if (modes.isEmpty()) {
      return "its file is for no mode of the theme";
    }
    if (modes.stream().anyMatch(conditions -> conditions.containsAll(entry.conditions()))) {
      return "a later line overrides this value";
    }
    return entry.conditions().stream()
        .collect(
            Collectors.joining("][", "its value for [", "] is for no mode or stated platform"));
  }

  /** The last value of each key wins, whatever its prefixes. */
  private Map<String, FlatEntry> winners(List<ImportRequest> requests, Set<String> conditions) {
    Map<String, FlatEntry> winners = new LinkedHashMap<>();
    requests.stream()
        .filter(request -> isLoaded(request, conditions))
        .flatMap(request -> entries(request).stream())
        .filter(entry -> conditions.containsAll(entry.conditions()))
        .forEach(entry -> winners.put(entry.key(), entry));
    return winners;
  }

  /** The prefixes that hold in a mode: a scheme, and the stated platforms. */
  private Set<String> conditions(List<ImportRequest> requests, String mode) {
    Set<String> conditions = new HashSet<>();
    String scheme = StatedContexts.hasWords(mode, DARK) ? DARK : LIGHT;
    for (ImportRequest request : requests) {
      StatedContexts.check(request, this::fault);
      for (ContextChoice choice : StatedContexts.stated(request, mode, SCHEME)) {
        scheme = choice.context();
      }
      StatedContexts.stated(request, mode, PLATFORM).forEach(it -> conditions.add(it.context()));
    }
    conditions.add(scheme);
    return conditions;
  }

  private String fault(ContextChoice choice) {
    boolean namesScheme = choice.context().equals(LIGHT) || choice.context().equals(DARK);
    if (!choice.modifier().equals(namesScheme ? SCHEME : PLATFORM)) {
      return "is not a context of FlatLaf's properties. Write \"platform=mac\" or \"night:scheme=dark\"";
    }
    Predicate<ImportRequest> matches =
        request ->
            namesScheme
                ? !modes(request, any -> true).isEmpty()
                : offers(request, choice.context());
    return job.requests().stream().filter(each -> reads(each.file())).anyMatch(matches)
        ? ""
        : "matches nothing: no key starts with [" + choice.context() + "]";
  }

  private boolean offers(ImportRequest request, String condition) {
    return entries(request).stream().anyMatch(each -> each.conditions().contains(condition));
  }

  /** The files that override each other. Those with another prefix can only be referred to. */
  private List<ImportRequest> peers(ImportRequest request, String mode) {
    return layers(mode).stream().filter(each -> each.prefix().equals(request.prefix())).toList();
  }

  /** In the stated order, except that within a folder a base class's file comes first. */
  private List<ImportRequest> layers(String mode) {
    List<ImportRequest> layers = new ArrayList<>(job.requestsFor(mode));
    layers.removeIf(each -> !reads(each.file()));
    List<String> folders = layers.stream().map(FlatLafReader::folder).toList();
    layers.sort(
        Comparator.<ImportRequest>comparingInt(each -> folders.indexOf(folder(each)))
            .thenComparingInt(FlatLafReader::generation));
    return layers;
  }

  private static int generation(ImportRequest request) {
    return switch (className(request)) {
      case "flatlaf" -> 0;
      case "flatlightlaf", "flatdarklaf" -> 1;
      default -> 2;
    };
  }

  /** FlatLaf loads the file of a dark class only for that class. An import's mode overrules it. */
  private static boolean isLoaded(ImportRequest request, Set<String> conditions) {
    String scheme = schemeOfFile(request);
    return scheme.isEmpty() || !request.mode().isEmpty() || conditions.contains(scheme);
  }

  private static String schemeOfFile(ImportRequest request) {
    return switch (className(request)) {
      case "flatlightlaf", "flatintellijlaf", "flatmaclightlaf" -> LIGHT;
      case "flatdarklaf", "flatdarculalaf", "flatmacdarklaf" -> DARK;
      default -> "";
    };
  }

  private static String className(ImportRequest request) {
    String name = request.file().path().substring(folder(request).length());
    return name.substring(0, name.lastIndexOf('.')).toLowerCase(Locale.ROOT);
  }

  private static String folder(ImportRequest request) {
    String path = request.file().path();
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private List<FlatEntry> entries(ImportRequest request) {
    return files.computeIfAbsent(request.file(), FlatEntry::parse);
  }
}
