package dev.hueproof.processor.uses.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the rules that may style an element, without trying every rule. */
final class RuleIndex {
  private final Map<String, List<Rule>> bySubject = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();

  RuleIndex(List<Rule> rules) {
    for (Rule rule : rules) {
      List<String> names = rule.selector().subject().names();
      String key = names.isEmpty() ? "" : names.get(names.size() - 1);
      bySubject.computeIfAbsent(key, any -> new ArrayList<>()).add(rule);
      rule.selector().compounds().forEach(compound -> mentioned.addAll(compound.parts()));
    }
  }

  /** At least the rules that match an element with this tag, these classes and this id. */
  List<Rule> candidates(Collection<String> names) {
    List<Rule> rules = new ArrayList<>(bySubject.getOrDefault("", List.of()));
    names.forEach(name -> rules.addAll(bySubject.getOrDefault(name, List.of())));
    return rules;
  }

  /** Whether any selector has this part, such as {@code .card}. */
  boolean mentions(String part) {
    return mentioned.contains(part);
  }
}
