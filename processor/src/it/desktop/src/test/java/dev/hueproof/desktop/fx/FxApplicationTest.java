package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One call themes every window. It lasts as long as the JVM, so this class has it to itself. */
@ExtendWith(Fx.class)
class FxApplicationTest {
  private static final Color DARK_PAGE = Color.web("#111111");

  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());

  @Test
  void earlierAndLaterWindowsAndScenesFollow() {
    themes.setMode(DepotMode.DARK);
    Stage earlier = Fx.get(() -> Fx.show(scene()));
    Fx.run(() -> FxTheme.install(themes));
    System.gc();
    Fx.run(
        () -> {
          Stage later = Fx.show(scene());
          assertThat(page(earlier.getScene())).isEqualTo(DARK_PAGE);
          assertThat(page(later.getScene())).isEqualTo(DARK_PAGE);
          // The window was sized for the theme's controls, which are larger than Modena's.
          assertThat(later.getScene().getHeight()).isGreaterThan(30);
          later.setScene(scene());
          assertThat(page(later.getScene())).isEqualTo(DARK_PAGE);

          ContextMenu menu = new ContextMenu(new MenuItem("Cut"));
          menu.show(later);
          themes.setMode(DepotMode.LIGHT);
          assertThat(page(earlier.getScene())).isEqualTo(Color.WHITE);
          assertThat(menu.getScene().getStylesheets())
              .isEqualTo(earlier.getScene().getStylesheets());
        });
  }

  @Test
  void anAlertNeedsNeitherAnOwnerNorAnotherWindow() {
    themes.setMode(DepotMode.DARK);
    Fx.run(
        () -> {
          FxTheme.install(themes);
          Alert alert = new Alert(Alert.AlertType.ERROR, "No database");
          alert.show();
          assertThat(page(alert.getDialogPane().getScene()))
              .isEqualTo(FxTheme.color(themes.current().get(DepotTokens.POPOVER)));
        });
  }

  @Test
  void aSceneKeepsItsOwnThemeAndASecondCallReplacesTheFirst() {
    Fx.run(
        () -> {
          Scene own = scene();
          FxTheme.install(own, ThemeSwitch.of(DepotTokens.theme()));
          Fx.show(own);
          Scene other = Fx.show(scene()).getScene();
          ThemeSwitch replaced = ThemeSwitch.of(DepotTokens.theme());
          FxTheme.install(replaced);
          FxTheme.install(themes);
          themes.setMode(DepotMode.DARK);
          replaced.setMode(DepotMode.DARK_HIGH_CONTRAST);
          assertThat(page(own)).isEqualTo(Color.WHITE);
          assertThat(page(other)).isEqualTo(DARK_PAGE);
        });
  }

  private static Scene scene() {
    return new Scene(new Pane(new Button("Button")));
  }

  private static Paint page(Scene scene) {
    scene.getRoot().applyCss();
    return ((Pane) scene.getRoot()).getBackground().getFills().get(0).getFill();
  }
}
