package dev.hueproof.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Deletes the outdated output of the main themes, and makes the compiler write it again. */
@Mojo(
    name = "refresh",
    defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class RefreshMojo extends FreshnessMojo {
  @Override
  void run(ProjectLayout layout) throws IOException {
    refresh(new SourceSet(layout, /* isTest= */ false));
  }
}
