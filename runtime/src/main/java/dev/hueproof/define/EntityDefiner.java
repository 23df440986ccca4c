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
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.text.Names;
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
  private EntityDefiner() {}

  static EntityDefinition define(
      MethodSource method,
      List<AttributeReader> annotations,
      ThemeSettings axes,
      TextStyleUsage styles) {
    AttributeReader main = annotations.get(0);
    Kind kind = Kind.valueOf(main.type().toUpperCase(Locale.ROOT));
    Usage usage =
        main.text("style").isEmpty()
            ? main.choice("usage", kind == Kind.CONTENT ? Usage.TEXT : Usage.DECORATIVE)
            : styles.usage(main);
    DeclaredContrast rungs = DeclaredContrast.of(main, kind, usage, axes);

    Fit fit = main.choice("fit", Fit.TARGET);
    double alpha =
        kind == Kind.SCRIM
            ? main.number("alpha", 0.5, a -> a > 0 && a <= 1, "above 0 and at most 1")
            : 1;
    Map<String, PinnedColor> pins = pins(annotations, axes, main.flag("fixed"));
    if (kind == Kind.SCRIM && !rungs.stated()) {
      // With no contrast to solve for, a scrim does what scrims usually do: it dims.
      ColorExpression black = new ColorExpression.Literal(Rgba.BLACK.withAlpha(alpha));
      axes.modes()
          .forEach(mode -> pins.putIfAbsent(mode.name(), new PinnedColor(main.site(), black)));
    }
    return new EntityDefinition(
        main.site(),
        method.description(),
        kind,
        kind == Kind.CONTAINER || kind == Kind.CONTENT ? parents(main) : List.of(),
        tints(main),
        rungs.ratios(),
        main.number(
            "ceiling",
            EntityDefinition.NO_CEILING,
            r -> r > 1 && r <= 21,
            "a ratio above 1 and at most 21"),
        ColorRanges.of(main, fit),
        usage,
        fit,
        main.choice("direction", kind == Kind.SURFACE ? Direction.DIRECT : Direction.AUTO),
        ThemeSettings.pick(main, "interactions", "@Interaction", axes.interactions()),
        ThemeSettings.pick(main, "conditions", "@Condition", axes.conditions()),
        traits(main, rungs),
        alpha,
        pins,
        waiver(annotations));
  }

  private static Set<Trait> traits(AttributeReader entity, DeclaredContrast rungs) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Trait trait : Trait.values()) {
      boolean has =
          switch (trait) {
            case PER_PARENT -> entity.flag("perParent");
            case PRUNED -> entity.flag("prune");
            case FIXED -> entity.flag("fixed");
            case CHAINED -> rungs.chained();
            case DECLARED_IN_LC -> rungs.inLc();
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
    for (String text : entity.distinctTexts("on")) {
      int colon = text.indexOf(':');
      String pick = colon < 0 ? "all" : text.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
      if (List.of("all", "first", "last").contains(pick)) {
        String name = colon < 0 ? text : text.substring(0, colon).strip();
        parents.add(new Parent(name, Pick.valueOf(pick.toUpperCase(Locale.ROOT))));
      } else {
        entity.report(Tag.ATTRIBUTE, "on has \"" + text + "\"; a level is :first or :last.");
      }
    }
    if (entity.texts("on").isEmpty()) {
      entity.report(
          Tag.ATTRIBUTE,
          "there is nothing to prove it on. Name a surface or container, as in on = \"page\".");
    }
    return List.copyOf(parents);
  }

  private static List<Tint> tints(AttributeReader entity) {
    List<String> texts = entity.distinctTexts("color");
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
            "with several colours each names a token, so \"" + text + "\" must be a @Palette.");
      }
    }
    return List.copyOf(tints);
  }

  private static Map<String, PinnedColor> pins(
      List<AttributeReader> annotations, ThemeSettings axes, boolean fixed) {
    Map<String, AttributeReader> byMode = new HashMap<>();
    for (AttributeReader pin : AttributeReader.ofType("Pin", annotations)) {
      String mode = Names.kebab(pin.text("mode"));
      if (!pin.text("mode").isEmpty()
          && ThemeSettings.pick(pin, "mode", "mode", axes.declaredModes()).isEmpty()) {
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
    for (AttributeReader pin : AttributeReader.ofType("Pin", annotations)) {
      if (!pin.text("value").equalsIgnoreCase("auto")) {
        read.put(pin, new PinnedColor(pin.site(), pin.color(pin.text("value"))));
      }
    }
    Map<String, PinnedColor> pins = new LinkedHashMap<>();
    for (ModeDefinition mode : axes.modes()) {
      PinnedColor pin = read.get(byMode.getOrDefault(mode.name(), byMode.get("")));
      if (pin != null) {
        pins.put(mode.name(), pin);
      }
    }
    return pins;
  }

  private static @Nullable String waiver(List<AttributeReader> annotations) {
    for (AttributeReader waive : AttributeReader.ofType("Waive", annotations)) {
      if (!waive.text("value").isEmpty()) {
        return waive.text("value");
      }
      waive.report(Tag.ATTRIBUTE, "a waiver needs a reason; the report shows it.");
    }
    return null;
  }
}
