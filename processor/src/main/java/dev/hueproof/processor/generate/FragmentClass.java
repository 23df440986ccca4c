package dev.hueproof.processor.generate;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.processor.read.ReadFragment;
import dev.hueproof.theme.ThemeFragment;
import java.util.List;

/** Writes {@code SaleFragment}, which hands a fragment to the runtime. */
final class FragmentClass {
  private FragmentClass() {}

  static TypeSpec write(ReadFragment fragment, List<String> themes) {
    ClassNames names = ClassNames.of(fragment.type());
    ClassName self = names.sibling("Fragment");
    CodeBlock create =
        CodeBlock.of(
            "$T.compiled($S, $S, $T.of($L), theme -> $T.class.getResource($S + theme + $S))",
            ThemeFragment.class,
            fragment.name(),
            fragment.selector(),
            List.class,
            themes.stream()
                .map(theme -> CodeBlock.of("$S", theme))
                .collect(CodeBlock.joining(", ")),
            self,
            "/" + fragment.type().storedStem() + ".",
            ".hueproof");
    return TypeSpec.classBuilder(self)
        .addJavadoc(
            "The overrides of {@code $L}, for one part of a window or a page.\n",
            fragment.type().simpleName())
        .addModifiers(names.visibility())
        .addModifiers(FINAL)
        .addField(
            FieldSpec.builder(ThemeFragment.class, "fragment", PRIVATE, STATIC, FINAL)
                .initializer(create)
                .build())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(
            MethodSpec.methodBuilder("get")
                .addJavadoc("{@return the fragment}\n")
                .addModifiers(PUBLIC, STATIC)
                .returns(ThemeFragment.class)
                .addStatement("return fragment")
                .build())
        .build();
  }
}
