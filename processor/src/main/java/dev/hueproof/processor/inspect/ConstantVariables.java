package dev.hueproof.processor.inspect;

import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.imports.css.CssScopes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces the variables of a stylesheet that have one value in every mode and place. */
final class ConstantVariables {
  private static final Pattern VAR = Pattern.compile("(?i)(?<![\\w-])var\\(");
  private static final Pattern USE = Pattern.compile("(?i)(?<![\\w-])var\\(\\s*+([^\\s,)]++)");

  /** Far more than a colour needs; it stops variables that double each other. */
  private static final int MOST_REPLACED = 200;

  private final Map<String, Set<String>> values = new HashMap<>();
  private final Map<String, Set<List<String>>> contexts = new HashMap<>();
  private final Set<String> ofRoot = new HashSet<>();

  ConstantVariables(List<CssDeclaration> declarations) {
    for (CssDeclaration each : declarations) {
      if (each.property().startsWith("--")) {
        values.computeIfAbsent(each.property(), any -> new HashSet<>()).add(each.value());
        contexts.computeIfAbsent(each.property(), any -> new HashSet<>()).add(each.context());
        if (CssScopes.isRoot(each.context())) {
          ofRoot.add(each.property());
        }
      }
    }
  }

  /**
   * The text without any {@code var()}.
   *
   * @param context the rules around it
   * @throws IllegalArgumentException naming the variable that has no one value
   */
  String expand(String text, List<String> context) {
    String expanded = text;
    for (int replaced = 0; replaced < MOST_REPLACED; replaced++) {
      Matcher call = VAR.matcher(expanded);
      if (!call.find()) {
        return expanded;
      }
      int end = endOfCall(expanded, call.end());
      // A fallback is never taken: another stylesheet may set what this one does not.
      String name = expanded.substring(call.end(), end - 1).split(",", 2)[0].strip();
      expanded =
          expanded.substring(0, call.start())
              + valueOf(name, context)
              + " "
              + expanded.substring(end);
    }
    throw new IllegalArgumentException("its var() leads to a cycle, or to too much text");
  }

  /** The variables that a text uses, and those that their values use in turn. */
  Set<String> reachedFrom(String text) {
    Set<String> reached = new LinkedHashSet<>();
    Deque<String> texts = new ArrayDeque<>(List.of(text));
    while (!texts.isEmpty()) {
      for (Matcher use = USE.matcher(texts.pop()); use.find(); ) {
        if (reached.add(use.group(1))) {
          texts.addAll(values(Set.of(use.group(1))));
        }
      }
    }
    return reached;
  }

  /** Every value that the file gives to these variables. */
  List<String> values(Set<String> names) {
    return names.stream().flatMap(name -> values.getOrDefault(name, Set.of()).stream()).toList();
  }

  /** Whether a text, or a variable that it starts with, passes a test whatever their values are. */
  boolean alwaysHas(String text, Predicate<String> test) {
    List<String> starts = follow(text, test);
    return !starts.isEmpty() && starts.stream().allMatch(test);
  }

  /** The texts that may stand at the start of this one. Empty if a variable there is not set. */
  List<String> firstWords(String text) {
    return follow(text, any -> false);
  }

  /**
   * Follows each leading {@code var()} to all of its values, but not past a text that is enough.
   */
  private List<String> follow(String text, Predicate<String> isEnough) {
    List<String> ends = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<String> texts = new ArrayDeque<>(List.of(text));
    while (!texts.isEmpty()) {
      String next = texts.pop();
      Matcher use = USE.matcher(next);
      if (!use.lookingAt() || isEnough.test(next)) {
        ends.add(next);
      } else if (!values.containsKey(use.group(1))) {
        return List.of();
      } else if (seen.add(use.group(1))) {
        texts.addAll(values(Set.of(use.group(1))));
      }
    }
    return ends;
  }

  /** The offset after the bracket that closes the one before {@code inside}. */
  static int endOfCall(String text, int inside) {
    for (int i = inside, depth = 1; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    throw new IllegalArgumentException("a ( is never closed");
  }

  private String valueOf(String name, List<String> context) {
    Set<String> stated = values.getOrDefault(name, Set.of());
    if (stated.size() != 1) {
      throw new IllegalArgumentException(
          name + (stated.isEmpty() ? " is not set in this file" : " has more than one value"));
    }
    if (!ofRoot.contains(name) && !contexts.getOrDefault(name, Set.of()).contains(context)) {
      throw new IllegalArgumentException(name + " is set only under another selector");
    }
    return stated.iterator().next();
  }
}
