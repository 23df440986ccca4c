package dev.hueproof.summary;

import dev.hueproof.annotation.Level;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.SolvedColor;
import dev.hueproof.model.solved.JudgedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The text from which a compiled theme gives its name and its proof. Its tokens class holds the
 * text, so that an application starts without the engine.
 *
 * <p>After the header come a line each for the name, the title, the description and the modes'
 * levels. Then each colour has a line, in the order of the token table, with its {@link
 * SummaryFields} between semicolons. A line ends where its remaining fields equal those of the
 * colour before it, which leaves javac little to read.
 */
public final class ThemeSummary {
  private static final String HEADER = "hueproof-summary 1\n";
  private static final int OUTLINE_LINES = 4;

  private record Mode(int ordinal, String modeName, Level level) implements JudgedMode {}

  /** The lines of the outline, and then those of all the colours as one. */
  private final String[] parts;

  private ThemeSummary(String text) {
    this.parts = text.substring(HEADER.length()).split("\n", OUTLINE_LINES + 1);
  }

  /** The text for a theme. */
  public static String write(SolvedTheme theme) {
    ThemeOutline outline = ThemeOutline.of(theme.definition());
    StringBuilder out = new StringBuilder(HEADER);
    for (String text : List.of(outline.name(), outline.title(), outline.description())) {
      out.append(text.replace("%", "%25").replace("\n", "%0A")).append('\n');
    }
    String separator = "";
    for (Level level : outline.levels()) {
      out.append(separator).append(level);
      separator = " ";
    }
    out.append('\n');
    String[] before = new String[SummaryFields.COUNT];
    for (SolvedToken token : theme.tokens()) {
      String[] fields = SummaryFields.of(new SolvedColor(token));
      int count = fields.length;
      while (count > 1 && fields[count - 1].equals(before[count - 1])) {
        count--;
      }
      for (int i = 0; i < count; i++) {
        out.append(fields[i]).append(i + 1 < count ? ';' : '\n');
      }
      before = fields;
    }
    return out.toString();
  }

  /** Empty for any text but that of {@link #write}, such as a later release's. */
  public static Optional<ThemeSummary> read(String text) {
    return text.startsWith(HEADER) ? Optional.of(new ThemeSummary(text)) : Optional.empty();
  }

  public ThemeOutline outline() {
    List<Level> levels = new ArrayList<>();
    for (String level : parts[3].split(" ", -1)) {
      levels.add(Level.valueOf(level));
    }
    return new ThemeOutline(plain(parts[0]), plain(parts[1]), plain(parts[2]), List.copyOf(levels));
  }

  private static String plain(String line) {
    return line.replace("%0A", "\n").replace("%25", "%");
  }

  /** Joins each of the theme's compiled colours with its line. */
  public <M extends ThemeMode> List<SummarizedColor<M>> colors(
      List<ColorToken<M>> tokens, List<M> modes) {
    String[] lines = parts[OUTLINE_LINES].split("\n", -1);
    Map<String, SummarizedColor<M>> byName = new HashMap<>();
    List<SummarizedColor<M>> colors = new ArrayList<>();
    String[] fields = new String[SummaryFields.COUNT];
    for (ColorToken<M> token : tokens) {
      String[] stated = lines[colors.size()].split(";", -1);
      fields = fields.clone();
      System.arraycopy(stated, 0, fields, 0, stated.length);
      SummarizedColor<M> color = new SummarizedColor<>(token, modes, fields, byName);
      byName.put(token.name(), color);
      colors.add(color);
    }
    return colors;
  }

  /** A proof that judges as that of the solved theme does. */
  public <M extends ThemeMode> Proof proof(List<ColorToken<M>> tokens, List<M> modes) {
    List<Level> levels = outline().levels();
    List<Mode> judged = new ArrayList<>();
    for (M mode : modes) {
      judged.add(new Mode(mode.ordinal(), mode.modeName(), levels.get(mode.ordinal())));
    }
    return new Proof(judged, colors(tokens, modes));
  }
}
