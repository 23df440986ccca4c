package dev.hueproof.model.problem;

import dev.hueproof.color.Contrast;
import dev.hueproof.model.problem.RecipeFinding.Covers;
import dev.hueproof.model.problem.RecipeFinding.NoFill;
import dev.hueproof.model.problem.RecipeFinding.NoText;
import dev.hueproof.model.problem.RecipeFinding.NotAColor;
import dev.hueproof.model.problem.RecipeFinding.NotLarge;
import dev.hueproof.model.problem.RecipeFinding.Painted;
import dev.hueproof.model.problem.RecipeFinding.Place;
import dev.hueproof.model.problem.RecipeFinding.UnknownProperty;
import dev.hueproof.model.problem.RecipeFinding.Unprovable;
import dev.hueproof.model.problem.RecipeFinding.Unproven;
import dev.hueproof.model.problem.RecipeFinding.Veiled;
import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;

/** Turns the facts of a problem with a recipe into English. */
final class RecipeMessages {
  private RecipeMessages() {}

  static String of(RecipeFinding finding) {
    if (finding instanceof UnknownProperty unknown) {
      return "CSS has no property "
          + Quotes.quote(unknown.property())
          + unknown.meant().map(name -> ". Did you mean \"" + name + "\"?").orElse(". Remove it.");
    } else if (finding instanceof Unprovable refused) {
      return Quotes.quote(refused.property() + ": " + refused.value())
          + " would change the contrast after it is proven. Remove it"
          + refused.harmless().map(value -> ", or set it to " + value).orElse("")
          + ".";
    } else if (finding instanceof NotAColor wrong) {
      return "%s is %s; to be proven it must be one colour token, such as {primary}."
          .formatted(wrong.property(), Quotes.quote(wrong.value()));
    } else if (finding instanceof NoText none) {
      return place(none.place())
          + " has a fill but no color. Set one, or if it has no text, usage = Usage.DECORATIVE.";
    } else if (finding instanceof NoFill none) {
      return place(none.place())
          + " has a color but no fill. Set a background, or say what it stands on: on = \"page\".";
    } else if (finding instanceof Unproven unproven) {
      return unproven(unproven);
    } else if (finding instanceof NotLarge small) {
      return notLarge(small);
    } else if (finding instanceof Veiled veiled) {
      return veiled(veiled);
    }
    return place(((Covers) finding).place())
        + " is stretched over the root's text, which would change the contrast after it is proven."
        + " Remove its position, and give the root a background that has the look.";
  }

  private static String unproven(Unproven unproven) {
    Painted painted = unproven.painted();
    String why =
        switch (unproven.reason()) {
          case UNDECLARED -> " The theme does not declare that pair.";
          case WEAKER_USAGE -> " The theme does not prove that pair for this usage.";
          case SHORT -> "";
          case MEASURED_ONLY ->
              " The theme does not declare that stack, so another brand colour could break it.";
        };
    String advice =
        unproven
            .better()
            .map(token -> "Set \"" + unproven.property() + ": {" + token + "}\" for this case.")
            .orElse("Use an opaque background, and as color a @Content that has it in its on.");
    return "%s puts %s.%s %s".formatted(place(unproven.place()), painted(painted), why, advice);
  }

  private static String notLarge(NotLarge small) {
    return "%s is for large text, but with %s its size %s. It puts %s. Keep it at 24px or more, or 19px and bold, or use a color that is proven for text."
        .formatted(
            place(small.place()),
            Quotes.quote(small.declaration()),
            Double.isFinite(small.pixels())
                ? "can be " + CssText.number(Math.floor(small.pixels() * 100) / 100) + "px"
                : "cannot be known",
            painted(small.painted()));
  }

  private static String veiled(Veiled veiled) {
    return "%s has %s, which reaches the text and would change the contrast after it is proven%s. Remove it%s."
        .formatted(
            place(veiled.place()),
            Quotes.quote(veiled.property() + ": " + veiled.value()),
            veiled.painted().map(painted -> ". It leaves " + painted(painted)).orElse(""),
            veiled.property().equals("text-shadow")
                ? ""
                : ", or keep it within 3px of the edge or within the padding");
  }

  private static String painted(Painted painted) {
    return "%s on %s, which is %s:1 in mode %s; %s"
        .formatted(
            painted.text(),
            String.join(" over ", painted.backgrounds()),
            Contrast.format(painted.ratio()),
            painted.mode(),
            Messages.floor(painted.floor()));
  }

  private static String place(Place place) {
    return "in recipe %s, slot %s%s"
        .formatted(
            place.recipe(),
            place.slot(),
            place.options().isEmpty() ? "" : " with " + place.options());
  }
}
