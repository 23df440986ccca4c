package dev.hueproof.desktop.fx;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs JavaFX for tests, and fails any test during which it logs a warning or throws. */
final class Fx implements BeforeAllCallback, AfterEachCallback {
  static final List<String> COMPLAINTS = new CopyOnWriteArrayList<>();
  private static final Logger LOG = Logger.getLogger("javafx");
  private static boolean started;

  @Override
  public void beforeAll(ExtensionContext context) {
    if (started) {
      return;
    }
    started = true;
    Platform.startup(() -> {});
    Platform.setImplicitExit(false);
    run(() -> Thread.currentThread().setUncaughtExceptionHandler((t, e) -> COMPLAINTS.add("" + e)));
    LOG.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            COMPLAINTS.add(entry.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
  }

  @Override
  public void afterEach(ExtensionContext context) {
    run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    run(() -> Application.setUserAgentStylesheet(Application.STYLESHEET_MODENA));
    List<String> complaints = COMPLAINTS.stream().distinct().toList();
    COMPLAINTS.clear();
    assertThat(complaints).isEmpty();
  }

  static <T> T get(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    try {
      return task.get(3, TimeUnit.MINUTES);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e.getCause() == null ? e : e.getCause());
    }
  }

  static void run(Runnable work) {
    get(Executors.callable(work));
  }

  static Stage show(Scene scene) {
    Stage stage = new Stage();
    stage.setScene(scene);
    stage.setX(0);
    stage.setY(0);
    stage.show();
    return stage;
  }

  /** Polls for what the screen or the collector does in its own time. */
  static boolean eventually(BooleanSupplier condition) throws InterruptedException {
    for (int i = 0; i < 200 && !condition.getAsBoolean(); i++) {
      Thread.sleep(50);
    }
    return condition.getAsBoolean();
  }
}
