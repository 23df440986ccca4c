package dev.hueproof.processor.audit;

import dev.hueproof.processor.audit.AuditFindings.Unchecked;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import dev.hueproof.processor.imports.ImportedTokens;
import dev.hueproof.processor.imports.ImportedTokens.Skipped;
import dev.hueproof.processor.imports.TokenSurvey;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Decides which of several files are read together. Files that set different colours make one
 * stack. Where files set the same colour differently, each gets a stack with itself on top, so that
 * none hides another's value.
 *
 * @param broughtIn the files whose tokens are read through another, such as a resolver
 * @param unread the files that could not be read, and the values that no stack uses
 */
record FileStacks(List<Stack> stacks, List<TextFile> broughtIn, List<Unchecked> unread) {
  /**
   * Files that are read together.
   *
   * @param title starts the names of its modes, or is empty
   */
  record Stack(String title, TokenSurvey survey) {
    String nameOf(String mode) {
      if (title.isEmpty()) {
        return mode;
      }
      return mode.equals(TokenSurvey.DEFAULT) ? title : title + "-" + mode;
    }
  }

  /**
   * Reads the files.
   *
   * @param wanted as for {@link TokenSurvey#of}
   */
  static FileStacks of(AuditInput input, List<String> contexts, Predicate<String> wanted) {
    List<Unchecked> unread = new ArrayList<>(input.unread());
    if (input.files().size() == 1) {
      TokenSurvey survey = TokenSurvey.of(input.files(), input.files(), contexts, wanted);
      return new FileStacks(List.of(new Stack("", survey)), List.of(), unread);
    }
    List<FileValues> read = readEach(input, wanted, unread);
    List<FileValues> broughtIn =
        read.stream()
            .filter(
                file ->
                    read.stream().anyMatch(other -> other.bringsIn(file) && !file.bringsIn(other)))
            .toList();
    List<FileValues> files = read.stream().filter(file -> !broughtIn.contains(file)).toList();
    List<FileValues> rivals =
        files.stream().filter(file -> files.stream().anyMatch(file::rivals)).toList();
    List<Stack> stacks = new ArrayList<>();
    if (rivals.isEmpty()) {
      List<TextFile> all = overlaysLast(files);
      stacks.add(new Stack("", TokenSurvey.of(all, all, contexts, wanted)));
    }
    for (FileValues top : rivals) {
      List<FileValues> pile = pile(top, files);
      List<TextFile> naming =
          overlaysLast(pile.stream().filter(each -> !top.replaces(each)).toList());
      stacks.add(
          new Stack(
              title(top, rivals), TokenSurvey.of(overlaysLast(pile), naming, contexts, wanted)));
    }
    noteHidden(files, stacks, contexts, unread);
    return new FileStacks(
        asModes(stacks), broughtIn.stream().map(FileValues::file).toList(), unread);
  }

  /** The values of stylesheets that apply in no mode. */
  List<Skipped> strays() {
    return stacks.stream().flatMap(stack -> stack.survey.strays().stream()).distinct().toList();
  }

  /** Leaves out the files of a folder that hold neither colours nor rules. */
  private static List<FileValues> readEach(
      AuditInput input, Predicate<String> wanted, List<Unchecked> unread) {
    List<FileValues> files = new ArrayList<>();
    for (TextFile file : input.files()) {
      try {
        files.add(
            FileValues.of(file, TokenSurvey.of(List.of(file), List.of(file), List.of(), wanted)));
      } catch (BadFileException e) {
        if (!input.found().contains(file.path())) {
          throw e;
        }
        unread.add(new Unchecked("", file.path(), String.valueOf(e.getMessage())));
      }
    }
    return files.stream()
        .filter(
            each ->
                !input.found().contains(each.file().path())
                    || !each.values().isEmpty()
                    || TokenSurvey.isStylesheet(each.file()))
        .toList();
  }

  /**
   * The files to read for one of the rivals, which comes last. Later alternatives to it are left
   * out. Of other rivals, those named most like it win, so that light/text goes with light/fill.
   */
  private static List<FileValues> pile(FileValues top, List<FileValues> files) {
    int place = files.indexOf(top);
    List<String> words = words(top);
    List<FileValues> pile = new ArrayList<>(files.subList(0, place));
    pile.removeIf(top::hides);
    files.stream().skip(place + 1L).filter(later -> !top.replaces(later)).forEach(pile::add);
    pile.sort(
        Comparator.comparingLong(each -> words(each).stream().filter(words::contains).count()));
    pile.add(top);
    return pile;
  }

  private static List<String> words(FileValues file) {
    return List.of(Names.kebab(file.file().path()).split("-", -1));
  }

  /** In a cascade, a later {@code :root} would undo an earlier {@code .dark}. */
  private static List<TextFile> overlaysLast(List<FileValues> files) {
    return files.stream()
        .sorted(Comparator.comparing(FileValues::isOverlay))
        .map(FileValues::file)
        .toList();
  }

  /** The shortest form of the file's path that tells it from its rivals. */
  private static String title(FileValues file, List<FileValues> rivals) {
    for (String dropped : List.of("^.*/|\\.[^/]*$", "^.*/(?=[^/]+/)|\\.[^/]*$")) {
      Function<FileValues, String> form =
          each -> Names.kebab(each.file().path().replaceAll(dropped, ""));
      String title = form.apply(file);
      if (!title.isEmpty() && rivals.stream().map(form).filter(title::equals).count() == 1) {
        return title;
      }
    }
    return Names.kebab(file.file().path());
  }

  /** Joins stacks that have one mode each, as those of light.css and dark.css do. */
  private static List<Stack> asModes(List<Stack> stacks) {
    if (stacks.size() == 1
        || stacks.stream()
            .anyMatch(
                stack -> !stack.survey.modes().keySet().equals(Set.of(TokenSurvey.DEFAULT)))) {
      return stacks;
    }
    Map<String, List<TextFile>> files = new LinkedHashMap<>();
    stacks.forEach(stack -> files.put(stack.title, stack.survey.files()));
    return List.of(new Stack("", TokenSurvey.ofModes(files)));
  }

  /** Records each value that another file overrides in every mode of every stack. */
  private static void noteHidden(
      List<FileValues> files, List<Stack> stacks, List<String> contexts, List<Unchecked> unread) {
    Set<List<String>> used = new HashSet<>();
    Set<String> modes = new HashSet<>(Set.of(""));
    for (Stack stack : stacks) {
      modes.addAll(stack.survey.modes().keySet());
      for (ImportedTokens tokens : stack.survey.modes().values()) {
        tokens.places().forEach((name, place) -> used.add(List.of(name, place)));
        tokens.skipped().forEach(each -> used.add(List.of(each.name(), each.place())));
        FileValues.colors(tokens).forEach((name, value) -> used.add(List.of(name, value.text())));
      }
    }
    for (FileValues file : files) {
      file.values()
          .forEach(
              (slot, value) -> {
                // A stated context leaves modes out on purpose.
                if ((contexts.isEmpty() || modes.contains(slot.mode()))
                    && !used.contains(List.of(slot.name(), value.place()))
                    && !used.contains(List.of(slot.name(), value.text()))) {
                  unread.add(
                      new Unchecked(
                          slot.name(), value.place(), "another file overrides it in every mode"));
                }
              });
    }
  }
}
