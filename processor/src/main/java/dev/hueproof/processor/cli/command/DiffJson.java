package dev.hueproof.processor.cli.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.processor.cli.terminal.VerdictFormat;
import dev.hueproof.processor.diff.PairChange;
import dev.hueproof.processor.diff.PartChange;
import dev.hueproof.processor.diff.ShippedPair;
import dev.hueproof.processor.diff.ShippedToken;
import dev.hueproof.processor.diff.ThemeDiff;
import dev.hueproof.processor.diff.ValueChange;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gives a comparison to programs, with no change left out. */
final class DiffJson {
  private DiffJson() {}

  static void describe(List<ThemeDiff> themes, ObjectNode json) {
    list(json, "themes", themes, DiffJson::theme);
  }

  private static void theme(ThemeDiff theme, ObjectNode json) {
    json.put("name", theme.name()).put("removesName", theme.removesName());
    theme.modes().forEach(json.putArray("modes")::add);
    list(json, "removed", theme.removed(), DiffJson::token);
    list(json, "added", theme.added(), DiffJson::token);
    list(json, "changed", theme.changed(), DiffJson::value);
    list(
        json,
        "cssNames",
        theme.cssNames(),
        (name, row) ->
            row.put("token", name.token()).put("old", name.before()).put("new", name.after()));
    list(json, "pairs", theme.pairs(), DiffJson::pair);
    list(json, "other", theme.parts(), DiffJson::part);
  }

  private static void token(ShippedToken token, ObjectNode json) {
    ObjectNode values =
        json.put("token", token.name()).put("cssName", token.cssName()).putObject("values");
    token.cases().keySet().forEach(mode -> values.put(mode, token.value(mode, List.of())));
  }

  private static void value(ValueChange change, ObjectNode json) {
    json.put("token", change.token()).put("mode", change.mode());
    change.when().forEach(json.putArray("when")::add);
    json.put("old", change.before()).put("new", change.after()).putNull("distance");
    change.distance().ifPresent(distance -> json.put("distance", VerdictFormat.cut(distance)));
  }

  private static void pair(PairChange change, ObjectNode json) {
    json.put("change", ArgumentParsers.spell(change.kind()))
        .put("mode", change.key().mode())
        .put("foreground", change.key().foreground())
        .put("background", change.key().background());
    measured(json, "old", change.before());
    measured(json, "new", change.after());
  }

  private static void measured(ObjectNode json, String name, @Nullable ShippedPair pair) {
    if (pair == null) {
      json.putNull(name);
      return;
    }
    json.putObject(name)
        .put("usage", ArgumentParsers.spell(pair.usage()))
        .put("ratio", VerdictFormat.cut(pair.ratio()))
        .put("lc", VerdictFormat.cut(pair.lc()))
        .put("requiredRatio", VerdictFormat.cut(pair.required().ratio()))
        .put("requiredLc", VerdictFormat.cut(pair.required().lc()))
        .put("margin", VerdictFormat.cut(pair.margin()))
        .put("waiver", pair.waiver());
  }

  private static void part(PartChange change, ObjectNode json) {
    json.put("kind", ArgumentParsers.spell(change.part()))
        .put("name", change.name())
        .put("change", ArgumentParsers.spell(change.status()))
        .put("old", change.before())
        .put("new", change.after());
  }

  private static <T> void list(
      ObjectNode json, String name, List<T> items, BiConsumer<T, ObjectNode> describe) {
    ArrayNode array = json.putArray(name);
    items.forEach(item -> describe.accept(item, array.addObject()));
  }
}
