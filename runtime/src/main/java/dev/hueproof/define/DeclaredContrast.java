package dev.hueproof.define;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.LevelPattern;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.LcBridge;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * The contrast that a surface, container, content or scrim declares. There is one ratio for each
 * token that it makes.
 *
 * @param stated false if the ratio is the default
 * @param inLc whether the ratios were converted from APCA's Lc
 * @param chained whether each level of a surface is measured against the level before it
 */
record DeclaredContrast(List<Double> ratios, boolean stated, boolean inLc, boolean chained) {
  static DeclaredContrast of(
      AttributeReader entity, Kind kind, Usage usage, ThemeSettings settings) {
    List<Double> ratios =
        entity.numbers(Attribute.CONTRAST, r -> r >= 1 && r <= 21, "a ratio from 1 to 21");
    List<Double> lcs = entity.numbers(Attribute.LC, lc -> lc >= 0 && lc <= 106, "from 0 to 106");
    boolean inLc = !lcs.isEmpty() && settings.model() == ContrastModel.APCA;
    if (!lcs.isEmpty() && !inLc && ratios.isEmpty()) {
      entity.report(
          Tag.ATTRIBUTE,
          "lc needs @Theme(model = ContrastModel.APCA). Set that, or give contrast too.");
    } else if (!lcs.isEmpty() && !ratios.isEmpty() && lcs.size() != ratios.size()) {
      entity.report(Tag.ATTRIBUTE, "contrast and lc must give the same number of rungs.");
    }
    List<Double> given = inLc ? lcs.stream().map(LcBridge::toRatio).toList() : ratios;
    DeclaredContrast contrast =
        new DeclaredContrast(
            given.isEmpty() ? List.of(Requirement.floor(usage, settings.level())) : given,
            !given.isEmpty(),
            inLc,
            false);
    return kind == Kind.SURFACE ? contrast.asLevels(entity) : contrast;
  }

  private DeclaredContrast asLevels(AttributeReader surface) {
    int levels =
        (int)
            surface.number(
                Attribute.LEVELS, n -> n >= 1 && n <= Limits.LEVELS, "from 1 to " + Limits.LEVELS);
    LevelPattern implied =
        ratios.size() > 1
            ? LevelPattern.ANCHORED
            : levels > 1 ? LevelPattern.STEPPED : LevelPattern.FLAT;
    LevelPattern pattern = surface.choice(Attribute.PATTERN, LevelPattern.values(), implied);
    int takes =
        switch (pattern) {
          case FLAT, STEPPED -> 1;
          case ALTERNATING -> 2;
          case ANCHORED, CHAINED -> ratios.size();
        };
    boolean repeats = pattern == LevelPattern.STEPPED || pattern == LevelPattern.ALTERNATING;
    if (ratios.size() != takes) {
      surface.report(
          Tag.ATTRIBUTE,
          pattern
              + " takes "
              + (takes == 1 ? "one contrast" : "two contrasts")
              + ", not "
              + ratios.size()
              + ". ANCHORED and CHAINED take any number.");
    } else if (!repeats && levels > 1 && levels != ratios.size()) {
      surface.report(
          Tag.ATTRIBUTE,
          pattern
              + " has a level for each contrast, so levels = "
              + levels
              + " does not apply. Remove it, or use STEPPED.");
    }
    int count = Math.max(ratios.size(), repeats ? levels : 1);
    List<Double> byLevel = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byLevel.add(ratios.get(i % ratios.size()));
    }
    return new DeclaredContrast(
        List.copyOf(byLevel),
        stated,
        inLc,
        pattern == LevelPattern.STEPPED || pattern == LevelPattern.CHAINED);
  }
}
