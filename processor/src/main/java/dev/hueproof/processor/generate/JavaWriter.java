package dev.hueproof.processor.generate;

import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.read.ReadFragment;
import dev.hueproof.processor.read.ThemeType;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a theme's classes.
 *
 * <p>They carry no {@code @Generated}: it draws a warning under {@code -Xlint:all}, and does not
 * compile in a module that does not read {@code java.compiler}.
 */
public final class JavaWriter {
  private JavaWriter() {}

  /**
   * The mode enum, the tokens class with any parts of it, the variations and the recipes.
   *
   * @param checked the stored proof of a theme whose uses are checked; otherwise empty
   */
  public static List<JavaSource> write(SolvedTheme theme, ThemeType type, String checked) {
    List<JavaSource> sources = new ArrayList<>();
    sources.add(ModeEnum.write(theme, type));
    sources.addAll(TokensClass.write(theme, type, checked));
    if (!theme.variations().entries().isEmpty()) {
      sources.add(VariationEnum.write(theme.variations(), type));
    }
    for (RecipeDefinition recipe : theme.recipes()) {
      sources.add(RecipeClass.write(recipe, theme, type));
    }
    return sources;
  }

  /** The class of a fragment that applies to the themes with these names. */
  public static JavaSource fragment(ReadFragment fragment, List<String> themes) {
    return FragmentClass.write(fragment, themes);
  }
}
