package com.example.email;

import dev.hueproof.theme.ActiveTheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Content rendered in one mode of a theme, with what its author should know about it. */
record Newsletter(
    String subject, String web, String email, List<String> warnings, List<String> droppedCss) {

  private record Filled(Block block, Map<String, Object> values) {}

  /**
   * Renders an object that holds the page's fields and {@code blocks}.
   *
   * @throws Refusal listing every value at fault, or naming a template at fault
   */
  static Newsletter render(Map<?, ?> content, List<Block> kinds, ActiveTheme theme) {
    Place root = Place.root(theme);
    Map<String, Object> page = Blocks.PAGE.read(without("blocks", content), root);
    List<Filled> blocks = read(content.get("blocks"), kinds, root.at("blocks"));
    if (!root.errors().isEmpty()) {
      throw new Refusal(String.join("\n", root.errors()));
    }
    page.put("mode", theme.mode().modeName());
    page.put("scheme", theme.mode().isDarkMode() ? "dark" : "light");
    return new Newsletter(
        page.get("subject").toString(),
        assemble(page, blocks, (block, values) -> web(block, values, theme)),
        assemble(page, blocks, (block, values) -> email(block, values, theme)),
        List.copyOf(root.warnings()),
        droppedCss(page, blocks, theme));
  }

  private static List<Filled> read(@Nullable Object given, List<Block> kinds, Place place) {
    if (!(given instanceof List<?> items) || items.isEmpty()) {
      place.error(Field.expected("a list of one or more blocks", given).getMessage());
      return List.of();
    }
    List<String> types = kinds.stream().map(Block::type).toList();
    List<Filled> blocks = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Map<?, ?> item = items.get(i) instanceof Map<?, ?> object ? object : Map.of();
      try {
        Block block = kinds.get(types.indexOf(Field.oneOf(types, item.get("type"))));
        blocks.add(new Filled(block, block.read(without("type", item), place.at(i))));
      } catch (Refusal e) {
        place.at(i).error(e.getMessage());
      }
    }
    return blocks;
  }

  private static String assemble(
      Map<String, Object> page,
      List<Filled> blocks,
      BiFunction<Block, Map<String, Object>, String> render) {
    StringBuilder content = new StringBuilder();
    blocks.forEach(filled -> content.append(render.apply(filled.block(), filled.values())));
    return render.apply(Blocks.PAGE, around(content.toString(), page));
  }

  private static String web(Block block, Map<String, Object> values, ActiveTheme theme) {
    block
        .web()
        .inlined(theme); // The web keeps its variables, but an unknown one is still an error.
    return block.web().render(values);
  }

  private static String email(Block block, Map<String, Object> values, ActiveTheme theme) {
    return block.email().inlined(theme).render(values);
  }

  /** Each template is looked at alone, so that a finding names the file to change. */
  private static List<String> droppedCss(
      Map<String, Object> page, List<Filled> blocks, ActiveTheme theme) {
    return Stream.concat(Stream.of(new Filled(Blocks.PAGE, around("", page))), blocks.stream())
        .flatMap(
            filled ->
                DroppedCss.in(email(filled.block(), filled.values(), theme)).stream()
                    .map(finding -> filled.block().email().name() + ": " + finding))
        .distinct()
        .toList();
  }

  private static Map<String, Object> around(String content, Map<String, Object> page) {
    Map<String, Object> values = new LinkedHashMap<>(page);
    values.put("content", new Template.Markup(content));
    return values;
  }

  private static Map<?, ?> without(String key, Map<?, ?> object) {
    Map<?, ?> rest = new LinkedHashMap<>(object);
    rest.remove(key);
    return rest;
  }
}
