package dev.hueproof.processor.generate;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.hueproof.model.Member;
import dev.hueproof.model.Names;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.model.SolvedValue;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.DesignToken;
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

  /** A string constant holds 65,535 bytes, and a char takes up to three. */
  private static final int CHARS_PER_LITERAL = 20_000;

  private TokensClass() {}

  static List<TypeSpec> write(SolvedTheme theme, ThemeType type, ClassNames names) {
    List<FieldSpec> tokens = new ArrayList<>();
    theme.tokens().forEach(token -> tokens.add(constant(token, theme, names)));
    theme.values().forEach(token -> tokens.add(constant(token, theme, names)));
    int count = Math.max(1, (tokens.size() + CONSTANTS_PER_CLASS - 1) / CONSTANTS_PER_CLASS);
    List<TypeSpec> classes = new ArrayList<>();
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
      part.addFields(tokens.subList(start, Math.min(tokens.size(), start + CONSTANTS_PER_CLASS)));
      classes.add(last ? withAccessors(part, theme, type, names) : asPart(part, names));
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

  private static FieldSpec constant(SolvedToken token, SolvedTheme theme, ClassNames names) {
    return field(
            names.forModes(ColorToken.class),
            token.name(),
            token.member(),
            TokenJavadoc.of(token, theme))
        .initializer(
            "table.color($S, $S, $L)",
            theme.tableName(token.name()),
            token.hexes(),
            literal(String.join(" ", token.provenOn())))
        .build();
  }

  private static FieldSpec constant(SolvedValue token, SolvedTheme theme, ClassNames names) {
    ClassName value = ClassName.get(token.member().type().javaType);
    TypeName type =
        ParameterizedTypeName.get(ClassName.get(DesignToken.class), names.mode(), value);
    return field(type, token.name(), token.member(), TokenJavadoc.of(token, theme))
        .initializer(
            "table.value($S, $T.class, $L)",
            theme.tableName(token.name()),
            value,
            literal(token.encode(theme.variations())))
        .build();
  }

  private static FieldSpec.Builder field(TypeName type, String token, Member member, String doc) {
    FieldSpec.Builder field =
        FieldSpec.builder(type, Names.constant(token), PUBLIC, STATIC, FINAL).addJavadoc("$L", doc);
    String deprecation = member.deprecation();
    return deprecation == null
        ? field
        : field
            .addJavadoc(
                "\n@deprecated $L\n",
                deprecation.isEmpty()
                    ? "Its token file says so."
                    : TokenJavadoc.escape(deprecation))
            .addAnnotation(Deprecated.class);
  }

  private static CodeBlock literal(String text) {
    return text.length() <= CHARS_PER_LITERAL
        ? CodeBlock.of("$S", text)
        : CodeBlock.of(
            "$S.concat($L)",
            text.substring(0, CHARS_PER_LITERAL),
            literal(text.substring(CHARS_PER_LITERAL)));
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
    TypeName anyToken =
        ParameterizedTypeName.get(
            ClassName.get(DesignToken.class),
            names.mode(),
            WildcardTypeName.subtypeOf(Object.class));
    TypeName proven = names.forModes(ProvenTheme.class);
    String css = theme.name() + ".css";
    return tokens
        .addJavadoc("The tokens of {@link $T}.\n", names.theme())
        .addModifiers(FINAL)
        .addField(proven, "theme", PRIVATE, STATIC)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(
            accessor("all", listOf(anyToken), "every token")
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
