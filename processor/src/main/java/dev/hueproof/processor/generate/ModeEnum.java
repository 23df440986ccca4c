package dev.hueproof.processor.generate;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.token.ThemeMode;
import java.util.Map;

/** Writes {@code AcmeMode}: a constant for each mode, implementing the theme's interface. */
final class ModeEnum {
  private static final String ENUM =
      """
      /**
       * The modes of {@link {{theme}}}. The first is the default.
       */
      {{public}}enum {{class}} implements {{theme}}, {{ThemeMode}} {
      {{constants}};

        private final {{String}} modeName;

        private final {{Rgba}} modeBackground;

        private final boolean isDarkMode;

        private final boolean isHighContrastMode;
      {{getter-fields}}
        {{class}}({{String}} modeName, {{Rgba}} modeBackground, boolean isDarkMode, \
      boolean isHighContrastMode) {
          this.modeName = modeName;
          this.modeBackground = modeBackground;
          this.isDarkMode = isDarkMode;
          this.isHighContrastMode = isHighContrastMode;
        }

        @{{Override}}
        public {{String}} modeName() {
          return modeName;
        }

        @{{Override}}
        public {{Rgba}} modeBackground() {
          return modeBackground;
        }

        @{{Override}}
        public boolean isDarkMode() {
          return isDarkMode;
        }

        @{{Override}}
        public boolean isHighContrastMode() {
          return isHighContrastMode;
        }
      {{getters}}}
      """;

  private ModeEnum() {}

  static JavaSource write(SolvedTheme theme, ThemeType type) {
    SourceFile file = SourceFile.mentioningTheme(type, "Mode");
    EnumConstants constants = new EnumConstants("  ");
    for (SolvedMode mode : theme.modes()) {
      Rgba background = mode.modeBackground();
      constants.add(
          mode.modeName(),
          "On " + background.hex() + ", proven to WCAG 2.2 " + mode.definition().level() + ".",
          StringLiterals.of(mode.modeName()),
          file.spell(Rgba.class) + ".fromArgb(0x" + Integer.toHexString(background.argb()) + ")",
          Boolean.toString(mode.isDarkMode()),
          Boolean.toString(mode.isHighContrastMode()));
    }
    ModeGetters getters = new ModeGetters(theme, type, file);
    Map<String, String> values =
        Map.of(
            "constants", constants.text(),
            "getter-fields", getters.fields(),
            "getters", getters.methods());
    return file.finish(
        file.fill(ENUM, values, ThemeMode.class, String.class, Rgba.class, Override.class));
  }
}
