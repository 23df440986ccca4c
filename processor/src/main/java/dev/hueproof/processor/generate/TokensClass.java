package dev.hueproof.processor.generate;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes {@code AcmeTokens}. A class initialiser holds 64 KB of code, so a large theme's constants
 * are spread over a chain of superclasses, from which {@code AcmeTokens} inherits them.
 *
 * <p>The code has no lambda, inference or {@code +} on strings. Each wakes a part of javac that a
 * cold compile pays for.
 */
final class TokensClass {
  /** A colour takes 10 bytes of code, and another value about 21. */
  private static final int CONSTANTS_PER_CLASS = 2500;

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

      int start = i * CONSTANTS_PER_CLASS;
      Constants constants =
          new Constants(theme, names, start, Math.min(tokens, start + CONSTANTS_PER_CLASS));
      classes.add(
          constants.addTo(last ? withAccessors(part, theme, type, names) : asPart(part, names)));
      parent = name;
    }
    return classes;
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
                    "theme = $1T.<$2T>compiled($2T.values(), table, $3T.class.getResource($4S))",
                    ProvenTheme.class,
                    names.mode(),
                    names.tokens(),
                    "/" + type.storedSource())
                .endControlFlow()
                .addStatement("return theme")
                .build())
        .addMethod(
            accessor("css", ClassName.get(String.class), "the text of " + css)
                .addStatement("return $T.read(resource($S))", ProvenTheme.class, css)
                .build())
        .addMethod(resource(type, css, names))
        .build();
  }

  /** Only code in the theme's own module may look up its resources, so the runtime cannot. */
  private static MethodSpec resource(ThemeType type, String example, ClassNames names) {
    return MethodSpec.methodBuilder("resource")
        .addJavadoc("Finds a generated file, in a named module too.\n\n")
        .addJavadoc("@param fileName such as {@code $L}\n@return its location\n", example)
        .addModifiers(PUBLIC, STATIC)
        .returns(URL.class)
        .addParameter(String.class, "fileName")
        .addStatement(
            "$T url = $T.class.getResource($S.concat(fileName))",
            URL.class,
            names.tokens(),
            "/" + type.resourceFolder())
        .beginControlFlow("if (url == null)")
        .addStatement(
            "throw new $T($S.concat(fileName))",
            IllegalArgumentException.class,
            "no generated resource ")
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
