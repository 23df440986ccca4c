package dev.hueproof.processor.generate;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.text.Names;
import dev.hueproof.token.ThemeMode;
import java.util.List;
import java.util.Map;

/** Writes {@code AcmeMode}: a constant for each mode, implementing the theme's interface. */
final class ModeEnum {
  /** The methods of {@link ThemeMode}, each backed by a field of its name. */
  private static final List<Map.Entry<String, Class<?>>> FACTS =
      List.of(
          Map.entry("modeName", String.class),
          Map.entry("modeBackground", Rgba.class),
          Map.entry("isDarkMode", boolean.class),
          Map.entry("isHighContrastMode", boolean.class));

  private ModeEnum() {}

  static GeneratedClass write(SolvedTheme theme, ThemeType type, ClassNames names) {
    TypeSpec.Builder modes =
        TypeSpec.enumBuilder(names.mode())
            .addJavadoc("The modes of {@link $T}. The first is the default.\n", names.theme())
            .addModifiers(names.visibility())
            .addSuperinterface(names.theme())
            .addSuperinterface(ThemeMode.class);
    for (SolvedMode mode : theme.modes()) {
      modes.addEnumConstant(Names.constant(mode.modeName()), constant(mode));
    }

    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    for (Map.Entry<String, Class<?>> fact : FACTS) {
      String name = fact.getKey();
      modes.addField(fact.getValue(), name, PRIVATE, FINAL);
      constructor.addParameter(fact.getValue(), name).addStatement("this.$1N = $1N", name);
      modes.addMethod(
          override(name, TypeName.get(fact.getValue())).addStatement("return $N", name).build());
    }
    modes.addMethod(constructor.build());

    return new Getters(theme, type, names).addTo(modes);
  }

  private static TypeSpec constant(SolvedMode mode) {
    Rgba background = mode.modeBackground();
    return TypeSpec.anonymousClassBuilder(
            "$S, $T.fromArgb(0x$L), $L, $L",
            mode.modeName(),
            Rgba.class,
            Integer.toHexString(background.argb()),
            mode.isDarkMode(),
            mode.isHighContrastMode())
        .addJavadoc("On $L, proven to WCAG 2.2 $L.\n", background.hex(), mode.definition().level())
        .build();
  }

  static MethodSpec.Builder override(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(returns);
  }
}
