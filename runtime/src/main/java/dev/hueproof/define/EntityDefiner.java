package dev.hueproof.define;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.EntityDefinition.Parent;
import dev.hueproof.model.definition.EntityDefinition.Pick;
import dev.hueproof.model.definition.EntityDefinition.PinnedColor;
import dev.hueproof.model.definition.EntityDefinition.Tint;
import dev.hueproof.model.definition.EntityDefinition.Trait;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Attribute;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.text.Names;
import dev.hueproof.text.Quotes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a surface, container, content or scrim with its pins and waiver. */
final class EntityDefiner {
  private static final Map<String, Pick> PICKS =
      Map.of("all", Pick.ALL, "first", Pick.FIRST, "last", Pick.LAST);

  private EntityDefiner() {}

  static EntityDefinition define(
      MethodSource method,
      List<AttributeReader> annotations,
      ThemeSettings settings,
      TextStyleUsage styles) {
    AttributeReader main = annotations.get(0);
    Kind kind = Kind.valueOf(main.type().toUpperCase(Locale.ROOT));
    Usage usage =
        main.text(Attribute.STYLE).isEmpty()
            ? main.choice(Attribute.USAGE, Usage.values())
            : styles.usage(main);
    DeclaredContrast contrast = DeclaredContrast.of(main, kind, usage, settings);

    Fit fit = main.choice(Attribute.FIT, Fit.values());
    double alpha =
        kind == Kind.SCRIM
            ? main.number(Attribute.ALPHA, a -> a > 0 && a <= 1, "above 0 and at most 1")
            : 1;
    Map<String, PinnedColor> pins = pins(annotations, settings, main.flag(Attribute.FIXED));
    if (kind == Kind.SCRIM && !contrast.stated()) {
      // A scrim that states no contrast is translucent black, which dims what is behind it.
      ColorExpression black = new ColorExpression.Literal(Rgba.BLACK.withAlpha(alpha));
      settings
          .modes()
          .forEach(mode -> pins.putIfAbsent(mode.name(), new PinnedColor(main.site(), black)));
    }
    return new EntityDefinition(
        main.site(),
        method.description(),
        kind,
        kind == Kind.CONTAINER || kind == Kind.CONTENT ? parents(main) : List.of(),
        tints(main),
        contrast.ratios(),
        main.number(Attribute.CEILING, r -> r > 1 && r <= 21, "a ratio above 1 and at most 21"),
        ColorRanges.of(main, fit),
        usage,
        fit,
        kind == Kind.SURFACE
            ? main.choice(Attribute.DIRECTION, Direction.values(), Direction.DIRECT)
            : main.choice(Attribute.DIRECTION, Direction.values()),
        ThemeSettings.pick(
            main, Attribute.INTERACTIONS, Sought.INTERACTION, settings.interactions()),
        ThemeSettings.pick(main, Attribute.CONDITIONS, Sought.CONDITION, settings.conditions()),
        traits(main, contrast),
        alpha,
        pins,
        waiver(annotations),
        main.distinctTexts(Attribute.APART_FROM),
        main.text(Attribute.QUIETER_THAN),
        main.text(Attribute.STYLE));
  }

  private static Set<Trait> traits(AttributeReader entity, DeclaredContrast contrast) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Trait trait : Trait.values()) {
      boolean has =
          switch (trait) {
            case OWN_STATES -> entity.flag(Attribute.OWN_STATES);
            case PER_PARENT -> entity.flag(Attribute.PER_PARENT);
            case PRUNED -> entity.flag(Attribute.PRUNE);
            case FIXED -> entity.flag(Attribute.FIXED);
            case CHAINED -> contrast.chained();
            case DECLARED_IN_LC -> contrast.inLc();
          };
      if (has) {
        traits.add(trait);
      }
    }
    return traits;
  }

  /** A bare word names a palette. Anything else is an expression. */
  static Tint tint(String text, AttributeReader owner) {
    return text.indexOf('#') < 0 && text.indexOf('(') < 0 && text.indexOf('{') < 0
        ? new Tint(text, new ColorExpression.Reference(text))
        : new Tint("", owner.color(text));
  }

  private static List<Parent> parents(AttributeReader entity) {
    List<Parent> parents = new ArrayList<>();
    int optional = 0;
    for (String text : entity.distinctTexts(Attribute.ON)) {
      int colon = text.indexOf(':');
      String pick = colon < 0 ? "all" : text.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
      String name = colon < 0 ? text : text.substring(0, colon).strip();
      if (PICKS.containsKey(pick)) {
        parents.add(new Parent(name, PICKS.get(pick), false));
      } else if (pick.equals("optional")) {
        parents.add(new Parent(name, Pick.ALL, true));
        optional++;
      } else {
        entity.report(
            Tag.ATTRIBUTE, "on has " + Quotes.quote(text) + "; a level is :first or :last.");
      }
    }
    if (entity.texts(Attribute.ON).isEmpty()) {
      entity.report(
          Tag.ATTRIBUTE,
          "there is nothing to prove it on. Name a surface or container, as in on = \"page\".");
    } else if (!parents.isEmpty() && optional == parents.size()) {
      entity.report(Tag.ATTRIBUTE, "every parent is optional. Remove :optional from one of them.");
    }
    return List.copyOf(parents);
  }

  private static List<Tint> tints(AttributeReader entity) {
    List<String> texts = entity.distinctTexts(Attribute.COLOR);
    List<Tint> tints = new ArrayList<>();
    for (String text : texts) {
      if (text.isEmpty()) {
        continue;
      }
      Tint tint = tint(text, entity);
      if (texts.size() == 1 || !tint.palette().isEmpty()) {
        tints.add(tint);
      } else {
        entity.report(
            Tag.ATTRIBUTE,
            "with several colours each names a token, so "
                + Quotes.quote(text)
                + " must be a @Palette.");
      }
    }
    return List.copyOf(tints);
  }

  private static Map<String, PinnedColor> pins(
      List<AttributeReader> annotations, ThemeSettings settings, boolean fixed) {
    Map<String, AttributeReader> byMode = new HashMap<>();
    for (AttributeReader pin : AttributeReader.ofType(AnnotationType.PIN, annotations)) {
      String mode = Names.kebab(pin.text(Attribute.MODE));
      if (!pin.text(Attribute.MODE).isEmpty()
          && ThemeSettings.pick(pin, Attribute.MODE, Sought.MODE, settings.declaredModes())
              .isEmpty()) {
        continue;
      }
      if (fixed && !mode.isEmpty()) {
        pin.report(Tag.PIN, "a fixed entity has one value, so its pin cannot name a mode.");
      } else if (byMode.putIfAbsent(mode, pin) != null) {
        String scope = mode.isEmpty() ? "all modes" : "mode " + mode;
        pin.report(Tag.DUPLICATE, "there are two pins for " + scope + ". Remove one.");
      }
    }
    Map<AttributeReader, PinnedColor> read = new HashMap<>();
    for (AttributeReader pin : AttributeReader.ofType(AnnotationType.PIN, annotations)) {
      if (!pin.text(Attribute.VALUE).equalsIgnoreCase("auto")) {
        read.put(pin, new PinnedColor(pin.site(), pin.color(pin.text(Attribute.VALUE))));
      }
    }
    Map<String, PinnedColor> pins = new LinkedHashMap<>();
    for (ModeDefinition mode : settings.modes()) {
      PinnedColor pin = read.get(byMode.getOrDefault(mode.name(), byMode.get("")));
      if (pin != null) {
        pins.put(mode.name(), pin);
      }
    }
    return pins;
  }

  private static @Nullable String waiver(List<AttributeReader> annotations) {
    for (AttributeReader waive : AttributeReader.ofType(AnnotationType.WAIVE, annotations)) {
      if (!waive.text(Attribute.VALUE).isEmpty()) {
        return waive.text(Attribute.VALUE);
      }
      waive.report(Tag.ATTRIBUTE, "a waiver needs a reason; the report shows it.");
    }
    return null;
  }
}
