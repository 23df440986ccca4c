package dev.hueproof.processor.generate;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.model.definition.RecipeDefinition;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.text.Names;
import dev.hueproof.token.RecipeTable;
import dev.hueproof.token.SlotStyle;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes {@code AcmeButton}: an immutable choice of options, with an enum for each variant. */
final class RecipeClass {
  private RecipeClass() {}

  static TypeSpec write(RecipeDefinition recipe, SolvedTheme theme, ClassNames names) {
    ClassName self = names.sibling(Names.type(recipe.name()));
    TypeName table = names.forModes(RecipeTable.class);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(self)
            .addJavadoc(
                "The recipe $L of {@link $T}, with an option for each variant.\n",
                recipe.name(),
                names.theme())
            .addModifiers(names.visibility())
            .addModifiers(FINAL)
            .addField(
                FieldSpec.builder(self, "DEFAULT", PUBLIC, STATIC, FINAL)
                    .addJavadoc("Every variant at its default.\n")
                    .initializer("new $T($L)", self, table(recipe, theme, names))
                    .build())
            .addField(table, "table", PRIVATE, FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PRIVATE)
                    .addParameter(table, "table")
                    .addStatement("this.table = table")
                    .build());
    recipe
        .variants()
        .forEach(
            (variant, options) -> {
              ClassName choice = self.nestedClass(Names.type(variant));
              type.addType(choices(choice, "The options of " + variant + ".", options));
              type.addMethod(
                  method("with", self, "the same choice with another " + variant)
                      .addJavadoc("\n@param option the new one\n")
                      .addParameter(choice, "option")
                      .addStatement("return new $T(table.with($S, option.id))", self, variant)
                      .build());
            });
    ClassName slot = self.nestedClass("Slot");
    TypeName style = names.forModes(SlotStyle.class);
    return type.addType(choices(slot, "The parts of the component.", recipe.slots().keySet()))
        .addMethod(
            method("root", style, "the style of the outermost part")
                .addStatement("return slot($T.ROOT)", slot)
                .build())
        .addMethod(
            method("slot", style, "the style of a part")
                .addJavadoc("\n@param slot the part\n")
                .addParameter(slot, "slot")
                .addStatement("return table.slot(slot.id)")
                .build())
        .build();
  }

  private static CodeBlock table(RecipeDefinition recipe, SolvedTheme theme, ClassNames names) {
    CodeBlock.Builder call =
        CodeBlock.builder()
            .add(
                "$T.of($S, $T.theme()::find, $S",
                RecipeTable.class,
                theme.definition().classPrefix() + recipe.name(),
                names.tokens(),
                pairs(recipe.variants(), options -> options.get(0)));
    for (RecipeDefinition.Rule rule : recipe.rules()) {
      call.add(
          ",\n$S",
          rule.slot()
              + "\t"
              + pairs(rule.when(), option -> option)
              + "\t"
              + pairs(rule.style(), RecipeDefinition::tokenOf));
    }
    return call.add(")").build();
  }

  private static <V> String pairs(Map<String, V> map, Function<V, String> text) {
    return map.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + text.apply(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static TypeSpec choices(ClassName name, String doc, Collection<String> ids) {
    TypeSpec.Builder type = TypeSpec.enumBuilder(name).addJavadoc("$L\n", doc).addModifiers(PUBLIC);
    for (String id : ids) {
      type.addEnumConstant(
          Names.constant(id),
          TypeSpec.anonymousClassBuilder("$S", id).addJavadoc("$L.\n", Names.words(id)).build());
    }
    return type.addField(String.class, "id", PRIVATE, FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(String.class, "id")
                .addStatement("this.id = id")
                .build())
        .build();
  }

  private static MethodSpec.Builder method(String name, TypeName returns, String what) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("{@return $L}\n", what)
        .addModifiers(PUBLIC)
        .returns(returns);
  }
}
