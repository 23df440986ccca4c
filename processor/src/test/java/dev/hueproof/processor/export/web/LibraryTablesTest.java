package dev.hueproof.processor.export.web;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.annotation.Usage;
import dev.hueproof.format.RoleTable;
import dev.hueproof.processor.SampleThemes;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.web.BootstrapTheme;
import dev.hueproof.web.VaadinTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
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
    Random random = new Random(13);
    for (int i = 0; i < Integer.getInteger("brands", 20); i++) {
      String brand = "#%06x".formatted(random.nextInt(1 << 24));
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
  void everyPairHoldsForAnyBrand(String name) {
    RoleTable table = RoleTable.read(LibraryFormat.class, name);
    assertThat(table.pairs()).isNotEmpty();
    for (ProvenTheme<?> theme : BRANDS) {
      table.check(ActiveTheme.each(theme));
    }
  }

  @Test
  void vaadinsThemesHoldForAnyTenant() {
    for (ProvenTheme<?> tenant : BRANDS) {
      String primary = ActiveTheme.each(tenant).get(0).color("primary").hex();
      assertThat(VaadinTheme.lumo(tenant)).contains("--lumo-primary-color: " + primary + ";");
      assertThat(VaadinTheme.aura(tenant)).contains("--aura-accent-color-light: " + primary + ";");
    }
  }

  @Test
  void bootstrapHoldsForAnyTenant() {
    for (ProvenTheme<?> tenant : BRANDS) {
      String primary = ActiveTheme.each(tenant).get(0).color("primary").hex();
      assertThat(BootstrapTheme.css(tenant)).contains("--hueproof-primary: " + primary + ";");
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
            .filter(pair -> pair.claim().usage() == Usage.TEXT)
            .map(RoleTable.RolePair::label)
            .toList();
    for (String name : foregrounds) {
      assertThat(textPairs).contains(name + " on " + name.replace("-foreground", ""));
    }
  }
}
