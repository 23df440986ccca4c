package dev.hueproof.processor.export;

import dev.hueproof.annotation.Format;
import dev.hueproof.format.AuraFormat;
import dev.hueproof.format.BootstrapFormat;
import dev.hueproof.format.FlatLafFormat;
import dev.hueproof.format.JavaFxFormat;
import dev.hueproof.format.ThemeWriter;
import dev.hueproof.format.VaadinFormat;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.processor.export.code.AndroidFormat;
import dev.hueproof.processor.export.code.ComposeFormat;
import dev.hueproof.processor.export.code.SwiftFormat;
import dev.hueproof.processor.export.code.TypeScriptFormat;
import dev.hueproof.processor.export.dtcg.FigmaFormat;
import dev.hueproof.processor.export.editor.SchemeFormat;
import dev.hueproof.processor.export.report.StyleGuide;
import dev.hueproof.processor.export.web.LibraryFormat;
import dev.hueproof.processor.export.web.PandaFormat;
import dev.hueproof.processor.export.web.ScssFormat;
import dev.hueproof.processor.export.web.TailwindFormat;
import dev.hueproof.theme.ProvenTheme;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Writes a theme in any built-in format. A new one needs a {@link Format} constant and a line here.
 */
public final class Formats {
  private Formats() {}

  /**
   * The files of one format, in the order of their paths.
   *
   * @throws dev.hueproof.format.FormatException if the theme lacks a role or a pair that it needs
   */
  public static List<OutputFile> write(Format format, ThemeSource source, SolvedTheme solved) {
    return write(format, source, solved, ProvenTheme.of(source, solved));
  }

  /** Takes the {@link ProvenTheme} too, so that several formats can share one. */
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
      case VAADIN -> oneFile("vaadin.css", VaadinFormat::write);
      case AURA -> oneFile("aura.css", AuraFormat::write);
      case TAILWIND -> oneFile("tailwind.css", TailwindFormat::theme);
      case TAILWIND_3 -> oneFile("tailwind.cjs", TailwindFormat::preset);
      case SHADCN -> new LibraryFormat("shadcn");
      case PRELINE -> new LibraryFormat("preline");
      case RADIX -> new LibraryFormat("radix");
      case PANDA -> oneFile("panda.mjs", PandaFormat::write);
      case NUXT_UI -> new LibraryFormat("nuxt-ui");
      case PRIMEVUE -> new LibraryFormat("primevue");
      case RESHAPED -> new LibraryFormat("reshaped");
      case EVA -> new LibraryFormat("eva");
      case TEMPLATICAL -> new LibraryFormat("templatical");
      case BOOTSTRAP -> oneFile("bootstrap.css", BootstrapFormat::write);
      case SCSS -> oneFile("scss", ScssFormat::write);
      case TYPESCRIPT -> oneFile("ts", TypeScriptFormat::write);
      case ANDROID -> AndroidFormat::write;
      case COMPOSE -> oneFile("compose.kt", ComposeFormat::write);
      case SWIFT -> oneFile("swift", SwiftFormat::write);
      case FIGMA -> ThemeWriter.perMode("figma.json", FigmaFormat::write);
      case INTELLIJ -> SchemeFormat.editor("intellij", "{{scheme.id}}.icls");
      case VSCODE -> SchemeFormat.editor("vscode", "{{scheme.id}}.json")::writeExtension;
      case ZED -> SchemeFormat.editor("zed", "{{scheme.id}}.json");
      case HELIX -> SchemeFormat.editor("helix", "{{scheme.id}}.toml");
      case VIM -> SchemeFormat.editor("vim", "colors/{{scheme.id}}.vim");
      case NEOVIM -> SchemeFormat.editor("neovim", "colors/{{scheme.id}}.lua");
      case GHOSTTY -> SchemeFormat.terminal("ghostty", "{{scheme.id}}");
      case WEZTERM -> SchemeFormat.terminal("wezterm", "{{scheme.id}}.toml");
      case KITTY -> SchemeFormat.terminal("kitty", "{{scheme.id}}.conf");
      case WARP -> SchemeFormat.terminal("warp", "{{scheme.id}}.yaml");
      case REPORT -> oneFile("html", any -> StyleGuide.write(solved, source.typeName()));
    };
  }

  private static ThemeWriter oneFile(String extension, Function<ProvenTheme<?>, String> text) {
    return theme -> Map.of(theme.name() + "." + extension, text.apply(theme));
  }
}
