package dev.hueproof.fx;

import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.DialogPane;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Follows a switch for one scene or for the whole application, and decides which installation each
 * window gets. A scene keeps its installation alive. Only the JavaFX thread uses this class.
 */
final class Installation {
  private static final ChangeListener<Scene> ON_SCENE = (property, old, scene) -> dressWindows();

  private static @Nullable Installation application;
  private static boolean isWatchingWindows;

  private final @Nullable Scene home;
  private final Function<ActiveTheme, String> format;
  private Runnable stop = () -> {};
  private @Nullable SceneStyle style;

  private Installation(@Nullable Scene home, Function<ActiveTheme, String> format) {
    this.home = home;
    this.format = format;
  }

  static void inScene(Scene scene, ThemeSwitch themes, Function<ActiveTheme, String> format) {
    Installation next = start(scene, themes, format);
    if (scene.getProperties().put(Installation.class, next) instanceof Installation previous) {
      previous.stop.run();
    }
    next.apply();
  }

  static void inApplication(ThemeSwitch themes, Function<ActiveTheme, String> format) {
    Installation next = start(null, themes, format);
    if (application != null) {
      application.stop.run();
    }
    application = next;
    next.apply();
  }

  /** If the theme lacks a role, this throws before the present installation is touched. */
  private static Installation start(
      @Nullable Scene home, ThemeSwitch themes, Function<ActiveTheme, String> format) {
    if (!Platform.isFxApplicationThread()) {
      throw new IllegalStateException(
          "install a theme on the JavaFX thread, not on " + Thread.currentThread().getName());
    }
    Installation next = new Installation(home, format);
    next.stop = FxThread.follow(themes, next, Installation::restyle);
    if (!isWatchingWindows) {
      isWatchingWindows = true;
      Window.getWindows().addListener((ListChangeListener<Window>) change -> dressWindows());
    }
    return next;
  }

  private void restyle(ActiveTheme theme) {
    style = SceneStyle.of(format.apply(theme), theme);
    apply();
  }

  private void apply() {
    if (home != null && equals(installedIn(home))) {
      dress(home);
    }
    dressWindows();
  }

  private void dress(Scene scene) {
    if (style != null) {
      style.applyTo(scene);
    }
  }

  /** JavaFX copies stylesheets to a popup only as it opens, and to an owned stage never. */
  private static void dressWindows() {
    for (Window window : List.copyOf(Window.getWindows())) {
      if (window.getProperties().put(Installation.class, true) == null) {
        window.sceneProperty().addListener(ON_SCENE);
      }
      Installation installation = inChargeOf(window);
      if (installation != null && window.getScene() != null) {
        installation.dress(window.getScene());
      }
    }
  }

  private static @Nullable Installation inChargeOf(Window window) {
    Scene scene = window.getScene();
    Installation own = installedIn(scene);
    if (own != null) {
      return own;
    }
    Window owner =
        window instanceof PopupWindow popup
            ? popup.getOwnerWindow()
            : window instanceof Stage stage ? stage.getOwner() : null;
    if (owner != null) {
      return inChargeOf(owner);
    }
    boolean isDialog = scene != null && scene.getRoot() instanceof DialogPane;
    return application == null && isDialog ? ofNewestWindow() : application;
  }

  private static @Nullable Installation ofNewestWindow() {
    Installation newest = null;
    for (Window window : Window.getWindows()) {
      Installation each = installedIn(window.getScene());
      newest = each == null ? newest : each;
    }
    return newest;
  }

  private static @Nullable Installation installedIn(@Nullable Scene scene) {
    return scene != null && scene.getProperties().get(Installation.class) instanceof Installation it
        ? it
        : null;
  }
}
