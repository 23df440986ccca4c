package dev.hueproof.processor.read;

import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Site;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Checks that a generated enum can implement an interface and its methods. */
final class JavaRules {
  private static final String RGBA = "dev.hueproof.color.Rgba";

  /** The methods without parameters of Object, Enum and ThemeMode. */
  private static final Set<String> TAKEN =
      Set.of(
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "describeConstable",
          "getDeclaringClass",
          "name",
          "ordinal",
          "values",
          "isDarkMode",
          "isHighContrastMode",
          "modeBackground",
          "modeName");

  private JavaRules() {}

  /** Returns an error message if no enum can implement the type. */
  static Optional<String> check(TypeElement type) {
    String name = type.getSimpleName().toString();
    if (type.getKind() != ElementKind.INTERFACE) {
      String kind = type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      return Optional.of(
          "@Theme is on the "
              + kind
              + " "
              + name
              + ". Make it an interface, for the generated enum to implement.");
    }
    if (!type.getTypeParameters().isEmpty()) {
      return Optional.of(name + " has type parameters, which an enum cannot have. Remove them.");
    }
    for (Element outer = type; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
      if (outer.getModifiers().contains(Modifier.PRIVATE)) {
        return Optional.of(
            outer.getSimpleName()
                + " is private, so generated code cannot see "
                + name
                + ". Remove private.");
      }
    }
    return type.getModifiers().contains(Modifier.SEALED)
        ? Optional.of(
            name + " is sealed, so the generated enum cannot implement it. Remove sealed.")
        : Optional.empty();
  }

  /** Returns a problem if the enum cannot implement the method. */
  static Optional<Problem> check(MergedMethod method, Site site) {
    ExecutableElement element = method.element();
    String name = method.name() + "()";
    if (!element.getParameters().isEmpty() || !element.getTypeParameters().isEmpty()) {
      return problem(
          Tag.METHOD, site, name + " has parameters, but a token is one value. Remove them.");
    }
    if (!element.getModifiers().contains(Modifier.ABSTRACT)) {
      return problem(
          Tag.METHOD,
          site,
          name + " has a body, so its proven colour would not be used. Remove the body.");
    }
    Optional<Problem> misnamed = checkName(method.name(), site);
    if (misnamed.isPresent()) {
      return misnamed;
    }
    if (method.annotations().stream().anyMatch(stated -> stated.is(AnnotationType.TOKEN))) {
      List<String> types =
          Arrays.stream(ValueType.values()).map(type -> type.javaType.getSimpleName()).toList();
      return ValueType.named(qualifiedName(element.getReturnType())).isPresent()
          ? Optional.empty()
          : problem(
              Tag.METHOD,
              site,
              name
                  + " returns "
                  + element.getReturnType()
                  + ". A @Token returns one of "
                  + String.join(", ", types)
                  + ", double or int.");
    }
    if (!method.annotations().isEmpty() && !qualifiedName(element.getReturnType()).equals(RGBA)) {
      return problem(
          Tag.METHOD,
          site,
          name + " returns " + element.getReturnType() + ". Make it return " + RGBA + ".");
    }
    return Optional.empty();
  }

  /** Returns a problem if a token cannot have this method name. */
  static Optional<Problem> checkName(String method, Site site) {
    String name = method + "()";
    if (TAKEN.contains(method)) {
      return problem(
          Tag.NAME,
          site,
          "the generated enum already has " + name + ". Rename it, as in " + method + "Color().");
    }
    if (Names.kebab(method).isEmpty()) {
      return problem(Tag.NAME, site, name + " has no letter or digit to name a token. Rename it.");
    }
    return Optional.empty();
  }

  /** The name without any annotations that the type carries. */
  static String qualifiedName(TypeMirror type) {
    return type instanceof DeclaredType declared
        ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
        : type.toString();
  }

  private static Optional<Problem> problem(Tag tag, Site site, String message) {
    return Optional.of(new Problem(tag, site, message));
  }
}
