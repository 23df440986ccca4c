package dev.hueproof.processor.generate;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.text.Names;
import dev.hueproof.token.Variation;
import java.util.List;

/** Writes {@code AcmeVariation}: a constant for each media query and density. */
final class VariationEnum {
  private VariationEnum() {}

  static TypeSpec write(Variations variations, ClassNames names) {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(names.sibling("Variation"))
            .addJavadoc("The media queries and densities of {@link $T}.\n", names.theme())
            .addModifiers(names.visibility())
            .addSuperinterface(names.forModes(Variation.class));
    for (Variations.Named each : variations.entries()) {
      type.addEnumConstant(
          Names.constant(each.name()),
          TypeSpec.anonymousClassBuilder("$S, $S", each.name(), each.query())
              .addJavadoc(
                  "$L\n",
                  each.query().isEmpty()
                      ? "A density."
                      : "Holds under " + TokenJavadoc.escape(each.query()) + ".")
              .build());
    }
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
    for (String fact : List.of("variationName", "query")) {
      type.addField(String.class, fact, PRIVATE, FINAL);
      constructor.addParameter(String.class, fact).addStatement("this.$1N = $1N", fact);
      type.addMethod(
          ModeEnum.override(fact, ClassName.get(String.class))
              .addStatement("return $N", fact)
              .build());
    }
    return type.addMethod(constructor.build()).build();
  }
}
