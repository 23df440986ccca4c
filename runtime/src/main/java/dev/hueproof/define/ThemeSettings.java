package dev.hueproof.define;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Level;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.model.definition.StateDefinition;
import dev.hueproof.model.definition.Variations;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.Limits;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The level, modes, states and variations that the interface's annotations declare. Every method is
 * defined against these.
 *
 * @param declaredModes by name, including those that {@code Theme.modes} leaves out
 */
record ThemeSettings(
    Level level,
    ContrastModel model,
    List<ModeDefinition> modes,
    Map<String, ModeDefinition> declaredModes,
    Map<String, StateDefinition> interactions,
    Map<String, StateDefinition> conditions,
    Variations variations) {

  static ThemeSettings of(List<AttributeReader> annotations) {
    AttributeReader theme = annotations.get(0);
    Level level = theme.choice(Attribute.LEVEL, Level.values());
    Map<String, ModeDefinition> modes =
        byName(AnnotationType.MODE, annotations, (name, mode) -> mode(name, mode, level));
    if (modes.isEmpty()) {
      for (Declaration fallback : Declaration.DEFAULT_MODES) {
        String name = fallback.value(Attribute.NAME);
        modes.put(name, mode(name, theme.standingFor(fallback), level));
      }
    }
    List<ModeDefinition> picked = pick(theme, Attribute.MODES, Sought.MODE, modes);
    List<ModeDefinition> used = picked.isEmpty() ? List.copyOf(modes.values()) : picked;
    if (used.size() > Limits.MODES) {
      theme.report(Tag.LIMIT, "the theme has more than " + Limits.MODES + " modes. Split it.");
      used = used.subList(0, Limits.MODES);
    }
    return new ThemeSettings(
        level,
        theme.choice(Attribute.MODEL, ContrastModel.values()),
        used,
        modes,
        byName(AnnotationType.INTERACTION, annotations, ThemeSettings::state),
        byName(AnnotationType.CONDITION, annotations, ThemeSettings::state),
        variations(annotations, modes.keySet()));
  }

  private static Variations variations(List<AttributeReader> annotations, Set<String> modes) {
    List<Variations.Named> entries = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (String mode : modes) {
      taken.add(Names.constant(mode));
    }
    for (AnnotationType type : List.of(AnnotationType.MEDIA, AnnotationType.DENSITY)) {
      for (AttributeReader each : AttributeReader.ofType(type, annotations)) {
        boolean media = type == AnnotationType.MEDIA;
        for (String text : each.texts(media ? Attribute.NAME : Attribute.VALUE)) {
          String name = each.name(Attribute.NAME, text);
          if (entries.size() == Limits.VARIATIONS) {
            each.report(
                Tag.LIMIT,
                "the theme has over "
                    + Limits.VARIATIONS
                    + " media queries and densities. Use fewer.");
          } else if (!name.isEmpty() && !taken.add(Names.constant(name))) {
            each.report(
                Tag.DUPLICATE,
                Quotes.quote(name)
                    + " already names a mode, a media query or a density. Rename one.");
          } else if (!name.isEmpty()) {
            entries.add(
                new Variations.Named(each.site(), name, media ? CssDefiner.query(each) : ""));
          }
        }
      }
    }
    return new Variations(List.copyOf(entries));
  }

  /** Looks up each name that an attribute lists. */
  static <T> List<T> pick(
      AttributeReader owner, Attribute attribute, Sought sought, Map<String, T> known) {
    List<T> picked = new ArrayList<>();
    for (String name : owner.distinctTexts(attribute)) {
      T found = known.get(Names.kebab(name));
      if (found == null) {
        owner.report(new Finding.UnknownName(sought, name, known.keySet()));
      } else if (!picked.contains(found)) {
        picked.add(found);
      }
    }
    return List.copyOf(picked);
  }

  private static <T> Map<String, T> byName(
      AnnotationType type,
      List<AttributeReader> annotations,
      BiFunction<String, AttributeReader, T> reader) {
    Map<String, T> byName = new LinkedHashMap<>();
    Set<String> constants = new HashSet<>();
    for (AttributeReader annotation : AttributeReader.ofType(type, annotations)) {
      String name = annotation.name(Attribute.NAME);
      T value = reader.apply(name, annotation);
      if (name.isEmpty()) {
        continue;
      }
      if (constants.add(Names.constant(name))) {
        byName.put(name, value);
      } else {
        annotation.report(
            Tag.DUPLICATE,
            "@"
                + type.simpleName()
                + " "
                + Quotes.quote(name)
                + " is declared twice. Rename or remove one.");
      }
    }
    return byName;
  }

  private static ModeDefinition mode(String name, AttributeReader mode, Level themeLevel) {
    Direction direction = mode.choice(Attribute.DIRECTION, Direction.values());
    if (!List.of(Direction.AUTO, Direction.LIGHTER, Direction.DARKER).contains(direction)) {
      mode.report(
          Tag.ATTRIBUTE, "a mode's direction is LIGHTER, DARKER or AUTO, not " + direction + ".");
      direction = Direction.AUTO;
    }
    ColorExpression background = new ColorExpression.Unknown();
    if (mode.text(Attribute.BACKGROUND).isEmpty()) {
      mode.report(
          Tag.ATTRIBUTE, "mode " + name + " has no background. Add background = \"#ffffff\".");
    } else {
      background = mode.color(mode.text(Attribute.BACKGROUND));
    }
    return new ModeDefinition(
        name,
        mode.site(),
        background,
        mode.factor(Attribute.CONTRAST),
        mode.factor(Attribute.CHROMA),
        mode.choice(Attribute.LEVEL, Level.values(), themeLevel),
        mode.text(Attribute.LEVEL).equals(Level.AAA.name()),
        direction);
  }

  private static StateDefinition state(String name, AttributeReader state) {
    return new StateDefinition(
        name,
        state.factor(Attribute.CONTRAST),
        state.factor(Attribute.CHROMA),
        state.flag(Attribute.INTERACTIVE),
        state.flag(Attribute.EXEMPT));
  }
}
