package com.example.javafx;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import atlantafx.base.theme.PrimerLight;
import dev.hueproof.annotation.Level;
import dev.hueproof.color.Rgba;
import dev.hueproof.fx.FxAudit;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ContrastAudit.Reading;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableView;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The application, judged in a live window. */
@ExtendWith(Fx.class)
class StockAppTest {
  private static final List<ProvenTheme<DepotMode>> BRANDS =
      Stream.of(Brand.YELLOW, Brand.NAVY, Brand.PINK).map(Brand::solve).toList();

  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());

  @ParameterizedTest(name = "AtlantaFX: {0}")
  @ValueSource(booleans = {false, true})
  void theApplicationIsCleanAndAPlantedFaultIsFound(boolean atlanta) {
    Scene scene = Fx.get(() -> show(StockApp.scene(themes), atlanta));
    Fx.run(
        () -> {
          ((Button) scene.lookup("#add")).fire();
          ((TableView<?>) scene.lookup("#parts")).getSelectionModel().select(1);
        });
    inEveryLook(
        level -> {
          ContrastAudit audit = FxAudit.audit(scene.getRoot(), level);
          assertProven(audit);
          assertThat(texts(audit.passed()))
              .containsAtLeast("Enter the part's name.", "Units received", "Low", "Mon", "Shipped");

          Node form = scene.lookup(".form");
          form.lookup(".hint").setStyle("-fx-text-fill: -token-text-disabled");
          assertThat(FxAudit.audit(form, level).failed()).hasSize(1);
          form.lookup(".hint").setStyle("");
        });
  }

  @Test
  void theScreenShowsTheTokens() throws InterruptedException {
    Scene scene = Fx.get(() -> show(StockApp.scene(themes), false));
    Fx.run(() -> new Robot().mouseMove(1, 1));
    Map<String, String> tokens =
        Map.of("#add", "primary", ".panel", "card", ".top-bar", "page", ".chart-bar", "chart1");
    for (ProvenTheme<DepotMode> brand : BRANDS) {
      for (DepotMode mode : DepotMode.values()) {
        themes.setTheme(brand);
        themes.setMode(mode);
        for (Map.Entry<String, String> entry : tokens.entrySet()) {
          Color wanted = FxTheme.color(brand.color(entry.getValue(), mode));
          Supplier<String> pixel = () -> Fx.get(() -> pixel(scene.lookup(entry.getKey())));
          Fx.eventually(() -> pixel.get().equals(wanted.toString()));
          assertWithMessage("%s in %s", entry, mode).that(pixel.get()).isEqualTo(wanted.toString());
        }
      }
    }
  }

  @Test
  void theHeaderSwitchesBrandAndMode() {
    Fx.run(
        () -> {
          Scene scene = show(StockApp.scene(themes), false);
          ((ComboBox<?>) scene.lookup("#brand")).getSelectionModel().select(Brand.YELLOW.ordinal());
          ((CheckBox) scene.lookup("#dark")).fire();
        });
    assertThat(themes.current().mode()).isEqualTo(DepotMode.DARK);
    assertThat(themes.current().color("brand").hex()).isEqualTo("#ffd400");
  }

  private Scene show(Scene scene, boolean atlanta) {
    if (atlanta) {
      Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
      FxTheme.installAtlanta(scene, themes);
    } else {
      FxTheme.install(scene, themes);
    }
    return Fx.show(scene).getScene();
  }

  private void inEveryLook(Consumer<Level> check) {
    for (ProvenTheme<DepotMode> brand : BRANDS) {
      for (DepotMode mode : DepotMode.values()) {
        Fx.run(
            () -> {
              themes.setTheme(brand);
              themes.setMode(mode);
              check.accept(mode.isHighContrastMode() ? Level.AAA : Level.AA);
            });
      }
    }
  }

  /** Passing is not enough: each pair must be one that the theme proves for any brand. */
  private void assertProven(ContrastAudit audit) {
    ActiveTheme now = themes.current();
    assertWithMessage("%s, %s: %s", now.color("brand"), now, audit).that(audit.isClean()).isTrue();
    Set<List<Rgba>> proven = new HashSet<>();
    for (DesignToken<?, ?> token : now.theme().tokens()) {
      if (token instanceof ColorToken<?> color) {
        color.provenOn().forEach(back -> proven.add(List.of(now.get(color), now.get(back))));
      }
    }
    assertWithMessage("unproven in %s", now)
        .that(
            audit.passed().stream()
                .filter(text -> !proven.contains(List.of(text.foreground(), text.background())))
                .toList())
        .isEmpty();
  }

  private static String pixel(Node node) {
    Point2D point = node.localToScreen(6, node.getLayoutBounds().getCenterY());
    return new Robot().getPixelColor(point).toString();
  }

  private static List<String> texts(List<Reading> readings) {
    return readings.stream().map(Reading::text).toList();
  }
}
