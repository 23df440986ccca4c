package dev.hueproof.processor.export;

import dev.hueproof.annotation.Format;
import dev.hueproof.format.FlatLafFormat;
import dev.hueproof.format.JavaFxFormat;
import dev.hueproof.format.ThemeWriter;
import dev.hueproof.format.VaadinFormat;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.export.editor.SchemeFormat;
import dev.hueproof.processor.export.editor.SchemeRoles;
import dev.hueproof.processor.export.listing.AndroidFormat;
import dev.hueproof.processor.export.listing.ComposeFormat;
import dev.hueproof.processor.export.listing.PandaFormat;
import dev.hueproof.processor.export.listing.ScssFormat;
import dev.hueproof.processor.export.listing.SwiftFormat;
import dev.hueproof.processor.export.listing.TailwindFormat;
import dev.hueproof.processor.export.listing.TypeScriptFormat;
import dev.hueproof.processor.export.roles.RoleFormat;
import dev.hueproof.processor.report.StyleGuide;
import dev.hueproof.theme.ProvenTheme;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a theme in any built-in format. A new format is a constant and a line here. */
public final class Formats {
  private Formats() {}

  /**
   * The files of one format, in the order of their paths.
   *
   * @throws dev.hueproof.format.MissingRolesException if the theme lacks roles that it needs
   * @throws dev.hueproof.processor.export.roles.UnprovenPairsException if it would pair colours
   *     that the theme does not prove
   */
  public static List<OutputFile> write(Format format, ThemeSource source, SolvedTheme solved) {
    return write(format, source, solved, ProvenTheme.of(source, solved));
  }

  /** For a caller that writes several formats, and so wraps the theme once. */
  static List<OutputFile> write(
      Format format, ThemeSource source, SolvedTheme solved, ProvenTheme<?> theme) {
    return new TreeMap<>(writer(format, source, solved).write(theme))
        .entrySet().stream().map(file -> new OutputFile(file.getKey(), file.getValue())).toList();
  }

  private static ThemeWriter writer(Format format, ThemeSource source, SolvedTheme solved) {
    return switch (format) {
      case FLATLAF -> ThemeWriter.perMode("flatlaf.properties", FlatLafFormat::write);
      case JAVAFX -> ThemeWriter.perMode("fx.css", JavaFxFormat::modena);
      case ATLANTAFX -> ThemeWriter.perMode("atlantafx.css", JavaFxFormat::atlanta);
      case VAADIN -> new VaadinFormat();
      case TAILWIND -> oneFile("tailwind.css", TailwindFormat::theme);
      case TAILWIND_3 -> oneFile("tailwind.cjs", TailwindFormat::preset);
      case SHADCN -> new RoleFormat("shadcn");
      case PRELINE -> new RoleFormat("preline");
      case RADIX -> new RoleFormat("radix");
      case PANDA -> oneFile("panda.mjs", PandaFormat::write);
      case NUXT_UI -> new RoleFormat("nuxt-ui");
      case PRIMEVUE -> new RoleFormat("primevue");
      case RESHAPED -> new RoleFormat("reshaped");
      case EVA -> new RoleFormat("eva");
      case TEMPLATICAL -> new RoleFormat("templatical");
      case SCSS -> oneFile("scss", ScssFormat::write);
      case TYPESCRIPT -> oneFile("ts", TypeScriptFormat::write);
      case ANDROID -> AndroidFormat::write;
      case COMPOSE -> oneFile("compose.kt", ComposeFormat::write);
      case SWIFT -> oneFile("swift", SwiftFormat::write);
      case FIGMA -> ThemeWriter.perMode("figma.json", FigmaFormat::write);
      case INTELLIJ -> new SchemeFormat("intellij", "*.icls", SchemeRoles.EDITOR);
      case VSCODE -> new SchemeFormat("vscode", "*.json", SchemeRoles.EDITOR)::writeExtension;
      case ZED -> new SchemeFormat("zed", "*.json", SchemeRoles.EDITOR);
      case HELIX -> new SchemeFormat("helix", "*.toml", SchemeRoles.EDITOR);
      case VIM -> new SchemeFormat("vim", "colors/*.vim", SchemeRoles.EDITOR);
      case NEOVIM -> new SchemeFormat("neovim", "colors/*.lua", SchemeRoles.EDITOR);
      case GHOSTTY -> new SchemeFormat("ghostty", "*", SchemeRoles.TERMINAL);
      case WEZTERM -> new SchemeFormat("wezterm", "*.toml", SchemeRoles.TERMINAL);
      case KITTY -> new SchemeFormat("kitty", "*.conf", SchemeRoles.TERMINAL);
      case WARP -> new SchemeFormat("warp", "*.yaml", SchemeRoles.TERMINAL);
      case REPORT -> oneFile("html", any -> StyleGuide.write(solved, source.typeName()));
    };
  }

  private static ThemeWriter oneFile(String extension, Function<ProvenTheme<?>, String> text) {
    return theme -> Map.of(theme.name() + "." + extension, text.apply(theme));
  }
}
