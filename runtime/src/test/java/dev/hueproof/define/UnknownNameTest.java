package dev.hueproof.define;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.engine.Engine;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.value.Length;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A misspelt name is reported with the name that was meant as data, for tools to act on. */
class UnknownNameTest {
  private static final Declaration THEME = Declaration.of(AnnotationType.THEME);

  private static MethodSource length(String name, String value) {
    Declaration token = Declaration.of(AnnotationType.TOKEN).with(Attribute.VALUE, value);
    return new MethodSource(name, Length.class.getName(), "", List.of(token));
  }

  private static void assertUnknown(ThemeSource source, Sought sought, String name, String meant) {
    List<Problem> problems = Engine.solve(Definer.define(source)).problems();
    assertThat(problems).hasSize(1);
    Finding.UnknownName unknown = (Finding.UnknownName) problems.get(0).finding();
    assertThat(unknown.sought()).isEqualTo(sought);
    assertThat(unknown.name()).isEqualTo(name);
    assertThat(unknown.spelling().meant()).hasValue(meant);
  }

  @Test
  void mode() {
    List<Declaration> annotations = List.of(THEME.with(Attribute.MODES, "drak"));
    assertUnknown(new ThemeSource("T", "", annotations, List.of()), Sought.MODE, "drak", "dark");
  }

  @Test
  void token() {
    List<MethodSource> methods = List.of(length("gap", "4px"), length("inset", "{gpa} * 2"));
    assertUnknown(new ThemeSource("T", "", List.of(THEME), methods), Sought.TOKEN, "gpa", "gap");
  }
}
