package dev.hueproof.maven;

import java.util.List;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Binds the build's goals in each project that declares the plugin as an extension. */
public final class DefaultExecutions extends AbstractMavenLifecycleParticipant {
  private static final List<String> GOALS =
      List.of("refresh", "record", "check", "test-refresh", "test-record");

  @Override
  public void afterProjectsRead(MavenSession session) {
    for (MavenProject project : session.getProjects()) {
      Plugin plugin = project.getPlugin("dev.hueproof:hueproof-maven-plugin");
      if (plugin != null && plugin.isExtensions()) {
        GOALS.forEach(goal -> bind(plugin, goal));
      }
    }
  }

  /** A goal that the POM binds itself is left as the POM has it. */
  private static void bind(Plugin plugin, String goal) {
    if (plugin.getExecutions().stream().anyMatch(each -> each.getGoals().contains(goal))) {
      return;
    }
    PluginExecution execution = new PluginExecution();
    execution.setId("default-" + goal);
    execution.addGoal(goal);
    execution.setConfiguration(plugin.getConfiguration());
    plugin.addExecution(execution);
    plugin.flushExecutionMap();
  }
}
