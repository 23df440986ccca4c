package dev.hueproof.format;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.format.RoleTable.RolePair;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleTableTest {
  private static RoleTable parse(String text) {
    return RoleTableParser.parse(text, RoleTable.class);
  }

  @Test
  void pairsOfVariablesAndOfRolesBothBecomePairsOfRoles() {
    RoleTable table =
        parse(
            """
            fg = text|lightness; text on bg
            bg = page
            focus-ring; ui on page card
            """);
    assertThat(table.pairs())
        .containsExactly(
            new RolePair(Claim.of("text", Usage.TEXT, "page"), "fg on bg"),
            new RolePair(Claim.of("focus-ring", Usage.UI, "page"), "focus-ring on page"),
            new RolePair(Claim.of("focus-ring", Usage.UI, "card"), "focus-ring on card"))
        .inOrder();
  }

  @Test
  void readsFadedLayersLiteralsAndStacks() {
    RoleTable table = parse("#fff; text on primary/90>#0000>card");
    List<Layer> stack =
        List.of(
            new Layer.Faded("primary", 0.9),
            new Layer.Literal(new Rgba(0, 0, 0, 0)),
            Layer.of("card"));
    assertThat(table.pairs().get(0).claim())
        .isEqualTo(new Claim(new Layer.Literal(Rgba.WHITE), stack, Usage.TEXT));
    assertThat(table.roles()).containsExactly("card", "primary");
  }

  @Test
  void readsWhereAnAdjustedColourStartsAndWhatItDiffersFrom() {
    RoleTable table = parse("edge ~ link/40\nring ~ text, apart from border");
    assertThat(table.adjusted())
        .containsExactly(
            "edge", new RoleTable.Adjustment("link", 0.4, ""),
            "ring", new RoleTable.Adjustment("text", 1, "border"));
    assertThat(table.roles()).containsExactly("border", "link", "text");
  }

  @Test
  void namedListsExpandBeforeBracketedOnes() {
    RoleTable table =
        parse(
            """
            $tone: error, ok
            $role: danger, success
            $tone[,-bg] = $role-[text,subtle]
            ---
            [x] .$tone { color: {{$role-text}} }
            """);
    assertThat(table.variables().keySet())
        .containsExactly("error", "error-bg", "ok", "ok-bg")
        .inOrder();
    assertThat(table.template().fill(Map.of("danger-text", "red", "success-text", "green")))
        .isEqualTo("[x] .error { color: red }\n[x] .ok { color: green }\n");
  }

  @Test
  void listsEveryRoleWhereverItIsNamed() {
    RoleTable table =
        parse(
            """
            # comment
            border
            on-cursor; text on cursor
            ring = '0 0 0 2px {{link}}'
            ---
            .{{theme.name}} { border-radius: {{radius|px}} }
            """);
    assertThat(table.roles()).containsExactly("border", "cursor", "link", "on-cursor", "radius");
  }

  @Test
  void aToolkitsTableHasTheRolesOfItsTemplate() {
    assertThat(RoleTable.read(RoleTable.class, "flatlaf").roles())
        .containsAtLeast("page", "control-height", "type-label");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          [a,b] = [x,y,z]             > the lists differ in length
          [a,a] = page                > declared twice
          a = text; text on typo      > typo is paired
          a = text; text over b       > not a row
          template: lumo.css/---      > a second template
          """)
  void refusesAMistake(String lines, String message) {
    assertThat(assertThrows(IllegalStateException.class, () -> parse(lines.replace('/', '\n'))))
        .hasMessageThat()
        .contains(message);
  }
}
