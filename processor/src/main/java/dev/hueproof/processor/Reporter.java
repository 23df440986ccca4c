package dev.hueproof.processor;

import dev.hueproof.model.Problem;
import dev.hueproof.model.Site;
import dev.hueproof.model.Tag;
import dev.hueproof.processor.read.Origin;
import dev.hueproof.processor.read.ReadTheme;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** Turns problems into compiler diagnostics. */
record Reporter(Messager messager, ReadTheme theme, boolean contrastWarns) {
  boolean hasErrors(List<Problem> problems) {
    return problems.stream().anyMatch(problem -> kind(problem) == Diagnostic.Kind.ERROR);
  }

  /** Prints in the order of the source, whichever step found each. */
  void report(List<Problem> problems) {
    Map<String, Integer> order = new HashMap<>();
    theme.source().methods().forEach(method -> order.put(method.name(), order.size()));
    problems.stream()
        .sorted(Comparator.comparingInt(problem -> order.getOrDefault(problem.site().method(), -1)))
        .forEach(this::print);
  }

  private void print(Problem problem) {
    Origin origin = theme.originOf(problem.site());
    String message = problem.toString();
    if (origin.isInherited()) {
      message += "\nThis is inherited from " + origin.describe() + ". Override it to change it.";
      origin = theme.originOf(Site.THEME);
    }
    messager.printMessage(kind(problem), message, origin.element(), origin.annotation());
  }

  private Diagnostic.Kind kind(Problem problem) {
    return contrastWarns && problem.tag() == Tag.CONTRAST
        ? Diagnostic.Kind.WARNING
        : Diagnostic.Kind.ERROR;
  }
}
