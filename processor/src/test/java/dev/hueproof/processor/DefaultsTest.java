package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.hueproof.annotation.Condition;
import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Interaction;
import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Scrim;
import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Theme;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/**
 * The engine sees only stated attributes, so its defaults must be those that the annotations show.
 */
class DefaultsTest {
  private static String stated(Class<?> annotation, String given) {
    List<String> attributes = new ArrayList<>(given.isEmpty() ? List.of() : List.of(given));
    for (Method attribute : annotation.getDeclaredMethods()) {
      if (!given.contains(attribute.getName() + " =")) {
        attributes.add(attribute.getName() + " = " + literal(attribute.getDefaultValue()));
      }
    }
    return "@" + annotation.getSimpleName() + "(" + String.join(", ", attributes) + ") ";
  }

  private static String literal(Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.toString(numbers).replace('[', '{').replace(']', '}');
    }
    if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getSimpleName() + "." + constant;
    }
    return value instanceof Object[]
        ? "{}"
        : value instanceof String ? "\"" + value + "\"" : value.toString();
  }

  private static String css(BiFunction<Class<?>, String, String> write) throws IOException {
    return Build.of(
            write.apply(Theme.class, "")
                + write.apply(Mode.class, "name = \"m\", background = \"#eee\"")
                + write.apply(Interaction.class, "name = \"i\"")
                + write.apply(Condition.class, "name = \"c\"")
                + "interface T {"
                + write.apply(Palette.class, "value = {\"navy\", \"pink\"}")
                + "Rgba p();"
                + write.apply(Surface.class, "")
                + "Rgba s();"
                + write.apply(Container.class, "on = \"s\", color = \"p\", contrast = 2")
                + "Rgba b();"
                + write.apply(Content.class, "on = \"b\", interactions = \"i\", conditions = \"c\"")
                + "Rgba t();"
                + write.apply(Scrim.class, "")
                + "Rgba v(); }")
        .text("t.css");
  }

  @Test
  void statingEveryDefaultChangesNothing() throws IOException {
    assertThat(css(DefaultsTest::stated))
        .isEqualTo(css((type, given) -> "@" + type.getSimpleName() + "(" + given + ") "));
  }
}
