package dev.hueproof.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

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

  /** Describes a type whose resources go in its package's folder. */
  static ThemeType of(TypeElement type, Elements elements, Set<String> unfit) {
    List<String> simpleNames = new ArrayList<>();
    boolean isPublic = true;
    for (Element outer = type; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
      simpleNames.add(0, outer.getSimpleName().toString());
      isPublic &= outer.getModifiers().contains(Modifier.PUBLIC);
    }
    String packageName = elements.getPackageOf(type).getQualifiedName().toString();
    return new ThemeType(
        packageName, List.copyOf(simpleNames), isPublic, folderOf(packageName), unfit);
  }

  ThemeType withResourceFolder(String folder) {
    return new ThemeType(packageName, simpleNames, isPublic, folder, unfit);
  }

  /** The interface's own name. */
  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  /** The resource that holds the theme's source. It stays beside the classes, out of web roots. */
  public String storedSource() {
    return storedStem() + ".hueproof";
  }

  /** That resource's path without its ending. */
  public String storedStem() {
    return folderOf(packageName) + simpleName();
  }

  static String folderOf(String packageName) {
    return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
  }
}
