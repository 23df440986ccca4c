package dev.hueproof.processor.uses.files;

import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.css.CssMask;
import dev.hueproof.text.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds variables and looked-up colours that nothing defines. */
final class NameCheck {
  private static final Pattern VARIABLE = Pattern.compile("(?i)\\bvar\\(\\s*+(--[\\w-]++)\\s*+\\)");
  private static final Pattern LOOKUP = Pattern.compile("(?<![\\w)%-])-[a-zA-Z][\\w-]*+(?!\\()");
  private static final Pattern TAKES_LOOKUP =
      Pattern.compile(
          "-fx-(?:.*(?:color|fill|stroke)|base|background|accent|effect|control-inner-background)");

  /** A name as a script, a template or {@code @property} writes it to give it a value. */
  private static final Pattern SET_ELSEWHERE =
      Pattern.compile("(?:[\"'`|;\\[]\\s*+|@property\\s++)(--?[a-zA-Z_][\\w-]*+)");

  private final CheckedTheme theme;
  private final Set<String> defined = new TreeSet<>();
  private final Map<String, String> messages = new HashMap<>();

  NameCheck(CheckedTheme theme) {
    this.theme = theme;
    defined.addAll(theme.names());
  }

  /** Takes the names that a text may define by other means than a declaration. */
  void learnFrom(String text) {
    SET_ELSEWHERE.matcher(text).results().forEach(found -> defined.add(found.group(1)));
  }

  void check(List<Setting> settings, FileFindings findings) {
    settings.forEach(setting -> defined.add(setting.property()));
    Set<String> javaFxFiles = new HashSet<>();
    settings.stream()
        .filter(each -> each.property().startsWith("-fx-"))
        .forEach(each -> javaFxFiles.add(each.file()));
    for (Setting setting : settings) {
      String property = setting.property();
      boolean looksUp =
          property.startsWith("-fx-")
              ? TAKES_LOOKUP.matcher(property).matches()
              : setting.isDefinition()
                  && !property.startsWith("--")
                  && javaFxFiles.contains(setting.file());
      if (!setting.value().contains("-")) {
        continue;
      }
      Matcher use = (looksUp ? LOOKUP : VARIABLE).matcher(CssMask.of(setting.value(), false));
      while (use.find()) {
        String name = looksUp ? use.group().toLowerCase(Locale.ROOT) : use.group(1);
        if (!defined.contains(name) && !isLibrarys(name)) {
          findings.undefined(setting, messages.computeIfAbsent(name, this::message));
        }
      }
    }
  }

  /** A theme's prefix may be one that a library has too, and then the names are the theme's. */
  private boolean isLibrarys(String name) {
    String prefix = theme.solved().definition().cssPrefix();
    return LibraryNames.contains(name) && (prefix.equals("--") || !name.startsWith(prefix));
  }

  private String message(String name) {
    SolvedTheme solved = theme.solved();
    boolean isVariable = name.startsWith("--");
    // A token is also recognised without its prefix, and by the name that minifying replaced.
    Map<String, String> spellings = new TreeMap<>();
    defined.stream()
        .filter(known -> known.startsWith("-") && known.startsWith("--") == isVariable)
        .forEach(known -> spellings.put(known, known));
    for (String token : solved.names()) {
      String right = isVariable ? solved.cssName(token) : "-token-" + token;
      if (defined.contains(right)) {
        spellings.putIfAbsent((isVariable ? "--" : "-") + token, right);
        spellings.putIfAbsent(solved.definition().cssPrefix() + token, right);
      }
    }
    return name
        + " is defined neither by the theme nor by the checked files."
        + Spelling.of(name, spellings.keySet())
            .meant()
            .map(spellings::get)
            .map(meant -> " Did you mean " + meant + "?")
            .orElse("");
  }
}
