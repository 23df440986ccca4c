package dev.hueproof.processor;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Site;
import dev.hueproof.processor.read.Origin;
import dev.hueproof.processor.read.ReadTheme;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Turns problems into compiler diagnostics. */
record Reporter(ProcessingEnvironment environment, ReadTheme theme, boolean contrastWarns) {
  boolean hasErrors(List<Problem> problems) {
    return problems.stream().anyMatch(problem -> kind(problem) == Diagnostic.Kind.ERROR);
  }

  /** Prints in the order of the source, whichever step found each. */
  void report(List<Problem> problems) {
    Map<String, Integer> order = new HashMap<>();
    theme.origins().keySet().forEach(site -> order.putIfAbsent(site.method(), order.size()));
    problems.stream()
        .sorted(Comparator.comparingInt(problem -> order.getOrDefault(problem.site().method(), -1)))
        .forEach(this::print);
  }

  /** Prints the errors of a fragment's theme on the fragment. */
  void reportOfTheme(String name, List<Problem> errors) {
    for (Problem error : errors) {
      String message = error + "\nThis is a problem of " + name + ", which the fragment needs.";
      theme.originOf(Site.THEME).print(environment, Diagnostic.Kind.ERROR, message);
    }
  }

  /** Prints an error that belongs to no one annotation. */
  static void error(ProcessingEnvironment environment, TypeElement type, String message) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, message, type);
  }

  private void print(Problem problem) {
    Origin origin = theme.originOf(problem.site());
    String message = problem.toString();
    if (problem.tag() == Tag.CONTRAST && isPinnedToImport(problem.site().method())) {
      message += "\nThe colour is imported. If its file ships too, change the colour there.";
    }
    if (origin.isInherited()) {
      message += "\nThis is inherited from " + origin.describe() + ". Override it to change it.";
      origin = theme.originOf(Site.THEME);
    }
    origin.print(environment, kind(problem), message);
  }

  /** Imported tokens are among the names that the mode enum does not implement. */
  private boolean isPinnedToImport(String name) {
    return theme.source().methods().stream()
        .filter(method -> method.name().equals(name))
        .flatMap(method -> method.annotations().stream())
        .filter(annotation -> annotation.is(AnnotationType.PIN))
        .flatMap(pin -> Term.references(pin.value(Attribute.VALUE)).stream())
        .anyMatch(token -> theme.type().unfit().contains(Names.kebab(token)));
  }

  private Diagnostic.Kind kind(Problem problem) {
    return problem.tag() == Tag.SKIPPED || (contrastWarns && problem.tag() == Tag.CONTRAST)
        ? Diagnostic.Kind.WARNING
        : Diagnostic.Kind.ERROR;
  }
}
