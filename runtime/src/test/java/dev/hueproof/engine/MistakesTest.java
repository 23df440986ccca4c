package dev.hueproof.engine;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Content; on=page; color=brnad ~ [reference] no palette colour "brnad". Did you mean "brand"?
          Content; on=pgae ~ [reference] no surface or container "pgae". Did you mean "page"?
          Content; on=brand ~ [reference] on names "brand", which is not a @Surface
          Content; on=page; color=page ~ [reference] no palette colour "page". To take the hue
          Content; on=page; interactions=hover ~ [reference] no @Interaction "hover". The theme declares none.
          Palette; value={brand-hover} ~ [reference] no colour "brand-hover".
          Palette; value=darken({x}, 0.1) ~ [cycle] x -> x is a cycle.
          Container; on=x ~ [cycle] x -> x is a cycle.
          Content ~ [attribute] there is nothing to prove it on.
          Content; on=page:top ~ [attribute] on has "page:top"
          Content; on=page|page ~ [duplicate] on lists "page" twice.
          Content; on=page; contrast=22 ~ [attribute] contrast is 22; it must be a ratio from 1 to 21.
          Content; on=page; lc=60 ~ [attribute] lc needs @Theme(model
          Content; on=page; color=brand|#f00 ~ [attribute] with several colours
          Surface; pattern=STEPPED; contrast=1.1|1.2 ~ [attribute] STEPPED takes one contrast, not 2.
          Surface; pattern=FLAT; levels=3 ~ [attribute] FLAT has a level for each contrast
          Surface; levels=0 ~ [attribute] levels is 0
          Scrim; alpha=0 ~ [attribute] alpha is 0
          Palette; value=red|red|red|red|red ~ [attribute] a palette has 1 to 4 colours, but this has 5.
          Palette; value=red|blue; positions=0.5 ~ [attribute] positions must give each
          Palette; value=2f6bff ~ [color] "2f6bff" is not a colour: the # is missing.
          Palette; value={brand ~ [color] {brand is not a reference.
          Palette; value=ligthen(red, 0.1) ~ [color] there is no colour function "ligthen". Did you mean "lighten"?
          Palette; value=lighten(red) ~ [color] lighten() takes a colour and an amount
          Palette; value=lighten(red, 10) ~ [color] lighten() takes a colour and an amount from 0 to 1
          Palette; value=triadic(red, 3) ~ [color] triadic() takes a colour and the number of a companion, up to 2
          Palette; value=status(red, dangr) ~ [color] there is no hue "dangr". Did you mean "danger"?
          Palette; value=mix(red, blue ~ [color] the closing ) of mix() is missing.
          """)
  void oneMistakeGivesOneProblem(String annotation, String message) {
    List<String> problems =
        new Sketch()
            .method("brand", "Palette; value=#2f6bff")
            .method("x", annotation)
            .method("user", "Content; on=page", "Pin; value={x}")
            .problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0)).startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Mode; name=m; background=#fff; contrast=0 ~ [attribute] contrast of m is 0
          Interaction; name=hover; chroma=-1 ~ [attribute] chroma of hover is -1
          Condition; name=off; contrast=NaN ~ [attribute] contrast of off is NaN
          Mode; name=m ~ [attribute] mode m has no background.
          Mode; name=m; background=#fff8 ~ [color] the background of mode m (#ffffff88) is translucent
          Mode; name=m; background=#fff; direction=BOTH ~ [attribute] a mode's direction
          Mode; name=m; background={page} ~ [cycle] a mode's background -> page -> a mode's background
          Mode; name=a/b; background=#fff ~ [name] name is "a/b"
          Theme; prefix=x} ~ [name] prefix is "x}"
          Theme; modes=drak ~ [reference] no mode "drak". Did you mean "dark"?
          Distinct; value=page ~ [attribute] a distinct set has 2 to 256 colours
          """)
  void soDoesOneOnTheInterface(String annotation, String message) {
    List<String> problems = new Sketch(annotation).method("text", "Content; on=page").problems();
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0)).startsWith(message);
  }

  @Test
  void pinsMustFit() {
    Sketch theme =
        new Sketch()
            .method("a", "Content; on=page", "Pin; value=red; mode=drak")
            .method("b", "Content; on=page", "Pin; value=red", "Pin; value=blue")
            .method("c", "Content; on=page; contrast=5|7", "Pin; value=red")
            .method("d", "Container; on=page; fixed=true", "Pin; value=red; mode=dark")
            .method("e", "Palette; value=red", "Pin; value=red");
    assertThat(
            theme.solved().problems().stream()
                .map(p -> p.site().method() + " " + p.tag().id())
                .toList())
        .containsExactly("a reference", "b duplicate", "c pin", "d pin", "e method");
  }

  @Test
  void twoTokensOfOneNameAreBothNamed() {
    Sketch theme =
        new Sketch("Interaction; name=hover")
            .method("link", "Content; on=page; interactions=hover")
            .method("linkHover", "Palette; value=red");
    assertThat(theme.problems())
        .containsExactly(
            "[duplicate] linkHover() and link() both make the token link-hover (LINK_HOVER). Rename one.");
  }
}
