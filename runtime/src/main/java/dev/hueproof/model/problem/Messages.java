package dev.hueproof.model.problem;

import static dev.hueproof.text.Quotes.quote;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Vision;
import dev.hueproof.model.problem.Finding.CeilingUnderFloor;
import dev.hueproof.model.problem.Finding.DeclaredUnderFloor;
import dev.hueproof.model.problem.Finding.Described;
import dev.hueproof.model.problem.Finding.Floor;
import dev.hueproof.model.problem.Finding.InsideTheme;
import dev.hueproof.model.problem.Finding.NamedColor;
import dev.hueproof.model.problem.Finding.OverCeiling;
import dev.hueproof.model.problem.Finding.Reading;
import dev.hueproof.model.problem.Finding.Shortfall;
import dev.hueproof.model.problem.Finding.TooAlike;
import dev.hueproof.model.problem.Finding.UnevenLightness;
import dev.hueproof.model.problem.Finding.UnknownName;
import dev.hueproof.model.problem.Finding.WrongKind;
import dev.hueproof.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The one place that turns the facts of a problem into English. */
final class Messages {
  private static final int MOST_OTHER_BACKGROUNDS = 3;

  private static final int MOST_NAMED = 3;

  private Messages() {}

  static String of(Finding finding) {
    if (finding instanceof UnknownName unknown) {
      return unknownName(unknown) + unknown.spelling().hint();
    } else if (finding instanceof Finding.InFormat in) {
      return "for " + in.format() + ", " + in.fault().message();
    } else if (finding instanceof WrongKind wrong) {
      return wrongKind(wrong);
    } else if (finding instanceof Finding.UnfitUse use) {
      return unfitUse(use);
    } else if (finding instanceof Finding.NotAColor value) {
      return "on names %s, which is %s. Contrast is proven on one colour, so name a @Surface or a @Container."
          .formatted(quote(value.name()), value.type());
    } else if (finding instanceof Finding.OfColors colors) {
      return fact(colors) + " " + wayOut(colors);
    } else if (finding instanceof Finding.BrokenByOverride override) {
      return brokenByOverride(override);
    } else if (finding instanceof Finding.WithFixes fixed) {
      boolean parentsDisagree =
          fixed.finding() instanceof Shortfall shortfall
              && shortfall.advice() == Advice.Obstacle.NO_ROOM_ON_ALL_PARENTS;
      return fact(fixed.finding())
          + (parentsDisagree ? " No colour does that on all its parents." : "")
          + "\nTo fix it, "
          + fixed.fixes().stream().map(Messages::fix).collect(Collectors.joining(".\nOr "))
          + ".";
    } else if (finding instanceof DeclaredUnderFloor low) {
      return "%s declares %s, but %s. Raise its contrast, or give it the usage that it really has."
          .formatted(low.method(), ratio(low.declared()), floor(low.floor()));
    } else if (finding instanceof CeilingUnderFloor low) {
      return "%s has a ceiling of %s, but %s. Raise it, or add @Waive with a reason."
          .formatted(low.method(), ratio(low.ceiling()), floor(low.floor()));
    } else if (finding instanceof Finding.InRecipe recipe) {
      return RecipeMessages.of(recipe.finding());
    } else if (finding instanceof InsideTheme inside) {
      return "inside " + inside.theme() + ", " + of(inside.finding());
    }
    return ((Described) finding).message();
  }

  /** What is wrong, without the way out that {@link #of} would add. */
  private static String fact(Finding finding) {
    if (finding instanceof Shortfall shortfall) {
      return shortfall(shortfall);
    } else if (finding instanceof OverCeiling over) {
      return overCeiling(over);
    } else if (finding instanceof TooAlike alike) {
      return tooAlike(alike);
    } else if (finding instanceof UnevenLightness uneven) {
      return unevenLightness(uneven);
    } else if (finding instanceof WrongKind wrong) {
      return "%s is no longer a %s.".formatted(quote(wrong.name()), wrong.sought().noun);
    }
    return of(finding);
  }

  private static String wayOut(Finding.OfColors finding) {
    if (finding instanceof Shortfall shortfall) {
      String more =
          "\n"
              + shortfall.foreground().method()
              + "() has "
              + shortfall.unreported()
              + " more like this.";
      return advice(shortfall.advice(), shortfall.mode())
          + (shortfall.unreported() == 0 ? "" : more);
    } else if (finding instanceof OverCeiling over) {
      return over.pinned()
          ? "Pin a quieter colour, or raise the ceiling."
          : "Any less would fall short on a parent. Raise the ceiling, or bring the parents closer.";
    } else if (finding instanceof UnevenLightness uneven) {
      return "Take one out of group "
          + uneven.group()
          + ", or give them like parents and contrast.";
    }
    return "Give one more contrast than the other: everyone sees a difference in lightness.";
  }

  private static String unfitUse(Finding.UnfitUse use) {
    String pair = use.foreground() + " on " + use.background();
    String fault =
        use.ratio() < use.floor().ratio()
            ? "%s is %s:1 in mode %s; %s needs %s."
                .formatted(
                    pair,
                    Contrast.format(use.ratio()),
                    use.mode(),
                    noun(use.floor().usage()),
                    ratio(use.floor().ratio()))
            : "the theme does not prove %s as %s, so other colours could make it unreadable."
                .formatted(pair, noun(use.floor().usage()));
    return use.proven().isEmpty() ? fault : fault + " " + use.proven().get(0) + " is proven on it.";
  }

  private static String brokenByOverride(Finding.BrokenByOverride override) {
    List<String> broken = override.broken();
    int named = Math.min(broken.size(), MOST_NAMED);
    return "%s breaks %s%s.\n%s%s"
        .formatted(
            override.annotation() + place(" on ", override.method(), ""),
            String.join(", ", broken.subList(0, named)),
            broken.size() > named ? " and " + (broken.size() - named) + " more" : "",
            broken.size() > 1 ? "For example, " : "",
            fact(override.example()));
  }

  private static String fix(List<Edit> edits) {
    return edits.stream().map(Messages::edit).collect(Collectors.joining(", and "));
  }

  private static String edit(Edit edit) {
    String target = edit.annotation() + place(" on ", edit.method(), "");
    return switch (edit.kind()) {
      case ADD -> "add " + edit.code() + place(" to ", edit.method(), " to the interface");
      case OVERRIDE -> "override " + edit.method() + "() with " + edit.code();
      case REPLACE -> "replace " + target + " with " + edit.code();
      case REMOVE -> "remove " + edit.annotation() + place(" from ", edit.method(), "");
      case SET_ATTRIBUTE -> "write " + edit.code() + " in " + target;
      case SHOW_IN_MODE ->
          "show that part of the screen in that mode, as with data-mode=" + quote(edit.code());
      case REMOVE_ATTRIBUTE -> "remove " + edit.code() + " from " + target;
    };
  }

  private static String place(String preposition, String method, String ofInterface) {
    return method.isEmpty() ? ofInterface : preposition + method + "()";
  }

  private static String unknownName(UnknownName unknown) {
    String name = quote(unknown.name());
    return switch (unknown.sought()) {
      case BREAKPOINT ->
          "a query can refer only to a Length that never varies, and " + name + " is none.";
      case TEXT_STYLE -> "no text style " + name + ". Name a @Token that returns TextStyle.";
      case VARIANT -> "no variant " + name + " that can have a default.";
      default -> "no " + unknown.sought().noun + " " + name + ".";
    };
  }

  private static String wrongKind(WrongKind wrong) {
    String reference = quote("{" + wrong.name() + "}");
    String unknown = unknownName(new UnknownName(wrong.sought(), wrong.name(), Spelling.NONE));
    return switch (wrong.sought()) {
      case PARENT ->
          "on names %s, which is not a @Surface or a @Container. To sit on its colour, declare a @Surface with @Pin(%s), and name that."
              .formatted(quote(wrong.name()), reference);
      case PALETTE -> unknown + " To take the hue of that entity, write " + reference + ".";
      default -> unknown;
    };
  }

  private static String shortfall(Shortfall shortfall) {
    Reading worst = shortfall.readings().get(0);
    List<String> others =
        shortfall.readings().stream()
            .skip(1)
            .limit(MOST_OTHER_BACKGROUNDS)
            .map(other -> reading(other) + " on " + other.background().label())
            .toList();
    String need =
        worst.ratio() >= worst.requiredRatio()
            ? "it needs Lc " + trim(worst.requiredLc()) + " (APCA)"
            : shortfall
                .floor()
                .map(Messages::floor)
                .orElse("its declared contrast needs " + ratio(worst.requiredRatio()));
    return "%s on %s is %s in mode %s%s; %s."
        .formatted(
            named(shortfall.foreground()),
            named(worst.background()),
            reading(worst),
            shortfall.mode(),
            others.isEmpty() ? "" : " (and " + String.join(", ", others) + ")",
            need);
  }

  private static String advice(Advice advice, String mode) {
    if (advice instanceof Advice.NearestPassing nearest) {
      String pin = "@Pin(mode = %s, value = \"%s\")".formatted(quote(mode), nearest.color());
      return "The nearest colour that passes is "
          + nearest.color()
          + "."
          + (nearest.forOneMode() ? "\nPin it for this mode alone: " + pin + "." : "");
    }
    return switch ((Advice.Obstacle) advice) {
      case NO_ROOM_ON_BACKGROUND ->
          "Lower its contrast, or change its direction or the mode's background.";
      case NO_ROOM_ON_PARENT ->
          "No colour does that on this parent. Ask for less contrast, or move the parent"
              + " (Fit.SOURCE moves a container for its content).";
      case NO_ROOM_ON_ALL_PARENTS ->
          "No colour does that on all its parents. Use perParent = true, ask for less contrast,"
              + " or move the parents (Fit.SOURCE moves a container for its content).";
      case FIXED_ACROSS_MODES ->
          "No one colour does that in every mode. Remove fixed, or ask for less contrast.";
      case NEITHER_BLACK_NOR_WHITE ->
          "Neither black nor white passes on all its parents. Use Fit.TARGET.";
      case WRONG_SIDE -> "The other side of its parent has room. Use Direction.AUTO.";
    };
  }

  private static String overCeiling(OverCeiling over) {
    return "%s is %s on %s in mode %s, over its ceiling of %s."
        .formatted(
            named(over.foreground()),
            // Rounded up, or a ratio just over would print as the ceiling itself.
            ratio(Math.ceil(over.ratio() * 100) / 100),
            over.behind(),
            over.mode(),
            ratio(over.ceiling()));
  }

  private static String tooAlike(TooAlike alike) {
    return "%s and %s differ by %s in mode %s%s; the set needs %s."
        .formatted(
            named(alike.first()),
            named(alike.second()),
            alike.printedDifference(),
            alike.mode(),
            alike.vision() == Vision.TYPICAL
                ? ""
                : " under " + alike.vision().name().toLowerCase(Locale.ROOT),
            BigDecimal.valueOf(alike.required()).toPlainString());
  }

  private static String unevenLightness(UnevenLightness uneven) {
    return "%s and %s cannot have one lightness in mode %s and keep their contrast."
        .formatted(named(uneven.darkest()), named(uneven.lightest()), uneven.mode());
  }

  static String floor(Floor floor) {
    return noun(floor.usage())
        + " needs "
        + ratio(floor.ratio())
        + " (WCAG 2.2 "
        + floor.level()
        + ")";
  }

  private static String reading(Reading reading) {
    return reading.ratio() < reading.requiredRatio()
        ? Contrast.format(reading.ratio()) + ":1"
        : "Lc " + Contrast.format(reading.lc());
  }

  private static String named(NamedColor token) {
    return token.label() + " (" + token.color() + ")";
  }

  private static String ratio(double value) {
    return trim(value) + ":1";
  }

  private static String trim(double value) {
    return Contrast.format(value).replaceFirst("\\.?0{1,2}$", "");
  }

  private static String noun(Usage usage) {
    return switch (usage) {
      case TEXT -> "text";
      case LARGE_TEXT -> "large text";
      case UI -> "a control or graphic";
      case DECORATIVE -> "decoration";
    };
  }
}
