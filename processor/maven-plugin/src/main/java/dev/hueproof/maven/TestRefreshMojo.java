package dev.hueproof.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Does for the themes in test sources what the goal refresh does for the main ones. */
@Mojo(
    name = "test-refresh",
    defaultPhase = LifecyclePhase.PROCESS_TEST_RESOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestRefreshMojo extends FreshnessMojo {
  @Override
  void run(ProjectLayout layout) throws IOException {
    refresh(new SourceSet(layout, /* isTest= */ true));
  }
}
