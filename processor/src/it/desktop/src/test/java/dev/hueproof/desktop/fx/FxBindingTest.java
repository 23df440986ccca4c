package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Theme;
import dev.hueproof.color.Rgba;
import dev.hueproof.fx.FxAudit;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** How values and installations follow a switch, and how they end. */
@ExtendWith(Fx.class)
class FxBindingTest {
  private static final String APPLICATION_STYLESHEET = "data:text/css,.root{-fx-padding:1}";

  private final ThemeSwitch themes = ThemeSwitch.of(DepotTokens.theme());

  @Test
  void aBoundNodeFollowsOnTheFxThreadAfterACollection() {
    Circle dot = new Circle();
    dot.fillProperty().bind(FxTheme.observe(themes, DepotTokens.PAGE));
    assertThat(dot.getFill()).isEqualTo(Color.WHITE);
    List<Boolean> onFxThread = new ArrayList<>();
    dot.fillProperty()
        .addListener((fill, old, now) -> onFxThread.add(Platform.isFxApplicationThread()));
    System.gc();
    themes.setMode(DepotMode.DARK);
    assertThat(Fx.get(dot::getFill)).isEqualTo(Color.web("#111111"));
    assertThat(onFxThread).containsExactly(true);
  }

  @Test
  void aPairIsPaintedWhateverTheStylesheetAndTheControlsOwnStyleSay() {
    Fx.run(
        () -> {
          Button badge = new Button("HILL");
          Scene scene = new Scene(new Pane(badge));
          FxTheme.install(scene, themes);
          FxTheme.bind(themes, badge, DepotTokens.TEXT.on(DepotTokens.CARD));
          FxTheme.bind(themes, badge, DepotTokens.ON_INFO.on(DepotTokens.INFO_FILL));
          badge.setStyle("-fx-padding: 12; -fx-text-fill: grey");
          for (DepotMode mode : DepotMode.values()) {
            themes.setMode(mode);
            Color painted = scene.snapshot(null).getPixelReader().getColor(6, 15);
            assertThat(painted).isEqualTo(FxTheme.color(mode.infoFill()));
            assertThat(badge.getTextFill()).isEqualTo(FxTheme.color(mode.onInfo()));
            assertThat(badge.getPadding().getLeft()).isEqualTo(12.0);
          }
        });
  }

  @Test
  void aReusedControlLetsGoOfItsEarlierPairs() throws InterruptedException {
    Button cell = Fx.get(() -> new Button("HILL"));
    ThemeSwitch earlier = ThemeSwitch.of(DepotTokens.theme());
    WeakReference<Object> first =
        Fx.get(
            () -> {
              var pair = DepotTokens.TEXT.on(DepotTokens.CARD);
              FxTheme.bind(earlier, cell, pair);
              return new WeakReference<>(pair);
            });
    List<Object> bindings = Fx.get(() -> List.copyOf(cell.getProperties().values()));
    Fx.run(() -> FxTheme.bind(themes, cell, DepotTokens.ON_INFO.on(DepotTokens.INFO_FILL)));
    assertThat(Fx.get(() -> List.copyOf(cell.getProperties().values()))).isEqualTo(bindings);
    assertThat(
            Fx.eventually(
                () -> {
                  System.gc();
                  return first.refersTo(null);
                }))
        .isTrue();
    earlier.setMode(DepotMode.DARK);
    assertThat(Fx.get(cell::getStyle))
        .contains("-fx-background-color: " + DepotMode.LIGHT.infoFill());
    themes.setMode(DepotMode.DARK);
    assertThat(Fx.get(cell::getStyle))
        .contains("-fx-background-color: " + DepotMode.DARK.infoFill());
  }

  @Test
  void theSwitchKeepsNoNodeOrSceneAlive() throws InterruptedException {
    ObservableValue<Color> kept = FxTheme.observe(themes, DepotTokens.PAGE);
    List<WeakReference<Object>> references =
        Fx.get(
            () -> {
              ObservableValue<Color> dropped = FxTheme.observe(themes, DepotTokens.TEXT);
              Circle dot = new Circle();
              dot.fillProperty().bind(kept);
              dot.strokeProperty().bind(dropped);
              Scene scene = new Scene(new Pane(dot));
              FxTheme.install(scene, themes);
              return Stream.of(dot, scene, dropped).map(WeakReference<Object>::new).toList();
            });
    assertThat(
            Fx.eventually(
                () -> {
                  System.gc();
                  return references.stream().allMatch(reference -> reference.refersTo(null));
                }))
        .isTrue();
    themes.setMode(DepotMode.DARK);
    assertThat(Fx.get(kept::getValue)).isEqualTo(Color.web("#111111"));
  }

  @Test
  void ownedWindowsFollowAndStrangersDoNot() {
    Fx.run(
        () -> {
          Scene scene = new Scene(new Pane(), 9, 9);
          scene.getStylesheets().add(APPLICATION_STYLESHEET);
          FxTheme.install(scene, themes);
          Stage home = Fx.show(scene);
          Alert alert = new Alert(Alert.AlertType.NONE, "Owned", ButtonType.OK);
          alert.initOwner(home);
          alert.show();
          Stage owned = new Stage();
          owned.initOwner(home);
          owned.setScene(new Scene(new Pane(), 9, 9));
          owned.show();
          Stage stranger = Fx.show(new Scene(new Pane(), 9, 9));
          themes.setMode(DepotMode.DARK);
          assertThat(alert.getDialogPane().getScene().getStylesheets())
              .isEqualTo(scene.getStylesheets());
          assertThat(owned.getScene().getStylesheets())
              .containsExactly(scene.getStylesheets().get(0));
          assertThat(stranger.getScene().getStylesheets()).isEmpty();
        });
  }

  @Test
  void aSecondInstallationReplacesTheFirst() {
    Fx.run(
        () -> {
          Scene scene = new Scene(new Pane());
          FxTheme.install(scene, themes);
          List<String> light = List.copyOf(scene.getStylesheets());
          FxTheme.install(scene, ThemeSwitch.of(DepotTokens.theme()));
          themes.setMode(DepotMode.DARK);
          assertThat(scene.getStylesheets()).isEqualTo(light);
        });
  }

  /** Has none of the roles that the stylesheet needs, but for the page. */
  @Theme
  interface Bare {
    @Surface
    Rgba page();
  }

  @Test
  void aThemeWithoutTheRolesIsRefusedAndTheSceneKeepsItsOwn() {
    Fx.run(
        () -> {
          Scene scene = new Scene(new Pane());
          FxTheme.install(scene, themes);
          List<String> light = List.copyOf(scene.getStylesheets());
          ThemeSwitch bare = ThemeSwitch.of(BareTokens.theme());
          assertThat(
                  assertThrows(IllegalArgumentException.class, () -> FxTheme.install(scene, bare)))
              .hasMessageThat()
              .contains("on-primary");
          assertThat(scene.getStylesheets()).isEqualTo(light);
          themes.setMode(DepotMode.DARK);
          assertThat(scene.getStylesheets()).isNotEqualTo(light);
        });
  }

  @Test
  void theWrongThreadIsRefused() {
    Scene scene = Fx.get(() -> new Scene(new Pane()));
    assertThrows(IllegalStateException.class, () -> FxTheme.install(scene, themes));
    assertThrows(IllegalStateException.class, () -> FxAudit.audit(scene.getRoot()));
  }
}
