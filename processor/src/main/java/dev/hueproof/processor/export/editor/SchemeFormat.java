package dev.hueproof.processor.export.editor;

import dev.hueproof.format.RoleTemplate;
import dev.hueproof.format.ThemeWriter;
import dev.hueproof.text.Names;
import dev.hueproof.theme.ActiveTheme;
import dev.hueproof.theme.ProvenTheme;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a colour scheme for each mode, from a template beside this class, into a folder named for
 * the tool: {@code acme.helix/acme-dark.toml}.
 *
 * <p>Besides its roles, a template has {@code <id>}, {@code <title>} and {@code <ifdark|iflight>}.
 * They hold only letters, digits, hyphens and spaces, so no format needs to escape them.
 *
 * @param path the file within the folder, with {@code *} for the scheme's id
 */
public record SchemeFormat(String tool, String path, SchemeRoles roles) implements ThemeWriter {
  private static final Pattern BY_DARKNESS = Pattern.compile("<([\\w-]+)\\|([\\w-]+)>");

  @Override
  public Map<String, String> write(ProvenTheme<?> theme) {
    roles.require(theme);
    Map<String, String> files = new LinkedHashMap<>();
    for (ActiveTheme mode : ActiveTheme.each(theme)) {
      files.put(folder(theme) + path.replace("*", id(mode)), fill(tool + ".template", mode));
    }
    return files;
  }

  /** VS Code loads a theme only from an extension, so its folder gets a manifest too. */
  public Map<String, String> writeExtension(ProvenTheme<?> theme) {
    Map<String, String> files = write(theme);
    String themes =
        ActiveTheme.each(theme).stream()
            .map(mode -> fill("vscode-entry.template", mode).stripTrailing())
            .collect(Collectors.joining(",\n"));
    files.put(
        folder(theme) + "package.json",
        template("vscode-manifest.template")
            .replace("<id>", theme.name())
            .replace("<themes>", themes));
    return files;
  }

  private String folder(ProvenTheme<?> theme) {
    return theme.name() + "." + tool + "/";
  }

  private static String fill(String template, ActiveTheme mode) {
    String text =
        template(template).replace("<id>", id(mode)).replace("<title>", Names.words(id(mode)));
    text = BY_DARKNESS.matcher(text).replaceAll(mode.mode().isDarkMode() ? "$1" : "$2");
    // A template drops a colour's # by writing one of its own before it.
    return RoleTemplate.of(text).fill(mode).replace("##", "");
  }

  private static String id(ActiveTheme mode) {
    return mode.theme().name() + "-" + mode.mode().modeName();
  }

  private static String template(String name) {
    return ProvenTheme.read(Objects.requireNonNull(SchemeFormat.class.getResource(name), name));
  }
}
