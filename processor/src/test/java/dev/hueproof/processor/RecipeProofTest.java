package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Each line of a table is one recipe, so that one compile judges them all. Rules stand between
 * {@code ++}, and a rule's attributes before {@code ::}.
 */
class RecipeProofTest {
  private static final String TOKENS =
      """
      public interface Kit extends StandardTheme {
        @Container(on = "page") @Pin("alpha({brand}, 12%)") Rgba tint();
        @Content(on = "tint", color = "brand") Rgba onTint();
        @Token("700 2rem/1.2 {fontBody}") TextStyle big();
        @Content(on = "page", color = "brand", style = "big") Rgba headline();
        @Token("2rem") @Token(when = "dark", value = "1rem") Length byMode();
        @Token("2rem") @Token(when = "narrow", value = "1rem") Length byWidth();
        @Token("inset 0 0 0 99px #fff6") Shadow veil();
        @Token("1") double whole();
      }
      """;

  private static String rules(String name, String recipe) {
    StringBuilder line = new StringBuilder();
    for (String rule : recipe.split("\\+\\+")) {
      String[] parts =
          rule.replace("BUTTON", "background: {primary}; color: {onPrimary}")
              .replace("HERO", "usage = Usage.LARGE_TEXT :: background: {page}; color: {headline}")
              .replace("HEADING", "slot = 'h', usage = Usage.LARGE_TEXT")
              .replace('\'', '"')
              .split("::");
      line.append(
          "@Recipe(name = \"%s\", %s style = \"%s\") "
              .formatted(name, parts.length > 1 ? parts[0] + "," : "", parts[parts.length - 1]));
    }
    return line.toString();
  }

  /** The recipe at an index is on the line with that number plus two. */
  private static List<String> errors(List<String> recipes) {
    StringBuilder source =
        new StringBuilder("@Theme @Media(name = \"narrow\", query = \"(max-width: 30rem)\")\n");
    for (int i = 0; i < recipes.size(); i++) {
      source.append(rules("r" + i, recipes.get(i))).append('\n');
    }
    return Build.of(source + TOKENS).errors();
  }

  /** A row has a recipe, part of its one error, and the edit that follows the error's advice. */
  private static void refusesUntilAdviceIsFollowed(String table) {
    List<String[]> rows =
        table
            .lines()
            .map(
                row ->
                    Arrays.stream(row.split("\\|", -1)).map(String::strip).toArray(String[]::new))
            .toList();
    List<String> errors = errors(rows.stream().map(row -> row[0]).toList());
    List<String> mended = new ArrayList<>();
    for (String[] row : rows) {
      String line = (mended.size() + 2) + ": ";
      List<String> own = errors.stream().filter(error -> error.startsWith(line)).toList();
      assertWithMessage("%s among %s", row[0], errors).that(own).hasSize(1);
      assertWithMessage(row[0]).that(own.get(0)).contains(row[1]);
      mended.add(row[0].replace(row[2], row[3]));
    }
    assertThat(errors).hasSize(rows.size());
    assertThat(errors(mended)).isEmpty();
  }

  @Test
  void aPairIsJudgedOverWhatTheRecipePutsBehindIt() {
    refusesUntilAdviceIsFollowed(
        """
        BUTTON ++ slot = 'chip' :: background: {tint}; color: {onTint} | on-tint on tint over primary, which is 1. | {tint}; color: {onTint} | {page}; color: {text}
        on = {'page', 'primary'} :: background: {tint}; color: {onTint} | Use an opaque background | {tint}; color: {onTint} | {page}; color: {text}
        background: {primary}; color: {text} ++ slot = 'a' :: gap: 0 ++ slot = 'b' :: gap: 0 | Set "color: {on-primary}" | {text} | {on-primary}
        background: {page}; color: {headline} | does not prove that pair for this usage. Set "color: {text}" | {headline} | {text}
        BUTTON ++ slot = 'icon', usage = Usage.UI :: fill: {text} | Set "fill: {on-primary}" | {text} | {on-primary}
        BUTTON; stroke: red | must be one colour token | red | {onPrimary}
        on = 'radius' :: color: {text} | on is "radius" | radius | page
        BUTTON; display: contents | has a color but no fill | BUTTON; | on = 'primary' :: BUTTON;
        BUTTON; visibility: hidden ++ slot = 'a' :: visibility: visible | has a color but no fill | visible | visible; background: {primary}
        slot = 'a' :: background: {page} | has a fill but no color | 'a' | 'a', usage = Usage.DECORATIVE
        BUTTON ++ slot = 'a', usage = Usage.DECORATIVE :: position: absolute; inset: 0; background: {tint} | stretched over the root's text | position: absolute; |
        BUTTON ++ slot = 'a' :: z-index: -1 | or set it to 0 | -1 | 0
        """);
  }

  @Test
  void largeTextIsNeverSmall() {
    refusesUntilAdviceIsFollowed(
        """
        HERO; font: {big} ++ when = 'size=large' :: padding: 2rem ++ when = 'size=small' :: font: {typeCaption} | with {size=small} is for large text | {typeCaption} | 24px serif
        HERO; font-size: 23.9px | can be 23.9px | 23.9px | 19px; font-weight: bold
        HERO; font-size: 12px | text needs 4.5:1 | 12px | 12px; color: {text}
        HERO; font: bold 20px/1 serif ++ when = 'state=hover' :: font-weight: 400 | {state=hover} | 400 | 700
        HERO; font: bold 24px serif ++ when = 'state=hover' :: font-size: 20px ++ when = 'state=focus' :: font-weight: 400 | hover and focus | 20px | 24px
        font-size: 2rem ++ HEADING :: background: {page}; color: {headline}; font-size: 70% | can be 22.4px | 70% | 75%
        font-size: small ++ HEADING :: background: {page}; color: {headline} | can be 13px | small | x-large
        HERO; font-size: smaller | can be 13.33px | smaller | 1.5em
        HERO; font-size: {byMode} | in mode dark | {byMode} | 24px
        HERO; font-size: {byWidth} | can be 16px | {byWidth} | calc({byWidth} * 1.5)
        HERO; font-size: clamp(1rem, 5vw, 3rem) | can be 16px | 1rem | 1.5rem
        HERO; font-size: var(--size) | cannot be known | var(--size) | 18pt
        HERO; font-size: 32 | cannot be known | 32 | 32px
        HERO; font: 2rem | cannot be known | 2rem | 2rem serif
        HERO; font-size: 2rem; font: {typeCaption}; font-size: 1rem | can be 16px | 1rem | 2rem
        HERO; font: {big}; -WEBKIT-Transform: rotate(3deg)scaleY(.5) | can be 16px | .5 | .9
        zoom: 50% ++ HEADING :: background: {page}; color: {headline}; font: {big} | can be 16px | 50% | 80%
        HERO; scale: 0.9 | can be 21.6px | 0.9 | 0.9; font: {big}
        HERO; font: {big}; transform: rotateX(70deg) | cannot be known | rotateX | rotate
        HERO; font: {big}; font-size-adjust: 0.2 | cannot be known | 0.2 | none
        """);
  }

  @Test
  void whatCanChangeContrastIsJudgedOrRefused() {
    refusesUntilAdviceIsFollowed(
        """
        BUTTON ++ when = 'state=hover' :: box-shadow: inset 0 0 0 999px rgba(255,255,255,0.25) | on-primary on primary, which is 3. | 999px | 3px
        BUTTON; -webkit-box-shadow: {veil} | reaches the text | {veil} | {veil}; padding: 99px
        BUTTON; box-shadow: inset 8px 0 white; padding-inline: 8px ++ when = 'size=a' :: gap: 0 ++ when = 'size=b' :: padding-left: 0 | {size=b} | left: 0 | left: 8px
        usage = Usage.DECORATIVE :: background: {primary}; box-shadow: {veil} ++ slot = 'a' :: color: {onPrimary} | slot a has | ; box-shadow: {veil} |
        box-shadow: inset 0 0 0 99px #0001 | reaches the text | 99px | 1px
        BUTTON; box-shadow: 0 0 0 99px rgb(255 255 255/.5)INSET | reaches the text | 99px | 2px
        BUTTON; box-shadow: var(--mine) | reaches the text | ; box-shadow: var(--mine) |
        BUTTON; text-shadow: 0 0 4px | reaches the text | ; text-shadow: 0 0 4px |
        BUTTON; outline: 20px solid; outline-offset: -20px | reaches the text | -20px | -3px
        BUTTON; mask-image: linear-gradient(#0008, #0008) | or set it to none | linear-gradient(#0008, #0008) | none
        BUTTON; -Webkit-Mask: linear-gradient(#0008, #0008) | or set it to none | linear-gradient(#0008, #0008) | none
        BUTTON; -moz-opacity: .5 | or set it to 1 | .5 | 1
        BUTTON; backdrop-filter: invert(1) | or set it to none | invert(1) | none
        BUTTON; -webkit-text-stroke: 2px {primary} | or set it to 0 | 2px {primary} | 0
        BUTTON; border-image: linear-gradient(red, red) fill 1 | or set it to none | linear-gradient(red, red) fill 1 | none
        BUTTON; -webkit-border-image: linear-gradient(red, red) 1 | or set it to none | linear-gradient(red, red) 1 | none
        BUTTON; animation: pulse 1s | or set it to none | pulse 1s | none
        BUTTON; appearance: auto | or set it to none | auto | none
        BUTTON; forced-color-adjust: none | or set it to auto | none | auto
        BUTTON; color-scheme: dark | or set it to inherit | dark | inherit
        BUTTON; text-decoration: line-through 1em | or set it to none | line-through 1em | none
        BUTTON; all: unset | Remove it. | ; all: unset |
        background: {primary}; colour: {onPrimary} | Did you mean "color"? | colour | color
        BUTTON; -webkit-color: red | Did you mean "color"? | -webkit-color: red | color: {onPrimary}
        when = 'a=ß' :: gap: 0 ++ when = 'a=ss' :: gap: 0 | would be one constant in Java | ß | sharp
        """);
  }

  @Test
  void whatCannotChangeContrastCompiles() {
    String sound =
        """
        BUTTON; box-shadow: {shadowLarge}, 0 0 0 4px var(--ring); transform: scale(.5) rotateX(9deg); transition: all 1s
        BUTTON; box-shadow: inset 0 0 0 1px; outline-offset: -2px; opacity: {whole}; -moz-osx-font-smoothing: grayscale
        BUTTON; border-image: linear-gradient(red, blue) 1; text-decoration: underline 2px; background-clip: padding-box
        BUTTON ++ when = 'state=disabled' :: opacity: .5; box-shadow: {veil}
        BUTTON ++ slot = 'dot', usage = Usage.DECORATIVE :: animation: pulse 1s; position: absolute; top: 0; right: 0
        background: {page}; color: {text}; box-shadow: inset 0 2px 4px #0000000d; text-shadow: 0 1px {page}
        background: {page}; color: {text} ++ slot = 'chip' :: background: {tint}; color: {onTint}
        BUTTON ++ slot = 'chip' :: background: {page}; color: {text}
        HERO
        HERO; font-weight: 400 ++ HEADING :: font-size: 1.1em
        HERO; font: {big} ++ when = 'state=press' :: transform: scale(0.97)
        HERO; font: {typeTitle} ++ when = 'state=disabled' :: font-size: 1rem
        """;
    assertThat(errors(sound.lines().toList())).isEmpty();
  }

  @Test
  void aMessageQuotesLittleOfALongValue() {
    assertThat(errors(List.of("filter: " + "blur(1px) ".repeat(99))).get(0).length())
        .isLessThan(200);
  }

  @Test
  void aVariantMayHaveTheNameOfItsClass() throws Exception {
    Build build =
        Build.of(
            "@Theme @Recipe(name = \"tag\", when = \"kit-tag=a\") interface Kit extends StandardTheme {}");
    assertThat(build.load("KitTag$KitTagOption").isEnum()).isTrue();
  }
}
