package dev.hueproof.desktop.fx;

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
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stylesheets, judged in live windows. */
@ExtendWith(Fx.class)
class FxStylesheetTest {
  private static final List<ProvenTheme<DepotMode>> BRANDS =
      Stream.of("#ffd400", "#0b1f4d", "#ff5fa2")
          .map(brand -> DepotTokens.theme().recolor(DepotTokens.BRAND, brand).orElseThrow())
          .toList();

  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());

  @ParameterizedTest(name = "AtlantaFX: {0}")
  @ValueSource(booleans = {false, true})
  void everyControlAndOpenPopupShowsProvenPairs(boolean atlanta) {
    Gallery gallery = Fx.get(Gallery::new);
    Fx.run(
        () -> {
          if (atlanta) {
            gallery.addAtlantaControls();
          }
          show(new Scene(gallery, 1260, 1000), atlanta);
          Alert ownerless = new Alert(Alert.AlertType.NONE, "Sure?", ButtonType.OK, ButtonType.NO);
          ownerless.setHeaderText("Header");
          ownerless.initModality(Modality.NONE);
          ownerless.show();
          gallery.openPopups();
        });
    inEveryLook(
        level -> {
          List<String> seen = new ArrayList<>();
          for (Window window : Window.getWindows()) {
            ContrastAudit audit = FxAudit.audit(window.getScene().getRoot(), level);
            assertProven(audit);
            seen.addAll(texts(audit.passed()));
          }
          assertThat(seen)
              .containsAtLeast("Default", "Prompt", "Leaf", "Two ", "Cut", "Tip", "28", "Sure?");
        });
  }

  @ParameterizedTest
  @CsvSource({"false, fx.css", "true, atlantafx.css"})
  void theExportedFilesAreWhatIsInstalled(boolean atlanta, String extension) {
    for (DepotMode mode : DepotMode.values()) {
      themes.setMode(mode);
      String url = Fx.get(() -> show(new Scene(new Pane(), 9, 9), atlanta).getStylesheets().get(0));
      byte[] installed = Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1));
      String file = exported(mode, extension);
      assertThat(new String(installed, StandardCharsets.UTF_8))
          .isEqualTo("/* Hueproof */\n" + file);
      assertThat(file).doesNotContainMatch("var\\(|oklch\\(|\\drem\\b|derive\\((?!-fx-base)");
      assertThat(names("-token-", file))
          .hasSize((int) DepotTokens.all().stream().filter(ColorToken.class::isInstance).count());
    }
  }

  @Test
  void everyVariableOfAtlantaFxIsSet() {
    String primer = ProvenTheme.read(PrimerLight.class.getResource("primer-light.css"));
    String ours = exported(DepotMode.LIGHT, "atlantafx.css");
    assertThat(names("-color-", ours.substring(0, ours.indexOf('}'))))
        .containsExactlyElementsIn(names("-color-", primer.substring(0, primer.indexOf('}'))));
    assertThat(names("-color-", primer)).containsAtLeastElementsIn(names("-color-", ours));
  }

  @Test
  void aCssWarningWouldBeNoticed() {
    Fx.run(
        () -> {
          Label label = new Label("Text");
          label.setStyle("-fx-text-fill: -token-missing");
          show(new Scene(new Pane(label)), false);
        });
    Fx.run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    assertThat(Fx.COMPLAINTS).isNotEmpty();
    Fx.COMPLAINTS.clear();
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

  private static String exported(DepotMode mode, String extension) {
    return ProvenTheme.read(DepotTokens.resource("depot." + mode.modeName() + "." + extension));
  }

  private static Set<String> names(String prefix, String css) {
    return Pattern.compile("(" + prefix + "[a-z0-9-]+):")
        .matcher(css)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  private static List<String> texts(List<Reading> readings) {
    return readings.stream().map(Reading::text).toList();
  }
}
