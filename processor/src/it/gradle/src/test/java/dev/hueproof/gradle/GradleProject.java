package dev.hueproof.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.api.internal.TaskInternal;
import org.gradle.api.internal.file.FileCollectionFactory;
import org.gradle.api.internal.project.ProjectInternal;
import org.gradle.api.internal.tasks.TaskExecuter;
import org.gradle.api.internal.tasks.TaskStateInternal;
import org.gradle.api.internal.tasks.execution.DefaultTaskExecutionContext;
import org.gradle.api.internal.tasks.properties.DefaultTaskProperties;
import org.gradle.execution.ProjectExecutionServices;
import org.gradle.execution.plan.LocalTaskNode;
import org.gradle.internal.execution.BuildOutputCleanupRegistry;
import org.gradle.internal.execution.WorkValidationContext.TypeOriginInspector;
import org.gradle.internal.execution.impl.DefaultWorkValidationContext;
import org.gradle.internal.properties.bean.PropertyWalker;
import org.gradle.internal.service.ServiceRegistry;
import org.gradle.internal.vfs.VirtualFileSystem;
import org.gradle.testfixtures.ProjectBuilder;

/** A project whose build script is the one in docs/gradle.md. */
final class GradleProject {
  private static final Path CHECKOUT = Path.of("../../../..").toAbsolutePath().normalize();
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```groovy\n(.*?)```");

  /** How a task ended, such as EXECUTED, UP_TO_DATE or FAILED, and all that it printed. */
  record Result(String outcome, String output) {}

  private final Path folder;
  private final ProjectInternal project;
  private final ServiceRegistry services;

  GradleProject(Path folder, String moreScript) throws IOException {
    this.folder = folder;
    write("build.gradle", script() + moreScript);
    project =
        (ProjectInternal)
            ProjectBuilder.builder()
                .withProjectDir(folder.toFile())
                .withGradleUserHomeDir(Path.of("target/gradle-home").toAbsolutePath().toFile())
                .build();
    project.evaluate();
    project.getGradle().getServices().get(BuildOutputCleanupRegistry.class).resolveOutputs();
    services = ProjectExecutionServices.create(project);
  }

  /** A folder of jars has no POMs, so the runtime's own dependency is named too. */
  private static String script() throws IOException {
    String jars =
        Stream.of("annotations", "runtime", "processor")
            .map(module -> "'" + CHECKOUT.resolve(module).resolve("target").toUri().getPath() + "'")
            .collect(joining(", "));
    return EXAMPLE
        .matcher(Files.readString(CHECKOUT.resolve("docs/gradle.md")))
        .results()
        .map(example -> example.group(1))
        .collect(joining())
        .replace("mavenLocal(); mavenCentral()", "flatDir { dirs " + jars + " }")
        .replaceFirst("(.*hueproof-)runtime(.*\n)", "$0$1annotations$2");
  }

  ProjectInternal model() {
    return project;
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  GradleProject write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
    return this;
  }

  /** Writes a type of the package com.acme. */
  GradleProject source(String type, String body) throws IOException {
    return write(
        "src/main/java/com/acme/" + type + ".java",
        "package com.acme; import dev.hueproof.annotation.*; import dev.hueproof.color.*; " + body);
  }

  /** Runs one task, without those that it depends on, as a new build would. */
  Result run(String name) {
    TaskInternal task = (TaskInternal) project.getTasks().getByName(name);
    services.get(VirtualFileSystem.class).invalidateAll();
    var validation = new DefaultWorkValidationContext(TypeOriginInspector.NO_OP);
    var context =
        new DefaultTaskExecutionContext(
            new LocalTaskNode(task, validation, node -> null),
            DefaultTaskProperties.resolve(
                services.get(PropertyWalker.class),
                services.get(FileCollectionFactory.class),
                task),
            validation,
            unused -> {});
    TaskStateInternal state = new TaskStateInternal();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    try (PrintStream both = new PrintStream(printed, true, UTF_8)) {
      System.setOut(both);
      System.setErr(both);
      services.get(TaskExecuter.class).execute(task, state, context);
      for (Throwable cause = state.getFailure(); cause != null; cause = cause.getCause()) {
        both.println(cause);
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    String outcome = state.getFailure() == null ? state.getOutcome().name() : "FAILED";
    return new Result(outcome, printed.toString(UTF_8));
  }

  Path classes() {
    return path("build/classes/java/main");
  }

  /** When a class of com.acme was last written. */
  FileTime compiledAt(String type) throws IOException {
    return Files.getLastModifiedTime(classes().resolve("com/acme/" + type + ".class"));
  }

  /** Each file of the class output, by its path, with a character for each byte. */
  Map<String, String> output() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(classes())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(classes().relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return files;
  }
}
