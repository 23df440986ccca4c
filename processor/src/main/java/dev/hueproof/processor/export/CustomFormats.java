package dev.hueproof.processor.export;

import dev.hueproof.spi.CustomFormat;
import dev.hueproof.text.Quotes;
import dev.hueproof.theme.ProvenTheme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Finds and runs a team's own formats. A failure in one becomes a compile error that names it. */
final class CustomFormats {
  private CustomFormats() {}

  /** The files in the order of their paths, or none after an error. */
  static List<OutputFile> write(String name, ProvenTheme<?> theme, Consumer<String> errors) {
    List<CustomFormat> named = new ArrayList<>();
    Set<String> known = new TreeSet<>();
    try {
      // The processor's own loader is the one that sees the processor path.
      for (CustomFormat format :
          ServiceLoader.load(CustomFormat.class, CustomFormats.class.getClassLoader())) {
        known.add(Objects.requireNonNull(format.name(), className(format) + " has no name"));
        if (format.name().equals(name)) {
          named.add(format);
        }
      }
    } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
      errors.accept("cannot load the formats on the processor path: " + describe(e));
      return List.of();
    }
    if (named.size() == 1) {
      return run(named.get(0), theme, errors);
    }
    errors.accept(named.isEmpty() ? unknown(name, known) : ambiguous(name, named));
    return List.of();
  }

  private static List<OutputFile> run(
      CustomFormat format, ProvenTheme<?> theme, Consumer<String> errors) {
    String who = "the format " + Quotes.quote(format.name()) + " (" + className(format) + ")";
    try {
      Map<String, String> files = format.write(theme);
      if (files == null
          || files.entrySet().stream().anyMatch(f -> f.getKey() == null || f.getValue() == null)) {
        errors.accept(who + " returned null for its files, or for a path or a text.");
        return List.of();
      }
      return files.entrySet().stream()
          .map(file -> new OutputFile(file.getKey(), file.getValue()))
          .sorted(Comparator.comparing(OutputFile::path))
          .toList();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      errors.accept(who + " failed with " + describe(e) + place(e, className(format)));
      return List.of();
    }
  }

  private static String unknown(String name, Set<String> known) {
    return "no format on the processor path is named "
        + Quotes.quote(name)
        + ". "
        + (known.isEmpty()
            ? "Add its jar there, with the class named in META-INF/services/"
                + CustomFormat.class.getName()
            : "There are: " + String.join(", ", known))
        + ".";
  }

  private static String ambiguous(String name, List<CustomFormat> named) {
    return "several formats on the processor path are named "
        + Quotes.quote(name)
        + ": "
        + String.join(", ", named.stream().map(CustomFormats::className).sorted().toList())
        + ". Rename or remove all but one.";
  }

  private static String describe(Throwable e) {
    return e.getCause() == null ? e.toString() : e + ", caused by " + e.getCause();
  }

  /** Names the line of the format's own class that is nearest to where the exception was thrown. */
  private static String place(Throwable e, String className) {
    for (StackTraceElement frame : e.getStackTrace()) {
      if (frame.getClassName().startsWith(className)) {
        return " at " + frame;
      }
    }
    return "";
  }

  private static String className(CustomFormat format) {
    return format.getClass().getName();
  }
}
