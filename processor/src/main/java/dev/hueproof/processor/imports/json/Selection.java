package dev.hueproof.processor.imports.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.json.TokenTree.Leaf;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The tokens of one file under one set of choices, each with the value that was chosen. */
final class Selection {
  /** Tokens Studio once wrote {@code $ink} for a reference, and some files use CSS's syntax. */
  private static final Pattern OTHER_REFERENCE =
      Pattern.compile("(?<![\\w.{$])\\$(\\p{L}[\\w.-]*+)|var\\(\\s*(--[\\w-]++)\\s*\\)");

  private final String prefix;
  private final TokenTree tree;
  private final JsonFiles files;
  private final Choices choices;
  private final List<Leaf> leaves = new ArrayList<>();
  private final List<TokenCandidate> ofGroups = new ArrayList<>();

  Selection(String prefix, TokenTree tree, JsonFiles files, Choices choices) {
    this.prefix = prefix;
    this.tree = tree;
    this.files = files;
    this.choices = choices;
    tree.walk(
        leaf ->
            ModeValues.choose(leaf.node(), choices, () -> place(leaf))
                .map(leaf::with)
                .ifPresent(leaves::add),
        group ->
            TokenMembers.unreadOfGroup(group.node())
                .ifPresent(
                    reason ->
                        ofGroups.add(
                            JsonTokens.leftOut(
                                group.path().isEmpty() ? "$extensions" : group.name(),
                                place(group),
                                reason))));
  }

  String prefix() {
    return prefix;
  }

  Choices choices() {
    return choices;
  }

  List<Leaf> leaves() {
    return leaves;
  }

  /** The groups that hold values outside their tokens. */
  List<TokenCandidate> unreadOfGroups() {
    return ofGroups;
  }

  String place(Leaf leaf) {
    return files.place(leaf.holder());
  }

  /** A token's value with its unit, and with every reference in braces. */
  JsonNode value(Leaf leaf) {
    JsonNode value =
        JsonPointers.resolve(
            TokenTree.valueOf(leaf.node()),
            tree,
            files,
            token -> ModeValues.choose(token, choices, () -> place(leaf)).orElse(token));
    return JsonValues.mapTexts(TokenMembers.withUnit(value, leaf), (key, text) -> braced(text));
  }

  static String braced(String text) {
    return text.contains("$") || text.contains("var(")
        ? OTHER_REFERENCE.matcher(text).replaceAll("{$1$2}")
        : text;
  }
}
