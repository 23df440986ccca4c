package dev.hueproof.processor.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hueproof.annotation.Purpose;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.Term;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lists the tokens, colours first. A row is {@code [shared, rest, member, values, extras]}. To save
 * space, a token's name is the first {@code shared} characters of the previous name followed by
 * {@code rest}, and empty extras are left out.
 */
final class TokenRows {
  /** For a name like this, the page derives the Java constant's name, so the row leaves it out. */
  private static final Pattern PLAIN = Pattern.compile("[a-z][a-z0-9-]*");

  private final SolvedTheme theme;
  private final DistinctEntries members;
  private final ArrayNode rows;
  private String previous = "";

  private TokenRows(SolvedTheme theme, ObjectNode data) {
    this.theme = theme;
    this.members = new DistinctEntries(data.putArray("members"));
    this.rows = data.putArray("tokens");
  }

  static void write(SolvedTheme theme, ObjectNode data) {
    TokenRows rows = new TokenRows(theme, data);
    theme.tokens().forEach(rows::color);
    theme.values().forEach(rows::value);
  }

  private void color(SolvedToken token) {
    add(
        token.name(),
        token.member(),
        token.values().stream().map(Rgba::hex).toList(),
        extras(token.name(), token.aliases()));
  }

  private void value(SolvedValue token) {
    List<Term> plain = token.under(0);
    ObjectNode extras =
        extras(
            token.name(),
            plain.stream().map(term -> Objects.requireNonNullElse(term.alias(), "")).toList());
    for (int i = 1; i < token.cases().size(); i++) {
      SolvedValue.Case each = token.cases().get(i);
      List<String> values = css(each.byMode());
      // Leave out a variation whose value is the same as it would be without that variation.
      if (!values.equals(css(SolvedValue.under(token.cases().subList(0, i), each.variations())))) {
        String when =
            theme.variations().in(each.variations()).stream()
                .map(Variations.Named::name)
                .collect(Collectors.joining(" and "));
        extras.withArrayProperty("cases").addArray().add(when).add(byMode(values));
      }
    }
    add(token.name(), token.member(), css(plain), extras);
  }

  private static List<String> css(List<Term> terms) {
    return terms.stream().map(term -> ValueType.source(term.value())).toList();
  }

  private ObjectNode extras(String name, List<String> aliases) {
    ObjectNode extras = rows.objectNode();
    if (!PLAIN.matcher(name).matches()) {
      extras.put("constant", Names.constant(name));
    }
    if (theme.shortNames().containsKey(name)) {
      extras.put("property", theme.cssName(name));
    }
    if (!aliases.stream().allMatch(String::isEmpty)) {
      extras.put("aliases", byMode(aliases));
    }
    return extras;
  }

  private void add(String name, Member member, List<String> values, ObjectNode extras) {
    int shared = Arrays.mismatch(previous.toCharArray(), name.toCharArray());
    ArrayNode row = rows.addArray().add(shared).add(name.substring(shared));
    row.add(members.indexOf(describe(member))).add(byMode(values));
    if (!extras.isEmpty()) {
      row.add(extras);
    }
    previous = name;
  }

  /**
   * Joins the texts with tabs, or gives one if all modes agree. No name or value contains a tab,
   * because CSS strings escape it.
   */
  private static String byMode(List<String> texts) {
    return Set.copyOf(texts).size() == 1 ? texts.get(0) : String.join("\t", texts);
  }

  private ObjectNode describe(Member member) {
    ObjectNode json = rows.objectNode();
    json.put(
        "type", (member instanceof ValueDefinition value ? value.type() : ValueType.COLOR).name());
    if (member instanceof PaletteDefinition) {
      json.put("palette", Names.kebab(member.name()));
    } else if (member instanceof EntityDefinition entity) {
      json.put("kind", entity.kind().name()).put("role", Names.kebab(member.name()));
      if (entity.waiver() != null) {
        json.put("waiver", entity.waiver());
      }
    } else if (member instanceof ValueDefinition value && value.purpose() == Purpose.FONT_SIZE) {
      json.put("kind", value.purpose().name());
    }
    if (!member.description().isEmpty()) {
      json.put("description", member.description());
    }
    if (member.deprecation() != null) {
      json.put("deprecation", member.deprecation());
    }
    return json;
  }
}
