package dev.hueproof.processor.export.editor;

import dev.hueproof.format.RoleTable;
import dev.hueproof.format.RoleValues;
import dev.hueproof.format.Template;
import dev.hueproof.format.ThemeWriter;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes a colour scheme for each mode into a folder named after the tool, as in {@code
 * acme.helix/acme-dark.toml}. The text comes from {@code <tool>.template} in this package. A tool
 * with many keys of one style has {@code <tool>.roles} instead, whose lists repeat a line.
 *
 * <p>A template can use {@code {{scheme.id}}} and {@code {{scheme.title}}} as well as roles. Both
 * contain only letters, digits, hyphens and spaces, so no format needs to escape them.
 *
 * @param path the file's path inside the folder
 * @param table the roles and pairs that all editors, or all terminals, share
 */
public record SchemeFormat(String tool, Template path, RoleTable table) implements ThemeWriter {
  /** A format for a code editor. The path may contain {@code {{scheme.id}}}. */
  public static SchemeFormat editor(String tool, String path) {
    return new SchemeFormat(tool, Template.of(path), RoleTable.read(SchemeFormat.class, "editor"));
  }

  /** A format for a terminal, which needs fewer roles than an editor. */
  public static SchemeFormat terminal(String tool, String path) {
    return new SchemeFormat(
        tool, Template.of(path), RoleTable.read(SchemeFormat.class, "terminal"));
  }

  @Override
  public Map<String, String> write(ProvenTheme<?> theme) {
    table.check(ActiveTheme.each(theme));
    Template scheme = scheme();
    Map<String, String> files = new LinkedHashMap<>();
    for (ActiveTheme mode : ActiveTheme.each(theme)) {
      RoleValues values = valuesIn(mode);
      files.put(folder(theme) + values.fill(path), values.fill(scheme));
    }
    return files;
  }

  /** VS Code loads a theme only from an extension, so its folder gets a manifest too. */
  public Map<String, String> writeExtension(ProvenTheme<?> theme) {
    Map<String, String> files = write(theme);
    List<ActiveTheme> modes = ActiveTheme.each(theme);
    Template entry = template("vscode-entry");
    String entries =
        modes.stream()
            .map(mode -> valuesIn(mode).fill(entry).stripTrailing())
            .collect(Collectors.joining(",\n"));
    files.put(
        folder(theme) + "package.json",
        valuesIn(modes.get(0)).with("extension.themes", entries).fill(template("vscode-manifest")));
    return files;
  }

  private String folder(ProvenTheme<?> theme) {
    return theme.name() + "." + tool + "/";
  }

  private RoleValues valuesIn(ActiveTheme mode) {
    String id = mode.theme().name() + "-" + mode.mode().modeName();
    return table.valuesIn(mode).with("scheme.id", id).with("scheme.title", Names.words(id));
  }

  private Template scheme() {
    boolean hasLists = SchemeFormat.class.getResource(tool + ".roles") != null;
    return hasLists ? RoleTable.read(SchemeFormat.class, tool).template() : template(tool);
  }

  private static Template template(String name) {
    return Template.read(SchemeFormat.class, name + ".template");
  }
}
