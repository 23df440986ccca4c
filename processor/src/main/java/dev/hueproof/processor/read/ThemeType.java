package dev.hueproof.processor.read;

import java.util.List;
import java.util.Set;

/**
 * The Java side of a theme.
 *
 * @param simpleNames of the interface and the types around it, outermost first
 * @param resourceFolder empty for the root; otherwise ends with a slash
 * @param unfit methods that the enum cannot implement, for which errors are reported
 */
public record ThemeType(
    String packageName,
    List<String> simpleNames,
    boolean isPublic,
    String resourceFolder,
    Set<String> unfit) {

  /** The interface's own name. */
  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  /** The resource that holds the theme's source. It stays beside the classes, out of web roots. */
  public String storedSource() {
    return folderOf(packageName) + simpleName() + ".hueproof";
  }

  static String folderOf(String packageName) {
    return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
  }
}
