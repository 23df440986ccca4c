package dev.hueproof.fx;

import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ThemeSwitch;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.collections.WeakListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.DialogPane;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Keeps the theme's stylesheet on a scene and its dependent windows. The scene keeps it alive. */
final class Installation {
  /** Starts a sheet with a comment of 15 bytes, so that its Base64 is a prefix that marks ours. */
  private static final String MARK =
      "data:text/css;charset=utf-8;base64," + base64("/* Hueproof */\n");

  private final Scene scene;
  private final Function<ActiveTheme, String> format;
  private final ListChangeListener<Window> onWindows = change -> dressFollowers();
  private Runnable stop = () -> {};
  private String sheet = "";

  private Installation(Scene scene, Function<ActiveTheme, String> format) {
    this.scene = scene;
    this.format = format;
  }

  static void start(Scene scene, ThemeSwitch themes, Function<ActiveTheme, String> format) {
    if (!Platform.isFxApplicationThread()) {
      throw new IllegalStateException(
          "install a theme on the JavaFX thread, not on " + Thread.currentThread().getName());
    }
    Installation next = new Installation(scene, format);
    // Fails before the present installation is touched, if the theme lacks a role.
    next.stop = FxThread.follow(themes, next, Installation::restyle);
    if (scene.getProperties().put(Installation.class, next) instanceof Installation previous) {
      previous.stop.run();
    }
    Window.getWindows().addListener(new WeakListChangeListener<>(next.onWindows));
    next.apply();
  }

  private void restyle(ActiveTheme theme) {
    sheet = MARK + base64(format.apply(theme));
    apply();
  }

  private boolean isInCharge() {
    return equals(scene.getProperties().get(Installation.class));
  }

  private void apply() {
    if (isInCharge()) {
      dress(scene);
      dressFollowers();
    }
  }

  /** JavaFX copies stylesheets to a popup only as it opens, and to an owned stage never. */
  private void dressFollowers() {
    Window home = scene.getWindow();
    if (!isInCharge() || home == null || !home.isShowing()) {
      return;
    }
    for (Window window : List.copyOf(Window.getWindows())) {
      if (follows(window)) {
        dress(window.getScene());
      }
    }
  }

  private boolean follows(Window window) {
    Scene other = window.getScene();
    if (other == null) {
      return false;
    }
    if (other.getProperties().containsKey(Installation.class)) {
      return other.equals(scene);
    }
    Window owner =
        window instanceof PopupWindow popup
            ? popup.getOwnerWindow()
            : window instanceof Stage stage ? stage.getOwner() : null;
    return owner == null ? other.getRoot() instanceof DialogPane : follows(owner);
  }

  private void dress(Scene target) {
    List<String> sheets = target.getStylesheets();
    for (int i = 0; i < sheets.size(); i++) {
      if (sheets.get(i).startsWith(MARK)) {
        if (!sheets.get(i).equals(sheet)) {
          sheets.set(i, sheet);
        }
        return;
      }
    }
    sheets.add(0, sheet);
  }

  private static String base64(String css) {
    return Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
  }
}
