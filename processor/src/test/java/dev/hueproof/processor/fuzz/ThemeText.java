package dev.hueproof.processor.fuzz;

import dev.hueproof.annotation.Condition;
import dev.hueproof.annotation.Container;
import dev.hueproof.annotation.Content;
import dev.hueproof.annotation.Css;
import dev.hueproof.annotation.Density;
import dev.hueproof.annotation.Distinct;
import dev.hueproof.annotation.Group;
import dev.hueproof.annotation.Interaction;
import dev.hueproof.annotation.Media;
import dev.hueproof.annotation.Mode;
import dev.hueproof.annotation.Palette;
import dev.hueproof.annotation.Pin;
import dev.hueproof.annotation.Recipe;
import dev.hueproof.annotation.Scrim;
import dev.hueproof.annotation.Surface;
import dev.hueproof.annotation.Theme;
import dev.hueproof.annotation.Token;
import dev.hueproof.annotation.Waive;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.model.source.ThemeSource;
import dev.hueproof.syntax.ValueType;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a theme from loose text, and passes over whatever Java would not compile. A line is a
 * method's name and type, or an annotation: {@code @Content; on=page|card; contrast=7}.
 */
final class ThemeText {
  private static final List<Class<?>> ON_TYPE =
      List.of(
          Theme.class,
          Mode.class,
          Interaction.class,
          Condition.class,
          Distinct.class,
          Group.class,
          Media.class,
          Density.class,
          Css.class,
          Recipe.class);
  private static final List<Class<?>> ON_METHOD =
      List.of(
          Palette.class,
          Surface.class,
          Container.class,
          Content.class,
          Scrim.class,
          Token.class,
          Pin.class,
          Waive.class);

  private ThemeText() {}

  static ThemeSource read(String text) {
    List<Declaration> onType = new ArrayList<>();
    Map<String, MethodSource> methods = new LinkedHashMap<>();
    List<Declaration> current = onType;
    for (String line : text.split("\n")) {
      if (line.startsWith("@")) {
        annotation(line.substring(1), current == onType ? ON_TYPE : ON_METHOD, current);
      } else if (line.matches("[a-z]\\w{0,20}( [A-Z_]+)?")) {
        current = new ArrayList<>();
        String name = line.split(" ")[0];
        ValueType type =
            Stream.of(ValueType.values())
                .filter(each -> line.endsWith(" " + each))
                .findFirst()
                .orElse(ValueType.COLOR);
        methods.putIfAbsent(name, new MethodSource(name, type.javaType.getName(), "", current));
      }
    }
    if (onType.stream().noneMatch(each -> each.type().equals("Theme"))) {
      onType.add(new Declaration("Theme", Map.of()));
    }
    onType.sort(Comparator.comparing(each -> !each.type().equals("Theme")));
    methods
        .values()
        .forEach(
            method ->
                method.annotations().sort(Comparator.comparing(each -> !each.declaresKind())));
    return new ThemeSource("T", "", onType, List.copyOf(methods.values()));
  }

  private static void annotation(String line, List<Class<?>> allowed, List<Declaration> into) {
    String[] parts = line.split("; ", -1);
    for (Class<?> type : allowed) {
      boolean repeats =
          type.isAnnotationPresent(Repeatable.class)
              || into.stream().noneMatch(each -> each.type().equals(parts[0]));
      if (type.getSimpleName().equals(parts[0]) && repeats) {
        Map<String, List<String>> attributes = new HashMap<>();
        boolean complete = true;
        for (Method attribute : type.getDeclaredMethods()) {
          values(attribute, parts).ifPresent(values -> attributes.put(attribute.getName(), values));
          complete &=
              attribute.getDefaultValue() != null || attributes.containsKey(attribute.getName());
        }
        if (complete) {
          into.add(new Declaration(parts[0], attributes));
        }
      }
    }
  }

  private static Optional<List<String>> values(Method attribute, String[] parts) {
    Class<?> type = attribute.getReturnType();
    String start = attribute.getName() + "=";
    return Stream.of(parts)
        .filter(part -> part.startsWith(start))
        .map(part -> List.of(part.substring(start.length()).split(type.isArray() ? "\\|" : "\n")))
        .filter(
            values ->
                values.stream()
                    .allMatch(
                        value -> fits(value, type.isArray() ? type.getComponentType() : type)))
        .findFirst();
  }

  private static boolean fits(String value, Class<?> type) {
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants()).anyMatch(each -> each.toString().equals(value));
    }
    Map<Class<?>, String> forms =
        Map.of(
            boolean.class,
            "true|false",
            int.class,
            "-?\\d{1,9}",
            double.class,
            "-?\\d+(\\.\\d+)?|NaN|Infinity");
    return type == String.class || value.matches(forms.get(type));
  }
}
