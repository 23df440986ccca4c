package dev.hueproof.model.definition;

import dev.hueproof.model.source.Site;
import java.util.List;

/**
 * Entities that are solved together. Each has one token before its states, and no other group.
 *
 * @param members the most important first
 */
public record GroupDefinition(
    Site site,
    String name,
    List<EntityDefinition> members,
    List<EntityDefinition.Tint> candidates,
    boolean equalLightness) {
  GroupDefinition replacing(EntityDefinition entity) {
    return new GroupDefinition(
        site,
        name,
        members.stream().map(m -> m.name().equals(entity.name()) ? entity : m).toList(),
        candidates,
        equalLightness);
  }
}
