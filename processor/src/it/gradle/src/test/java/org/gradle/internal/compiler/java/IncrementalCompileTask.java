package org.gradle.internal.compiler.java;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler.CompilationTask;

/**
 * Stands in for the class of this name, which Gradle loads by reflection and its API jar lacks. It
 * tells Gradle which classes come from which source. The real one also reports who uses whose
 * constants, so Gradle recompiles no more with this one than it really would.
 */
public final class IncrementalCompileTask implements CompilationTask, TaskListener {
  private final JavacTask javac;
  private final Function<File, Optional<String>> relativePath;
  private final Consumer<String> backUp;
  private final Consumer<Map<String, Set<String>>> report;
  private final Map<String, Set<String>> classesBySource = new HashMap<>();

  public IncrementalCompileTask(
      CompilationTask javac,
      Function<File, Optional<String>> relativePath,
      Consumer<String> backUp,
      Consumer<Map<String, Set<String>>> report,
      BiConsumer<String, String> publicConstantUsers,
      BiConsumer<String, String> privateConstantUsers) {
    this.javac = (JavacTask) javac;
    this.relativePath = relativePath;
    this.backUp = backUp;
    this.report = report;
  }

  @Override
  public Boolean call() {
    javac.addTaskListener(this);
    try {
      return javac.call();
    } finally {
      report.accept(classesBySource);
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      String name = javac.getElements().getBinaryName(event.getTypeElement()).toString();
      backUp.accept(name);
      relativePath
          .apply(new File(event.getSourceFile().getName()))
          .ifPresent(
              path -> classesBySource.computeIfAbsent(path, any -> new HashSet<>()).add(name));
    }
  }

  @Override
  public void addModules(Iterable<String> names) {
    javac.addModules(names);
  }

  @Override
  public void setProcessors(Iterable<? extends Processor> processors) {
    javac.setProcessors(processors);
  }

  @Override
  public void setLocale(Locale locale) {
    javac.setLocale(locale);
  }
}
