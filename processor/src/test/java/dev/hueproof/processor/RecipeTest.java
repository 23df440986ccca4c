package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
  private static final String BUTTON =
      """
      @Theme
      @Recipe(name = "button", defaults = "size=medium", style = "padding: {space-2}")
      @Recipe(name = "button", when = "tone=main", style = "background: {buttonFill}; color: {onPrimary}")
      @Recipe(name = "button", when = "tone=danger", style = "background: {dangerFill}; color: {onDanger}")
      @Recipe(name = "button", when = {"tone=main", "state=hover"}, style = "background: {primary-hover}")
      @Recipe(name = "button", when = {"tone=danger", "size=large"}, style = "padding: {space-6}")
      @Recipe(name = "button", when = "size=large", style = "padding: {space-4}")
      @Recipe(name = "button", slot = "icon", style = "margin-inline-end: {space-1}")
      public interface Kit extends StandardTheme { @Token("{primary}") Rgba buttonFill(); }
      """;

  private static Object run(String expression) throws Exception {
    return Build.of(
            BUTTON,
            "public class User { public static Object run() { var b = KitButton.DEFAULT; return "
                + expression
                + "; } }")
        .call("User", "run");
  }

  @Test
  void resolvesDefaultsVariantsAndCompounds() throws Exception {
    assertThat(
            run(
                """
                java.util.List.of(b.root(), b.slot(KitButton.Slot.ICON), b.root().fill().get(),
                    b.with(KitButton.State.HOVER).root().fill().get(),
                    b.with(KitButton.Size.LARGE).root().token("padding").get(),
                    b.with(KitButton.Size.LARGE).with(KitButton.Tone.DANGER).root().token("padding").get()).toString()
                """))
        .isEqualTo(
            "[button button--tone-main button--size-medium, button__icon, button-fill, primary-hover, space-4, space-6]");
  }

  @Test
  void overridesMergeOrReplace() throws Exception {
    assertThat(
            run(
                """
                java.util.List.of(b.root().merge("wide").classes(), b.root().replace("mine").classes(),
                    b.root().merge("padding", KitTokens.SPACE_8).mergeColors(KitTokens.ON_INFO, KitTokens.INFO_FILL).inlineCss())
                """))
        .isEqualTo(
            List.of(
                "button button--tone-main button--size-medium wide",
                "mine",
                "padding: var(--space-8); color: var(--on-info); background-color: var(--info-fill)"));
    Exception refusal =
        assertThrows(
            Exception.class, () -> run("b.root().mergeColors(KitTokens.TEXT, KitTokens.PRIMARY)"));
    assertThat(refusal).hasCauseThat().hasMessageThat().endsWith("not on primary");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "tone=main", "state=hover" | "state=hover"          | 5: [contrast] in recipe button, slot root with {tone=danger, state=hover} puts on-danger on primary-hover
      margin-inline-end: {space-1} | color: {text}        | 8: [contrast] in recipe button, slot icon
      ; color: {onDanger}        | ;                      | has a fill but no color
      background: {dangerFill};  | ;                      | has a color but no fill
      {onDanger}                 | white                  | must be one colour token
      {space-6}                  | {space-7}              | 6: [reference] no token "space-7"
      padding: {space-4}         | opacity: 0.5           | would change the contrast
      padding: {space-4}         | a: b } body { c: d     | is not a declaration
      padding: {space-4}         | a: </style>            | is not a declaration
      state=hover                | state=hovre            | Did you mean "hover"?
      """)
  void aMistakeIsAnErrorOnItsRule(String right, String wrong, String message) {
    assertThat(Build.of(BUTTON.replace(right, wrong)).errors().toString()).contains(message);
  }
}
