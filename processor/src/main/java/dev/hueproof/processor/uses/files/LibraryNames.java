package dev.hueproof.processor.uses.files;

import java.util.regex.Pattern;

/** Knows the variables that libraries define in stylesheets which a check may not be given. */
final class LibraryNames {
  private static final String SIZE = "(?:\\d?x[sl]|sm|md|base|lg)";
  private static final Pattern NAMES =
      Pattern.compile(
          String.join(
              "|",
              "-(?:fx|color|jfx|mfx)-.*",
              "--(?:bs|pico|lumo|aura|vaadin|_vaadin|material|tw|radix|reka|rs|ui|fa|mdc|md|mat|sl|wa|p|bulma)-.*",
              // Tailwind's default theme has no prefix.
              "--color-(?:black|white|[a-z]+-(?:50|[1-9]00|950))",
              "--(?:text|radius|blur|breakpoint|container|(?:inset-|drop-|text-)?shadow)-"
                  + SIZE
                  + "(?:--.*)?",
              "--(?:font-weight|tracking|leading|animate|perspective|aspect|default)-.*",
              "--spacing|--font-(?:sans|serif|mono)|--ease-(?:in|out|in-out)"));

  private LibraryNames() {}

  static boolean contains(String name) {
    return NAMES.matcher(name).matches();
  }
}
