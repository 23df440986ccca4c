package dev.hueproof.processor.export.web;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.format.RoleTable;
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

class LibraryTablesTest {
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
    RoleTable table = RoleTable.read(LibraryFormat.class, name);
    assertThat(table.pairs()).isNotEmpty();
    for (ProvenTheme<?> theme : BRANDS) {
      PairCheck.require(table, theme, ActiveTheme.each(theme));
      for (ActiveTheme mode : ActiveTheme.each(theme)) {
        double text = mode.mode().isHighContrastMode() ? 7 : 4.5;
        for (RoleTable.RolePair pair : table.pairs()) {
          double ratio =
              Contrast.ratio(mode.color(pair.foreground()), mode.color(pair.background()));
          assertWithMessage("%s in %s", pair, mode)
              .that(ratio)
              .isAtLeast(pair.usage() == Usage.TEXT ? text : 3);
        }
      }
    }
  }

  @Test
  void shadcnDeclaresEachForegroundOnItsBackground() {
    RoleTable table = RoleTable.read(LibraryFormat.class, "shadcn");
    List<String> foregrounds =
        table.variables().keySet().stream().filter(name -> name.endsWith("-foreground")).toList();
    assertThat(foregrounds).hasSize(10);
    List<String> textPairs =
        table.pairs().stream()
            .filter(pair -> pair.usage() == Usage.TEXT)
            .map(RoleTable.RolePair::label)
            .toList();
    for (String name : foregrounds) {
      assertThat(textPairs).contains(name + " on " + name.replace("-foreground", ""));
    }
  }
}
