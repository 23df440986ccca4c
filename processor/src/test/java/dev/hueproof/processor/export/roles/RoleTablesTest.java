package dev.hueproof.processor.export.roles;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.processor.SampleThemes;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoleTablesTest {
  private static final List<ProvenTheme<?>> BRANDS = new ArrayList<>();

  @BeforeAll
  static void solve() throws Exception {
    ProvenTheme<?> standard = SampleThemes.standard();
    for (String brand :
        List.of("#2563eb", "#ffd400", "#00ff88", "#e11d48", "#777", "#000", "#fff")) {
      BRANDS.add(standard.recolor(Map.of("brand", brand)).orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shadcn",
        "preline",
        "radix",
        "nuxt-ui",
        "primevue",
        "reshaped",
        "eva",
        "templatical"
      })
  void everyPairIsInTheProofAndMeasuresUp(String name) {
    RoleTable table = RoleTable.read(name);
    assertThat(table.pairs()).isNotEmpty();
    for (ProvenTheme<?> theme : BRANDS) {
      PairCheck.require(table, theme, ActiveTheme.each(theme));
      for (ActiveTheme mode : ActiveTheme.each(theme)) {
        double text = mode.mode().isHighContrastMode() ? 7 : 4.5;
        for (RoleTable.Pairing pair : table.pairs()) {
          double ratio =
              Contrast.ratio(
                  mode.color(table.role(pair.foreground())),
                  mode.color(table.role(pair.background())));
          assertWithMessage("%s in %s", pair, mode)
              .that(ratio)
              .isAtLeast(pair.usage() == Usage.TEXT ? text : 3);
        }
      }
    }
  }

  @Test
  void shadcnDeclaresEachForegroundOnItsBackground() {
    RoleTable table = RoleTable.read("shadcn");
    List<String> foregrounds =
        table.values().keySet().stream().filter(name -> name.endsWith("-foreground")).toList();
    assertThat(foregrounds).hasSize(10);
    for (String name : foregrounds) {
      assertThat(table.pairs())
          .contains(new RoleTable.Pairing(name, name.replace("-foreground", ""), Usage.TEXT));
    }
  }
}
