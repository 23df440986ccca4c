package dev.hueproof.processor.audit;

import dev.hueproof.processor.audit.Conventions.Line;
import dev.hueproof.processor.audit.Conventions.Role;
import dev.hueproof.processor.audit.Conventions.Section;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies the {@link Conventions} to one set of kebab-case names. */
final class PairingByName {
  private static final Pattern MARKED = Pattern.compile("(^|-)(foreground(-|$)|fg(-|$)|on-)");
  private static final Pattern DISABLED = Pattern.compile("(^|-)disabled(-|$)");
  private static final Pattern LITERAL = Pattern.compile("[\\p{L}\\p{M}\\p{N}-]*");
  private static final Pattern GROUP = Pattern.compile("\\$(\\d)");

  /**
   * What the conventions say of a name.
   *
   * @param backgrounds those that it stands on; or, if its role is unknown, those that were sought
   */
  record Answer(Role role, List<String> backgrounds) {
    List<String> pairedWith() {
      return role == Role.UNKNOWN ? List.of() : backgrounds;
    }
  }

  /** A section that applies, and the prefix that the names have. */
  private record Applied(Section section, String prefix) {}

  private final NavigableSet<String> names;
  private final List<Applied> applied = new ArrayList<>();
  private final Map<String, Answer> answers = new HashMap<>();

  PairingByName(Collection<String> names) {
    this.names = new TreeSet<>(names);
    for (Section section : Conventions.ALL) {
      prefixes(section.signature()).forEach(prefix -> applied.add(new Applied(section, prefix)));
    }
  }

  /** Whether a name says by itself that it is a foreground, as {@code on-brand} does. */
  static boolean isForeground(String name) {
    return MARKED.matcher(name).find();
  }

  static boolean isDisabled(String name) {
    return DISABLED.matcher(name).find();
  }

  /** The colours that may be the page, likeliest first. */
  List<String> pages() {
    return applied.stream()
        .flatMap(
            each ->
                each.section.pages().stream().flatMap(page -> matching(each.prefix, page).stream()))
        .toList();
  }

  Answer answer(String name) {
    return answers.computeIfAbsent(name, this::decide);
  }

  private Answer decide(String name) {
    if (isDisabled(name)) {
      return new Answer(isForeground(name) ? Role.EXEMPT : Role.OTHER, List.of());
    }
    List<String> sought = List.of();
    for (Applied each : applied) {
      if (!name.startsWith(each.prefix)) {
        continue;
      }
      for (Line line : each.section.lines()) {
        Matcher front = line.foreground().matcher(name.substring(each.prefix.length()));
        if (!front.matches() || !meetsConditions(line, each.prefix, front)) {
          continue;
        }
        List<String> options = line.backgrounds().stream().map(it -> fill(it, front)).toList();
        List<String> found = firstMatching(each.prefix, options, name);
        if (options.isEmpty() || !found.isEmpty()) {
          return new Answer(line.role(), found);
        }
        if (sought.isEmpty() && options.stream().allMatch(LITERAL.asMatchPredicate())) {
          sought = options.stream().map(each.prefix::concat).toList();
        }
      }
    }
    return isForeground(name)
        ? new Answer(Role.UNKNOWN, sought)
        : new Answer(Role.OTHER, List.of());
  }

  private boolean meetsConditions(Line line, String prefix, Matcher front) {
    return (line.needs().isEmpty() || !matching(prefix, fill(line.needs(), front)).isEmpty())
        && (line.unless().isEmpty() || matching(prefix, fill(line.unless(), front)).isEmpty());
  }

  private List<String> firstMatching(String prefix, List<String> options, String foreground) {
    return options.stream()
        .map(
            option ->
                matching(prefix, option).stream()
                    .filter(name -> !name.equals(foreground) && !isDisabled(name))
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Looks only at the names that start as the expression does, since a file may have thousands. */
  private List<String> matching(String prefix, String expression) {
    Matcher literal = LITERAL.matcher(expression);
    String start = prefix + (literal.lookingAt() ? literal.group() : "");
    return names.subSet(start, start + Character.MAX_VALUE).stream()
        .filter(Pattern.compile(prefix + expression).asMatchPredicate())
        .toList();
  }

  /** A kebab-case name has no character that needs escaping in a regular expression. */
  private static String fill(String template, Matcher front) {
    return GROUP
        .matcher(template)
        .replaceAll(group -> Objects.toString(front.group(Integer.parseInt(group.group(1))), ""));
  }

  private List<String> prefixes(List<String> signature) {
    if (signature.isEmpty()) {
      return List.of("");
    }
    String first = signature.get(0);
    return names.stream()
        .filter(name -> name.equals(first) || name.endsWith("-" + first))
        .map(name -> name.substring(0, name.length() - first.length()))
        .filter(prefix -> signature.stream().allMatch(name -> names.contains(prefix + name)))
        .toList();
  }
}
