package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.theme.ProvenTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** Follows each piece of advice that a message gives, and compiles the result. */
class AdviceTest {
  private static final Pattern CHANGE = Pattern.compile("<<(.*?)=>(.*?)>>(?!>)");

  static Stream<String> advice() {
    return ProvenTheme.read(AdviceTest.class.getResource("advice.txt"))
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"));
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.MethodSource("advice")
  void compilesWhenFollowed(String row) {
    String[] cells = row.split("~", -1);
    String source =
        cells.length == 2
            ? cells[1]
            : (cells[1].contains("@Theme") ? "" : "@Theme")
                + cells[1]
                + " interface T { @Palette(\"#2563eb\") Rgba brand(); @Surface Rgba page(); "
                + cells[2]
                + " }";
    List<String> errors = Build.of(CHANGE.matcher(source).replaceAll("$1")).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).contains(cells[0].strip());
    Build.of(CHANGE.matcher(source).replaceAll("$2")).succeeded();
  }

  @Test
  void noMessageQuotesMoreThanEightyCharacters() {
    String run = "q".repeat(81);
    Set<String> tooLong = new TreeSet<>();
    int seen = 0;
    for (AnnotationType type : AnnotationType.values()) {
      for (Attribute attribute : type.attributes()) {
        Class<?> value = attribute.signatureIn(type).javaType();
        if (value != String.class && value != String[].class) {
          continue;
        }
        for (String form :
            List.of(
                "%s",
                "{%s}",
                "{%s",
                "#%s",
                "%s(red)",
                "mix(red, %s)",
                "mix(red, red) %s",
                "lighten(red, %s)",
                "rgb(%s 0 0)",
                "a=%s",
                "page:%s",
                "%s: 1",
                "color: %s",
                "1%s",
                "%s;")) {
          for (Problem problem : problems(type, attribute, form.formatted(run + run))) {
            if (problem.message().contains(run)) {
              tooLong.add(problem.message().replaceAll("q{81,}", "QQQ"));
            }
            seen += problem.message().contains("qqq") ? 1 : 0;
          }
        }
      }
    }
    assertThat(tooLong).isEmpty();
    assertThat(seen).isGreaterThan(500);
  }

  /** Puts the annotation on the interface, and on a method of each type that a token can have. */
  private static List<Problem> problems(AnnotationType type, Attribute attribute, String text) {
    Declaration stated = Declaration.of(type);
    stated = type.attributes().contains(Attribute.NAME) ? stated.with(Attribute.NAME, "a") : stated;
    stated = stated.with(attribute, text);
    Declaration surface = Declaration.of(AnnotationType.SURFACE);
    var methods = new ArrayList<MethodSource>();
    for (ValueType returned :
        type == AnnotationType.TOKEN ? ValueType.values() : new ValueType[] {ValueType.COLOR}) {
      methods.add(
          new MethodSource(
              "x" + methods.size(),
              returned.javaType.getName(),
              "",
              stated.declaresKind() ? List.of(stated) : List.of(surface, stated)));
    }
    List<Declaration> annotations =
        type == AnnotationType.THEME
            ? List.of(stated)
            : List.of(Declaration.of(AnnotationType.THEME), stated);
    return Engine.solve(Definer.define(new ThemeSource("T", "", annotations, methods))).problems();
  }
}
