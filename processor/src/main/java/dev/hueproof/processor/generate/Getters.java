package dev.hueproof.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.text.Names;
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
   * Past this many methods, colours come from an array. That reads worse, but compiles much faster
   * and takes one of the class's 65,535 constants for each method instead of four.
   */
  private static final int MOST_BY_NAME = 500;

  private static final ClassName RGBA = ClassName.get(Rgba.class);

  /**
   * @param index among the theme's colours, or -1 for another value
   */
  private record Getter(
      Member member, String token, int index, ClassName type, boolean primitive) {}

  private final List<Getter> getters = new ArrayList<>();
  private final Set<ClassName> types = new LinkedHashSet<>(List.of(RGBA));
  private final ClassNames names;

  Getters(SolvedTheme theme, ThemeType type, ClassNames names) {
    this.names = names;
    Set<String> done = new HashSet<>(type.unfit());
    for (int i = 0; i < theme.tokens().size(); i++) {
      SolvedToken token = theme.tokens().get(i);
      if (done.add(token.member().name())) {
        getters.add(new Getter(token.member(), token.name(), i, RGBA, false));
      }
    }
    for (SolvedValue token : theme.values()) {
      if (done.add(token.member().name())) {
        ClassName boxed = ClassName.get(token.member().type().javaType);
        getters.add(
            new Getter(token.member(), token.name(), -1, boxed, token.member().primitive()));
        if (!token.member().primitive()) {
          types.add(boxed);
        }
      }
    }
    types.add(names.tokens());
  }

  GeneratedClass addTo(TypeSpec.Builder modes) {
    if (getters.size() > MOST_BY_NAME) {
      modes.addField(
          FieldSpec.builder(Rgba[].class, "colors", Modifier.PRIVATE, Modifier.FINAL)
              .initializer("$T.table.colorsIn(ordinal())", names.tokens())
              .build());
      modes.addField(
          FieldSpec.builder(int.class, "upper", Modifier.PRIVATE)
              .addJavadoc("An index past a short would take a constant of its own.\n")
              .initializer("$L", Short.MAX_VALUE)
              .build());
    }
    return new GeneratedClass(modes.build(), List.copyOf(types), this::write);
  }

  private String write(Map<ClassName, String> spellings) {
    StringBuilder out = new StringBuilder();
    String tokens = spellings.get(names.tokens());
    for (Getter getter : getters) {
      out.append("\n  public ")
          .append(getter.primitive ? getter.type.unbox() : spellings.get(getter.type));
      out.append(' ').append(getter.member.name()).append("() { return ");
      if (getters.size() <= MOST_BY_NAME || getter.index < 0) {
        out.append(tokens).append('.').append(Names.constant(getter.token)).append(".in(this)");
      } else if (getter.index <= Short.MAX_VALUE) {
        out.append("colors[").append(getter.index).append(']');
      } else {
        out.append("colors[upper + ").append(getter.index - Short.MAX_VALUE).append(']');
      }
      out.append("; }\n");
    }
    return out.toString();
  }
}
