package dev.hueproof.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that runs before or after the compiler. It is skipped when the compiler is. */
abstract class FreshnessMojo extends ProjectMojo {
  @Parameter(defaultValue = "${maven.main.skip}", readonly = true)
  boolean skipsMain;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean skipsTests;

  @Parameter(defaultValue = "${session.goals}", readonly = true)
  List<String> goals = new ArrayList<>();

  void refresh(SourceSet set) throws IOException {
    if (isCompiled(set)) {
      new Freshness(set)
          .beforeCompile()
          .ifPresent(change -> getLog().info("Generating the themes again: " + change + "."));
      // A build that stops at this phase would not reach the goal that puts the entry back.
      if (!goals.contains(set.isTest() ? "process-test-resources" : "process-resources")) {
        set.mavenStatus().removeEntry();
      }
    }
  }

  void record(SourceSet set) throws IOException {
    if (isCompiled(set)) {
      new Freshness(set).afterCompile();
    }
  }

  private boolean isCompiled(SourceSet set) {
    boolean isSkipped =
        set.compiler()
            .value(set.isTest() ? "skip" : "skipMain")
            .map(Boolean::parseBoolean)
            .orElse(set.isTest() ? skipsTests : skipsMain);
    return !isSkipped && !set.layout().project().getPackaging().equals("pom");
  }
}
