package dev.hueproof.processor.generate;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.TokenTable;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes {@code AcmeTokens}. A class initialiser holds 64 KB of code, so a large theme's constants
 * are spread over a chain of superclasses, from which {@code AcmeTokens} inherits them.
 */
final class TokensClass {
  /** Each constant takes 18 bytes of code. */
  private static final int CONSTANTS_PER_CLASS = 3000;

  private TokensClass() {}

  static List<GeneratedClass> write(SolvedTheme theme, ThemeType type, ClassNames names) {
    int tokens = theme.tokens().size() + theme.values().size();
    int count = Math.max(1, (tokens + CONSTANTS_PER_CLASS - 1) / CONSTANTS_PER_CLASS);
    List<GeneratedClass> classes = new ArrayList<>();
    ClassName parent = ClassName.OBJECT;
    for (int i = 0; i < count; i++) {
      boolean last = i == count - 1;
      ClassName name =
          last
              ? names.tokens()
              : names.tokens().peerClass(names.tokens().simpleName() + "Part" + (i + 1));
      TypeSpec.Builder part =
          TypeSpec.classBuilder(name).addModifiers(names.visibility()).superclass(parent);
      if (i == 0) {
        part.addField(table(theme, names, count > 1));
      }
      int start = i * CONSTANTS_PER_CLASS;
      Constants constants =
          new Constants(theme, names, start, Math.min(tokens, start + CONSTANTS_PER_CLASS));
      classes.add(
          constants.addTo(last ? withAccessors(part, theme, type, names) : asPart(part, names)));
      parent = name;
    }
    return classes;
  }

  /** Its lower-case name cannot be a token's. */
  private static FieldSpec table(SolvedTheme theme, ClassNames names, boolean shared) {
    FieldSpec.Builder table =
        FieldSpec.builder(names.forModes(TokenTable.class), "table", STATIC, FINAL);
    String prefix = theme.definition().cssPrefix();
    String function = theme.definition().css().colorFunction();
    return shared
        ? table
            .initializer(
                "new $T<>($S, $S, $T::all)", TokenTable.class, prefix, function, names.tokens())
            .build()
        : table
            .addModifiers(PRIVATE)
            .initializer("new $T<>($S, $S)", TokenTable.class, prefix, function)
            .build();
  }

  private static TypeSpec asPart(TypeSpec.Builder part, ClassNames names) {
    return part.addJavadoc(
            "Holds some constants of {@link $T}. Refer to them through that class.\n",
            names.tokens())
        .addModifiers(ABSTRACT)
        .addMethod(MethodSpec.constructorBuilder().build())
        .build();
  }

  private static TypeSpec withAccessors(
      TypeSpec.Builder tokens, SolvedTheme theme, ThemeType type, ClassNames names) {

    TypeName proven = names.forModes(ProvenTheme.class);
    String css = theme.name() + ".css";
    return tokens
        .addJavadoc("The tokens of {@link $T}.\n", names.theme())
        .addModifiers(FINAL)
        .addField(proven, "theme", PRIVATE, STATIC)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(
            accessor("all", listOf(names.anyToken()), "every token")
                .addStatement("return table.all()")
                .build())
        .addMethod(
            accessor("colors", listOf(names.forModes(ColorToken.class)), "every colour token")
                .addStatement("return table.colors()")
                .build())
        .addMethod(
            accessor(
                    "theme",
                    proven,
                    "the theme as an object, to list, switch to or solve for other colours")
                .addModifiers(SYNCHRONIZED)
                .beginControlFlow("if (theme == null)")
                .addStatement(
                    "theme = $T.compiled($T.of($T.values()), table, () -> find($S))",
                    ProvenTheme.class,
                    List.class,
                    names.mode(),
                    "/" + type.storedSource())
                .endControlFlow()
                .addStatement("return theme")
                .build())
        .addMethod(
            accessor("css", ClassName.get(String.class), "the text of " + css)
                .addStatement("return $T.read(resource($S))", ProvenTheme.class, css)
                .build())
        .addMethod(resource(type, css))
        .addMethod(find(names))
        .build();
  }

  private static MethodSpec resource(ThemeType type, String example) {
    return MethodSpec.methodBuilder("resource")
        .addJavadoc("Finds a generated file, in a named module too.\n\n")
        .addJavadoc("@param fileName such as {@code $L}\n@return its location\n", example)
        .addModifiers(PUBLIC, STATIC)
        .returns(URL.class)
        .addParameter(String.class, "fileName")
        .addStatement("return find($S + fileName)", "/" + type.resourceFolder())
        .build();
  }

  /** Only code in the theme's own module may look up its resources, so the runtime cannot. */
  private static MethodSpec find(ClassNames names) {
    return MethodSpec.methodBuilder("find")
        .addModifiers(PRIVATE, STATIC)
        .returns(URL.class)
        .addParameter(String.class, "path")
        .addStatement("$T url = $T.class.getResource(path)", URL.class, names.tokens())
        .beginControlFlow("if (url == null)")
        .addStatement(
            "throw new $T($S + path)", IllegalArgumentException.class, "no generated resource ")
        .endControlFlow()
        .addStatement("return url")
        .build();
  }

  private static MethodSpec.Builder accessor(String name, TypeName returns, String what) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("{@return $L}\n", what)
        .addModifiers(PUBLIC, STATIC)
        .returns(returns);
  }

  private static TypeName listOf(TypeName element) {
    return ParameterizedTypeName.get(ClassName.get(List.class), element);
  }
}
