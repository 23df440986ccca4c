package dev.hueproof.processor.imports;

import dev.hueproof.processor.imports.common.FileMode;
import dev.hueproof.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Undoes the crossing of two modifiers that ask the same question. A resolver may choose a light or
 * a dark palette, while its tokens hold a light and a dark value of their own. The dark values are
 * not meant for the light palette.
 */
final class AlignedModes {
  private static final String OF_TOKENS = "mode=";

  private AlignedModes() {}

  /** Keeps one mode for each choice of the other modifiers, and names it after that choice. */
  static List<FileMode> of(List<FileMode> crossed) {
    Set<String> dark =
        crossed.stream()
            .flatMap(mode -> mode.contexts().stream())
            .filter(context -> context.toLowerCase(Locale.ROOT).endsWith("=dark"))
            .collect(Collectors.toSet());
    if (dark.size() < 2 || !dark.contains(OF_TOKENS + "dark")) {
      return crossed;
    }
    // A modifier that changes no colour has the same context in every mode, and is in no name.
    Predicate<String> varies =
        context -> !crossed.stream().allMatch(mode -> mode.contexts().contains(context));
    Map<String, FileMode> aligned = new LinkedHashMap<>();
    for (FileMode mode : crossed) {
      String name =
          Names.kebab(
              mode.contexts().stream()
                  .filter(varies.and(context -> !context.startsWith(OF_TOKENS)))
                  .map(context -> context.substring(context.indexOf('=') + 1))
                  .collect(Collectors.joining("-")));
      aligned.merge(
          name,
          new FileMode(name, mode.contexts()),
          (best, next) -> agreement(next) > agreement(best) ? next : best);
    }
    return List.copyOf(aligned.values());
  }

  /** The length of the tokens' mode if the name has it, as dark-hc has dark-high-contrast. */
  private static int agreement(FileMode mode) {
    String name = ("-" + mode.name() + "-").replace("-hc-", "-high-contrast-");
    return mode.contexts().stream()
        .filter(context -> context.startsWith(OF_TOKENS))
        .map(context -> Names.kebab(context.substring(OF_TOKENS.length())))
        .mapToInt(own -> name.contains("-" + own + "-") ? own.length() : 0)
        .sum();
  }
}
