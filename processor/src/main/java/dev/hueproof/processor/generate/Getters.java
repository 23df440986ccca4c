package dev.hueproof.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.Member;
import dev.hueproof.model.Names;
import dev.hueproof.model.SolvedTheme;
import dev.hueproof.model.SolvedToken;
import dev.hueproof.model.SolvedValue;
import dev.hueproof.processor.read.ThemeType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the mode enum's method for each of the theme's, which returns its first token. */
final class Getters {
  /**
   * A class has 65,535 constants, and a method that names a field takes four. Past this many
   * methods, each finds its token by number and takes one.
   */
  private static final int MOST_BY_NAME = 12_000;

  private static final int THOUSAND = 1000;
  private static final ClassName OVERRIDE = ClassName.get(Override.class);
  private static final ClassName RGBA = ClassName.get(Rgba.class);

  /**
   * @param index among all the theme's tokens
   */
  private record Getter(
      Member member, String token, int index, ClassName type, boolean primitive) {}

  private final List<Getter> getters = new ArrayList<>();
  private final Set<ClassName> types = new LinkedHashSet<>(List.of(OVERRIDE, RGBA));
  private final ClassNames names;

  Getters(SolvedTheme theme, ThemeType type, ClassNames names) {
    this.names = names;
    Set<String> done = new HashSet<>(type.unfit());
    int index = 0;
    for (SolvedToken token : theme.tokens()) {
      if (done.add(token.member().name())) {
        getters.add(new Getter(token.member(), token.name(), index, RGBA, false));
      }
      index++;
    }
    for (SolvedValue token : theme.values()) {
      if (done.add(token.member().name())) {
        ClassName boxed = ClassName.get(token.member().type().javaType);
        getters.add(
            new Getter(token.member(), token.name(), index, boxed, token.member().primitive()));
        types.add(boxed);
      }
      index++;
    }
    types.add(names.tokens());
  }

  GeneratedClass addTo(TypeSpec.Builder modes) {
    if (getters.size() > MOST_BY_NAME) {
      modes.addField(
          FieldSpec.builder(
                  ParameterizedTypeName.get(ClassName.get(List.class), names.anyToken()),
                  "tokens",
                  Modifier.PRIVATE,
                  Modifier.STATIC,
                  Modifier.FINAL)
              .initializer("$T.all()", names.tokens())
              .build());
      modes.addMethod(
          MethodSpec.methodBuilder("token")
              .addModifiers(Modifier.PRIVATE)
              .returns(Object.class)
              .addParameter(int.class, "thousands")
              .addParameter(int.class, "rest")
              .addStatement("return tokens.get(thousands * $L + rest).in(this)", THOUSAND)
              .build());
    }
    return new GeneratedClass(modes.build(), List.copyOf(types), this::write);
  }

  private String write(Map<ClassName, String> spellings) {
    StringBuilder out = new StringBuilder();
    String opening = "\n  @" + spellings.get(OVERRIDE) + "\n  public ";
    String tokens = spellings.get(names.tokens());
    for (Getter getter : getters) {
      String type = spellings.get(getter.type);
      out.append(opening).append(getter.primitive ? getter.type.unbox() : type);
      out.append(' ').append(getter.member.name()).append("() {\n    return ");
      if (getters.size() > MOST_BY_NAME) {
        out.append(
            "("
                + type
                + ") token("
                + getter.index / THOUSAND
                + ", "
                + getter.index % THOUSAND
                + ")");
      } else {
        out.append(tokens).append('.').append(Names.constant(getter.token)).append(".in(this)");
      }
      out.append(";\n  }\n");
    }
    return out.toString();
  }
}
