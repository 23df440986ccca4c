package com.example.benchmarks;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Runs javac with the given arguments, between two listeners that time its plugins. It prints the
 * thread's processor seconds: of the whole compile, of the plugins, and of their longest step.
 */
public final class PluginCost {
  private long stepStart;
  private long inPlugins;
  private long longestStep;

  private PluginCost() {}

  /** Takes javac's arguments. */
  public static void main(String[] args) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      List<String> options = List.of(args).stream().filter(arg -> !arg.endsWith(".java")).toList();
      List<String> sources = List.of(args).stream().filter(arg -> arg.endsWith(".java")).toList();
      var units = files.getJavaFileObjectsFromStrings(sources);
      new PluginCost().time((JavacTask) compiler.getTask(null, files, null, options, null, units));
    }
  }

  private void time(JavacTask task) {
    TaskListener after =
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            long end = now();
            // Reading the clock takes time too, which a second reading measures.
            long step = end - stepStart - (now() - end);
            inPlugins += step;
            longestStep = Math.max(longestStep, step);
          }
        };
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void started(TaskEvent event) {
            // The plugins have added their listeners by now, so this one comes after them.
            if (event.getKind() == TaskEvent.Kind.COMPILATION) {
              task.addTaskListener(after);
            }
          }

          @Override
          public void finished(TaskEvent event) {
            stepStart = now();
          }
        });
    if (!task.call()) {
      throw new IllegalStateException("the project does not compile");
    }
    System.out.println(now() / 1e9 + " " + inPlugins / 1e9 + " " + longestStep / 1e9);
  }

  private static long now() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
