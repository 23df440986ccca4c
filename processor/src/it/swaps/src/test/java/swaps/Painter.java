package swaps;

import dev.hueproof.annotation.Level;
import dev.hueproof.fx.FxAudit;
import dev.hueproof.fx.FxTheme;
import dev.hueproof.swing.FlatLafTheme;
import dev.hueproof.swing.SwingAudit;
import dev.hueproof.theme.ContrastAudit;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ThemeMode;
import java.awt.EventQueue;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javax.swing.JFrame;

/**
 * Audits swaps of a desktop example, and writes what it saw to painted.txt in each swap's folder.
 * The arguments are "swing" or "javafx", the example's classes, and those folders.
 */
final class Painter {
  private Painter() {}

  public static void main(String[] args) throws Exception {
    boolean isSwing = args[0].equals("swing");
    Path example = Path.of(args[1]);
    Javac javac = new Javac(example);
    if (!isSwing) {
      Platform.startup(() -> {});
    }
    for (String name : List.of(args).subList(2, args.length)) {
      Path folder = Path.of(name);
      List<String> messages = javac.compile(folder);
      if (!messages.isEmpty()) {
        throw new IllegalStateException(folder + " does not compile: " + messages);
      }
      URL[] path = {folder.toUri().toURL(), example.toUri().toURL()};
      try (URLClassLoader loader = new URLClassLoader(path)) {
        String seen =
            isSwing
                ? on(EventQueue::invokeLater, () -> swing(loader))
                : on(Platform::runLater, () -> javafx(loader));
        Files.writeString(folder.resolve("painted.txt"), seen);
      }
    }
    System.exit(0);
  }

  private static String on(Executor thread, Callable<String> paint) throws InterruptedException {
    FutureTask<String> task = new FutureTask<>(paint);
    thread.execute(task);
    try {
      return task.get();
    } catch (ExecutionException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      return "threw " + cause;
    }
  }

  /** The window with its error message showing. It starts with a selected row. */
  private static String swing(ClassLoader loader) throws ReflectiveOperationException {
    ProvenTheme<?> theme = (ProvenTheme<?>) call(loader, "swing.DepotTokens", "theme");
    ThemeSwitch themes = FlatLafTheme.install(ThemeSwitch.of(theme));
    JFrame window = (JFrame) call(loader, "swing.Stockroom", "window", themes);
    try {
      window.addNotify();
      window.getRootPane().getDefaultButton().doClick(0);
      return inEveryMode(
          themes,
          level -> {
            window.validate();
            return SwingAudit.of(window.getContentPane(), level);
          });
    } finally {
      window.dispose();
    }
  }

  /** The scene with a selected row, and with its errors and its notice showing. */
  private static String javafx(ClassLoader loader) throws ReflectiveOperationException {
    ProvenTheme<?> theme = (ProvenTheme<?>) call(loader, "javafx.DepotTokens", "theme");
    ThemeSwitch themes = ThemeSwitch.of(theme);
    Scene scene = (Scene) call(loader, "javafx.StockApp", "scene", themes);
    FxTheme.install(scene, themes);
    ((Button) scene.lookup("#add")).fire();
    ((Label) scene.lookup(".notice")).setText("Added a part.");
    ((TableView<?>) scene.lookup("#parts")).getSelectionModel().select(1);
    return inEveryMode(
        themes,
        level -> {
          // A snapshot styles and lays out the scene, as showing it would.
          scene.snapshot(null);
          return FxAudit.audit(scene.getRoot(), level);
        });
  }

  /** One failure decides, so the modes after it are not painted. */
  private static String inEveryMode(ThemeSwitch themes, Function<Level, ContrastAudit> auditor) {
    int read = 0;
    for (ThemeMode mode : themes.current().theme().modes()) {
      themes.setMode(mode);
      ContrastAudit audit = auditor.apply(mode.isHighContrastMode() ? Level.AAA : Level.AA);
      if (!audit.failed().isEmpty()) {
        return "unreadable " + mode.modeName() + ": " + audit.failed().get(0);
      }
      if (audit.passed().isEmpty()) {
        throw new IllegalStateException("No text was read.");
      }
      read += audit.passed().size();
    }
    return "readable " + read + " texts";
  }

  private static Object call(ClassLoader loader, String type, String name, ThemeSwitch... themes)
      throws ReflectiveOperationException {
    Class<?>[] parameters =
        Stream.of(themes).map(each -> ThemeSwitch.class).toArray(Class<?>[]::new);
    Method method = loader.loadClass("com.example." + type).getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method.invoke(null, (Object[]) themes);
  }
}
