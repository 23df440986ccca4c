package dev.hueproof.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Does for the themes in test sources what the goal record does for the main ones. */
@Mojo(
    name = "test-record",
    defaultPhase = LifecyclePhase.TEST_COMPILE,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestRecordMojo extends FreshnessMojo {
  @Override
  void run(ProjectLayout layout) throws IOException {
    record(new SourceSet(layout, /* isTest= */ true));
  }
}
