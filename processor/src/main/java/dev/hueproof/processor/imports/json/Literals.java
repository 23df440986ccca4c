package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import dev.hueproof.syntax.Term;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out references and sums as Tokens Studio does: the text of each target takes the place of
 * the reference, so a target may be any part of a value. One instance serves one mode.
 */
final class Literals {
  private static final int LONGEST = 2000;
  private static final Pattern COLOR_CALL = Pattern.compile("(?is)((?:rgb|hsl)a?)\\((.*)\\)");
  private static final Pattern ALPHA_CALL = Pattern.compile("(?s)alpha\\((.*), ([^,]*)\\)");

  /** A colour that CSS makes from others. */
  private static final Pattern DERIVED =
      Pattern.compile("(?is)(color-mix\\(|[a-z]+\\(\\s*from\\s).*\\)");

  private record Target(Selection file, Leaf leaf) {}

  private final Supplier<List<Selection>> files;

  /** By the import's prefix and the path, by the path alone, and by the name in the theme. */
  private final Map<List<String>, Target> targets = new HashMap<>();

  private final IdentityHashMap<Leaf, String> known = new IdentityHashMap<>();
  private final IdentityHashMap<Leaf, IllegalArgumentException> failed = new IdentityHashMap<>();
  private final Set<Leaf> open = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The files are asked for only if some value needs them. */
  Literals(Supplier<List<Selection>> files) {
    this.files = files;
  }

  /**
   * A text without references, and with its sums worked out.
   *
   * @param from the file that holds the text; a reference prefers a target with that file's prefix
   * @throws IllegalArgumentException if a target is missing or is no plain value
   */
  String of(String text, Selection from) {
    String plain =
        Term.REFERENCE
            .matcher(Selection.braced(text))
            .replaceAll(
                found -> {
                  Target target = target(found.group(1).strip(), from.prefix());
                  return Matcher.quoteReplacement(of(target.leaf, target.file));
                });
    if (plain.length() > LONGEST) {
      throw new IllegalArgumentException("its value has over " + LONGEST + " characters");
    }
    if (DERIVED.matcher(plain).matches()) {
      return ColorMix.parse(plain).toRgba().hex();
    }
    Matcher call = COLOR_CALL.matcher(plain);
    return call.matches()
        ? CssText.split(call.group(2), ',').stream()
            .map(Sums::workedOut)
            .collect(Collectors.joining(", ", call.group(1) + "(", ")"))
        : Sums.workedOut(plain);
  }

  /** A token's value as one text. A colour is in hex. */
  String of(Leaf leaf, Selection file) {
    String text = known.get(leaf);
    if (text != null) {
      return text;
    }
    IllegalArgumentException failure = failed.get(leaf);
    if (failure != null) {
      throw failure;
    }
    if (open.size() >= Limits.REFERENCE_DEPTH || !open.add(leaf)) {
      throw new IllegalArgumentException(
          "its references form a cycle, or are over " + Limits.REFERENCE_DEPTH + " deep");
    }
    try {
      text = workOut(leaf, file);
      known.put(leaf, text);
      return text;
    } catch (IllegalArgumentException e) {
      failed.put(leaf, e);
      throw e;
    } finally {
      open.remove(leaf);
    }
  }

  private String workOut(Leaf leaf, Selection file) {
    JsonNode value = JsonValues.mapTexts(file.value(leaf), (key, text) -> of(text, file));
    String plain = value.has("unit") ? JsonValues.quantity(value) : JsonValues.color(value);
    String text = TokenMembers.adjusted(plain, leaf.node(), each -> of(each, file));
    return ALPHA_CALL.matcher(text).matches() || TokenMembers.isColor(TextNode.valueOf(text))
        ? color(text).hex()
        : text;
  }

  /** Reads a CSS colour, which may stand in {@code alpha()}. */
  static Rgba color(String text) {
    Matcher call = ALPHA_CALL.matcher(text);
    return call.matches()
        ? color(call.group(1)).withAlpha(Sums.share(call.group(2)))
        : Rgba.parse(text);
  }

  private Target target(String reference, String prefix) {
    if (targets.isEmpty()) {
      files.get().forEach(this::add);
    }
    return Stream.of(reference, reference.replaceFirst("\\.\\$?value$", ""), reference + ".$root")
        .flatMap(path -> Stream.of(List.of("own", prefix, path), List.of("any", path)))
        .map(targets::get)
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> Optional.ofNullable(targets.get(List.of(Names.kebab(reference)))))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "it refers to " + reference + ", which is in no JSON file of the theme"));
  }

  private void add(Selection file) {
    for (Leaf leaf : file.leaves()) {
      Target target = new Target(file, leaf);
      targets.put(List.of("own", file.prefix(), leaf.name()), target);
      targets.merge(
          List.of("any", leaf.name()),
          target,
          (first, later) -> first.file.prefix().equals(file.prefix()) ? later : first);
      targets.put(List.of(Names.kebab(file.prefix() + "-" + leaf.name())), target);
    }
  }
}
