package dev.hueproof.define;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Tint;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Limits;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a theme's groups, leaving out each member that cannot be one. */
final class GroupDefiner {
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Map<String, String> groupOf = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  private GroupDefiner(List<Member> all) {
    all.forEach(member -> members.put(Names.kebab(member.name()), member));
  }

  static List<GroupDefinition> define(List<AttributeReader> annotations, List<Member> members) {
    List<AttributeReader> groups = AttributeReader.ofType(AnnotationType.GROUP, annotations);
    return groups.isEmpty()
        ? List.of()
        : groups.stream().map(new GroupDefiner(members)::group).toList();
  }

  private GroupDefinition group(AttributeReader group) {
    String name = group.name(Attribute.NAME);
    if (!names.add(name)) {
      group.report(Tag.DUPLICATE, "there are two groups named " + name + ". Rename one.");
    }
    List<String> methods = group.distinctTexts(Attribute.VALUE);
    List<String> candidates = group.distinctTexts(Attribute.CANDIDATES);
    if (methods.isEmpty()
        || methods.size() > Limits.GROUP_MEMBERS
        || candidates.size() > Limits.CANDIDATES) {
      group.report(
          methods.isEmpty() ? Tag.GROUP : Tag.LIMIT,
          "group "
              + name
              + " has "
              + methods.size()
              + " members and "
              + candidates.size()
              + " candidates. It takes 1 to "
              + Limits.GROUP_MEMBERS
              + " members, and at most "
              + Limits.CANDIDATES
              + " candidates.");
      return new GroupDefinition(group.site(), name, List.of(), List.of(), false);
    }
    List<EntityDefinition> entities = new ArrayList<>();
    methods.forEach(method -> member(method, name, group).ifPresent(entities::add));
    List<Tint> tints = candidates.stream().map(text -> EntityDefiner.tint(text, group)).toList();
    return new GroupDefinition(
        group.site(), name, List.copyOf(entities), tints, group.flag(Attribute.EQUAL_LIGHTNESS));
  }

  private Optional<EntityDefinition> member(String method, String name, AttributeReader group) {
    Member member = members.get(Names.kebab(method));
    if (member == null) {
      List<String> known = members.values().stream().map(Member::name).toList();
      group.report(new Finding.UnknownName(Sought.COLOR, method, known));
    } else if (!(member instanceof EntityDefinition entity) || entity.on().isEmpty()) {
      group.report(
          Tag.GROUP,
          method + " is in group " + name + ", but is no @Content or @Container. Take it out.");
    } else if (!isOneColor(entity)) {
      group.report(
          Tag.GROUP,
          method
              + " is in group "
              + name
              + ", so it must be one token in each mode, before its states. Give it one contrast, one colour and one direction,"
              + " and no perParent, prune, fixed or Fit.EXTREME.");
    } else if (groupOf.putIfAbsent(entity.name(), name) != null) {
      group.report(
          Tag.GROUP,
          method + " is in group " + groupOf.get(entity.name()) + " already. Keep it in one.");
    } else {
      return Optional.of(entity);
    }
    return Optional.empty();
  }

  private static boolean isOneColor(EntityDefinition entity) {
    return entity.rungs().size() == 1
        && entity.colors().size() <= 1
        && entity.direction() != Direction.BOTH
        && entity.fit() != Fit.EXTREME
        && !entity.is(Trait.PER_PARENT)
        && !entity.is(Trait.PRUNED)
        && !entity.is(Trait.FIXED);
  }
}
