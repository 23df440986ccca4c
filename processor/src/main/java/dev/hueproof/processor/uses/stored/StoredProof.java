package dev.hueproof.processor.uses.stored;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.format.DesktopFonts;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.summary.ThemeSummary;
import dev.hueproof.syntax.Term;
import dev.hueproof.token.ThemeMode;
import dev.hueproof.token.TokenTable;
import dev.hueproof.value.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the check of Java code needs of a solved theme, and its text form. A theme from a library is
 * thus judged by the colours that it was compiled with, and is not solved again.
 *
 * <p>After the header, the text has a line each for the modes, the usages of slots and the text
 * styles, with tabs between the fields. Then come the colour table and the {@link ThemeSummary}
 * that the runtime reads too, with an empty line between them.
 *
 * @param slotUsages those of the slots of every recipe
 * @param largeText whether a text style is large, for each one that is the same in every case
 */
public record StoredProof(Proof proof, List<Usage> slotUsages, Map<String, Boolean> largeText) {
  /** With a number after it, names each piece of the text in a tokens class. */
  public static final String CONSTANT = "checkedColors";

  private static final String HEADER = "hueproof-proof 1";

  private static final int LINES = 4;

  private record Mode(int ordinal, String modeName, Rgba modeBackground, boolean isHighContrastMode)
      implements ThemeMode {
    @Override
    public boolean isDarkMode() {
      return SolvedMode.isDark(modeBackground);
    }
  }

  /** The text for a theme. */
  public static String write(SolvedTheme theme) {
    StringBuilder out = new StringBuilder(HEADER).append("\nmodes");
    for (SolvedMode mode : theme.modes()) {
      out.append('\t').append(mode.modeName()).append('\t').append(mode.modeBackground().argb());
      out.append('\t').append(mode.isHighContrastMode());
    }
    Set<Usage> usages = EnumSet.noneOf(Usage.class);
    for (RecipeDefinition recipe : theme.recipes()) {
      usages.addAll(recipe.slots().values());
    }
    out.append("\nslots");
    for (Usage usage : usages) {
      out.append('\t').append(usage);
    }
    out.append("\nlarge");
    for (SolvedValue value : theme.values()) {
      Set<Boolean> answers = new HashSet<>();
      for (Term term : value.terms().toList()) {
        if (term.value() instanceof TextStyle style) {
          answers.add(Requirement.isLarge(style.size().px(), DesktopFonts.isBold(style)));
        }
      }
      if (answers.size() == 1) {
        out.append('\t').append(value.name()).append('\t').append(answers.contains(true));
      }
    }
    return out + "\n" + theme.colorTable() + "\n" + ThemeSummary.write(theme);
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IllegalArgumentException if the text is from a later release
   */
  public static StoredProof read(String text) {
    String[] lines = text.split("\n", LINES + 1);
    if (!lines[0].equals(HEADER)) {
      throw tooNew();
    }
    List<Mode> modes = new ArrayList<>();
    String[] fields = lines[1].split("\t", -1);
    for (int i = 1; i < fields.length; i += 3) {
      Rgba background = Rgba.fromArgb(Integer.parseInt(fields[i + 1]));
      modes.add(new Mode(modes.size(), fields[i], background, Boolean.parseBoolean(fields[i + 2])));
    }
    List<Usage> usages = new ArrayList<>();
    fields = lines[2].split("\t", -1);
    for (int i = 1; i < fields.length; i++) {
      usages.add(Usage.valueOf(fields[i]));
    }
    Map<String, Boolean> large = new HashMap<>();
    fields = lines[3].split("\t", -1);
    for (int i = 1; i < fields.length; i += 2) {
      large.put(fields[i], Boolean.valueOf(fields[i + 1]));
    }
    // A theme with no colour has an empty table.
    int end = ("\n" + lines[LINES]).indexOf("\n\n");
    TokenTable<Mode> table = new TokenTable<>("", "", lines[LINES].substring(0, end));
    ThemeSummary summary =
        ThemeSummary.read(lines[LINES].substring(end + 1)).orElseThrow(StoredProof::tooNew);
    return new StoredProof(summary.proof(table.colors(), modes), usages, large);
  }

  private static IllegalArgumentException tooNew() {
    return new IllegalArgumentException("a theme that a later Hueproof compiled");
  }
}
