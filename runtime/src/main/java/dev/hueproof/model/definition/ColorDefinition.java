package dev.hueproof.model.definition;

import dev.hueproof.model.source.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A colour that is given, not solved. Nothing is proven of it until an entity is pinned to it.
 *
 * @param deprecation the reason, which may be empty, if it should no longer be used
 * @param byMode one for each mode
 */
public record ColorDefinition(
    Site site,
    String description,
    @Nullable String deprecation,
    List<EntityDefinition.PinnedColor> byMode)
    implements Member {}
