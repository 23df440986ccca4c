package dev.hueproof.processor.imports.css;

import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.processor.imports.common.ImportJob;
import dev.hueproof.processor.imports.common.ImportRequest;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenReader;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Reads stylesheets. Those with the same prefix share one cascade, as if a page linked them in the
 * order of their imports.
 */
public final class CssReader implements TokenReader {
  private record Group(String prefix, String mode) {}

  /** Stylesheets that share a cascade, in one mode. */
  private record Choice(Sheets sheets, List<Variant> variants, ModeChoice chosen) {
    Cascade cascade() {
      return sheets.on(chosen.page());
    }
  }

  private final ImportJob job;
  private final IdentityHashMap<ImportRequest, Sheet> read = new IdentityHashMap<>();
  private final Map<List<Sheet>, Sheets> shared = new HashMap<>();
  private final Map<Sheets, List<Variant>> variants = new HashMap<>();
  private final Map<Sheets, Channels> channels = new HashMap<>();
  private final Map<String, References> references = new HashMap<>();
  private final Map<Group, Choice> choices = new HashMap<>();

  public CssReader(ImportJob job) {
    this.job = job;
  }

  @Override
  public boolean reads(TextFile file) {
    return file.path().toLowerCase(Locale.ROOT).endsWith(".css");
  }

  @Override
  public List<FileMode> modes(ImportRequest request, Predicate<String> wanted) {
    return SheetModes.of(sheets(job.requests(), request.prefix()), wanted);
  }

  @Override
  public List<TokenCandidate> candidates(ImportRequest request, String mode) {
    Choice choice = choice(request.prefix(), mode);
    job.notes().addAll(sheet(request).notes);
    job.notes().addAll(choice.chosen.notes());
    noteBorrowedRoot(request.prefix(), mode);
    Map<String, Optional<String>> elsewhere = new HashMap<>();
    for (String prefix : otherPrefixes(request, mode)) {
      Cascade other = choice(prefix, mode).cascade();
      Variables variables = new Variables(other);
      other
          .winners()
          .forEach((property, winner) -> elsewhere.put(property, variables.computed(winner)));
    }
    Cascade cascade = choice.cascade();
    return new CssTokens(
            cascade,
            new Variables(cascade, property -> elsewhere.getOrDefault(property, Optional.empty())),
            channels.computeIfAbsent(
                choice.sheets,
                sheets ->
                    new Channels(sheets.all.stream().flatMap(each -> each.uses.stream()).toList())),
            references.computeIfAbsent(request.prefix(), any -> new References()))
        .of(request);
  }

  private List<String> otherPrefixes(ImportRequest request, String mode) {
    return job.requestsFor(mode).stream()
        .filter(each -> reads(each.file()) && !each.prefix().equals(request.prefix()))
        .map(ImportRequest::prefix)
        .distinct()
        .toList();
  }

  /**
   * Says if a mode has the plain root's values although the files name other modes. One mode has
   * them by right, such as light beside {@code .dark}, unless the root is named for another.
   */
  private void noteBorrowedRoot(String prefix, String mode) {
    Choice choice = choice(prefix, mode);
    List<Variant> named =
        choice.variants.stream().filter(each -> !each.properties().isEmpty()).toList();
    boolean isChosen =
        choice.chosen.isOwn()
            || choice.sheets.all.stream().anyMatch(sheet -> !sheet.request.mode().isEmpty());
    if (isChosen || named.isEmpty() || mode.equals("default")) {
      return;
    }
    String owner =
        job.modes().stream()
            .filter(each -> choice(prefix, each).cascade().matched.equals(choice.cascade().matched))
            .min(Comparator.comparing(each -> !choice(prefix, each).chosen.isOwn()))
            .orElse(mode);
    if (!ModeNames.serves(owner, mode)) {
      job.notes().add(ModeNotes.borrowed(mode, owner, named));
    }
  }

  @Override
  public List<TokenCandidate> strays(ImportRequest request) {
    Strays strays = new Strays();
    for (String mode : job.modes()) {
      if (job.requestsFor(mode).contains(request)) {
        Choice choice = choice(request.prefix(), mode);
        strays.addMode(choice.cascade(), choice.variants);
      }
    }
    return strays.of(sheet(request));
  }

  private Choice choice(String prefix, String mode) {
    return choices.computeIfAbsent(
        new Group(prefix, mode),
        any -> {
          Sheets sheets = sheets(job.requestsFor(mode), prefix);
          List<Variant> found =
              variants.computeIfAbsent(
                  sheets, same -> Variants.of(sheets, job.modes()::contains, name -> false));
          return new Choice(sheets, found, ModeChoice.of(sheets, found, mode, job.modes()));
        });
  }

  private Sheets sheets(List<ImportRequest> requests, String prefix) {
    return shared.computeIfAbsent(
        requests.stream()
            .filter(each -> reads(each.file()) && each.prefix().equals(prefix))
            .map(this::sheet)
            .toList(),
        Sheets::new);
  }

  private Sheet sheet(ImportRequest request) {
    return read.computeIfAbsent(request, any -> new Sheet(request, "sheet " + read.size()));
  }
}
