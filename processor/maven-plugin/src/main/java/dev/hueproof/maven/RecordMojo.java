package dev.hueproof.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Notes what the main themes generated, and refuses an outdated copy of an imported resource. */
@Mojo(
    name = "record",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class RecordMojo extends FreshnessMojo {
  @Override
  void run(ProjectLayout layout) throws IOException {
    record(new SourceSet(layout, /* isTest= */ false));
  }
}
