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

  /** The mode enum, the tokens class with any parts of it, the variations and the recipes. */
  public static List<JavaSource> write(SolvedTheme theme, ThemeType type) {
    ClassNames names = ClassNames.of(type);
    List<JavaSource> sources =
        new ArrayList<>(List.of(ModeEnum.write(theme, type, names).toSource(type)));
    for (GeneratedClass part : TokensClass.write(theme, type, names)) {
      sources.add(part.toSource(type));
    }
    if (!theme.variations().entries().isEmpty()) {
      sources.add(GeneratedClass.of(VariationEnum.write(theme.variations(), names)).toSource(type));
    }
    for (RecipeDefinition recipe : theme.recipes()) {
      sources.add(GeneratedClass.of(RecipeClass.write(recipe, theme, names)).toSource(type));
    }
    return sources;
  }

  /** The class of a fragment that applies to the themes with these names. */
  public static JavaSource fragment(ReadFragment fragment, List<String> themes) {
    return GeneratedClass.of(FragmentClass.write(fragment, themes)).toSource(fragment.type());
  }
}
