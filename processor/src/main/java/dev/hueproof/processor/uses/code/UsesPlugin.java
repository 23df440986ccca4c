package dev.hueproof.processor.uses.code;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Starts the check of uses. {@code javac} loads this class in every build that has the processor's
 * jar, so it only looks for the words without which a file cannot use a theme.
 */
public final class UsesPlugin implements Plugin, TaskListener {
  /**
   * With the identity hash of a compilation's {@link Elements}, names the system property by which
   * the processor passes on {@code -Ahueproof.contrast=warn}. A plugin cannot read that option, and
   * Gradle loads the two with different class loaders, so they share no static field.
   */
  public static final String WARNS = "dev.hueproof.warns.";

  private final Map<JavaFileObject, Boolean> mayUse = new HashMap<>();
  private @Nullable JavacTask task;
  private @Nullable CompilationCheck check;
  private boolean warns;

  /** Called by the compiler. */
  public UsesPlugin() {}

  @Override
  public String getName() {
    return "Hueproof";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask started, String... args) {
    task = started;
    warns = List.of(args).contains("warn");
    started.addTaskListener(this);
  }

  @Override
  public void finished(TaskEvent event) {
    if (task == null) {
      return;
    }
    TaskEvent.Kind kind = event.getKind();
    if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING) {
      warns |= System.clearProperty(WARNS + System.identityHashCode(task.getElements())) != null;
    } else if (kind == TaskEvent.Kind.ENTER || kind == TaskEvent.Kind.ANALYZE) {
      JavaFileObject file = event.getSourceFile();
      // A file is entered again in each round of annotation processing.
      boolean isFirst = !mayUse.containsKey(file);
      if (isFirst) {
        mayUse.put(file, mayUseATheme(file));
      }
      if (mayUse.getOrDefault(file, false) && (isFirst || kind == TaskEvent.Kind.ANALYZE)) {
        check = check == null ? new CompilationCheck(task) : check;
        check.finished(event, warns);
      }
    }
  }

  private static boolean mayUseATheme(@Nullable JavaFileObject file) {
    try {
      String text = file == null ? "" : file.getCharContent(true).toString();
      return text.contains("Tokens") || text.contains("Mode") || text.contains("-token-");
    } catch (IOException | RuntimeException unreadable) {
      // The compiler has its tree, which tells as well.
      return true;
    }
  }
}
