package dev.hueproof.syntax;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ValueParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      LENGTH      | 0                          | 0px
      LENGTH      | .5REM                      | 0.5rem
      LENGTH      | 12pt                       | 16px
      LENGTH      | calc(1rem - 2px)           | 14px
      LENGTH      | -(2 + 1) * 1e1px / 4       | -7.5px
      LENGTH      | fluid(1rem, 2rem, 20rem, 70rem) | clamp(1rem, 0.6rem + 2vw, 2rem)
      LENGTH      | clamp(16px, 2vw - 4px, 2rem) | clamp(1rem, -0.25rem + 2vw, 2rem)
      NUMBER      | 60%                        | 0.6
      DURATION    | 1.5S                       | 1500ms
      EASING      | EASE-OUT                   | cubic-bezier(0, 0, 0.58, 1)
      FONT_WEIGHT | Semi-Bold                  | 600
      FONT_STACK  | Segoe   UI,'A, B',serif    | "Segoe UI", "A\\2c  B", serif
      TEXT_STYLE  | italic bold 20px / 30px Inter, serif; letter-spacing: .1em | italic 700 20px/1.5 "Inter", serif; letter-spacing: 0.1em
      SHADOW      | red 1px 2px inset, 0 0 3px 4px rgb(0 0 0 / 20%) | inset 1px 2px 0px 0px #ff0000, 0px 0px 3px 4px #00000033
      SHADOW      | none                       | none
      BORDER      | navy DASHED 2px            | 2px dashed #000080
      GRADIENT    | linear-gradient(to right, red, lime, blue 80%) | linear-gradient(90deg, #ff0000 0%, #00ff00 40%, #0000ff 80%)
      """)
  void readsCssAndReadsBackWhatItWrites(ValueType type, String text, String written) {
    Object value = ValueParser.literal(type, text);
    assertThat(ValueType.source(value)).isEqualTo(written);
    assertThat(ValueParser.literal(type, written)).isEqualTo(value);
  }

  @ParameterizedTest
  @EnumSource(ValueType.class)
  void anyTextGivesAValueThatRoundTripsOrAReason(ValueType type) {
    String[] pieces =
        "0 1 -2.5 1e9 px rem % ms ( ) , / * + - { } ' \\ ; : n calc( fluid( clamp( pow( red inset solid bold a"
            .split(" ");
    Random random = new Random(5);
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(type.example);
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(5),
            pieces[random.nextInt(pieces.length)] + " ".repeat(random.nextInt(2)));
      }
      Object value;
      try {
        value = ValueParser.literal(type, text.toString());
      } catch (IllegalArgumentException reason) {
        assertWithMessage("%s", text).that(reason).isNotInstanceOf(NumberFormatException.class);
        continue;
      }
      assertWithMessage("%s", text)
          .that(ValueParser.literal(type, ValueType.source(value)))
          .isEqualTo(value);
    }
  }
}
