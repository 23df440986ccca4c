package dev.hueproof.color;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ParseTest {
  @ParameterizedTest
  @CsvFileSource(resources = "css.tsv", delimiter = '\t')
  void agreesWithCulori(String css, String hex) {
    assertThat(Rgba.parse(css).hex()).isEqualTo(hex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#F0a' | #ff00aa
          '#f0a8' | #ff00aa88
          '  #2F6BFF  ' | #2f6bff
          '#2f6bff80' | #2f6bff80
          '#2f6bff;' | #2f6bff
          '\u00a0#2f6bff\u200b' | #2f6bff
          RebeccaPurple | #663399
          transparent | #00000000
          rgb(47,107,255) | #2f6bff
          rgba(47,107,255,.5) | #2f6bff80
          RGB( 47 , 107 , 255 , 50% ) | #2f6bff80
          rgb (100% 50% 0 / 25%) | #ff800040
          rgb(300 -5 none) | #ff0000
          rgb(1e2 +0 0.4) | #640000
          hsl(120deg, 100%, 25%) | #008000
          hsl(0.5turn 100 50) | #00ffff
          hsl(200grad 100% 50%) | #00ffff
          hsl(3.14159265rad 100% 50%) | #00ffff
          hsla(-120,100%,50%,0.2) | #0000ff33
          hwb(0 60% 60%) | #808080
          lab(50% 0 0) | #777777
          lch(29.2345% 44.2 27) | #7d2329
          oklab(40.101% 0.1147 0.0453) | #7d2329
          oklch(40.101% 30.83% 21.555) | #7d2329
          oklch(0.5, 0, none) | #636363
          oklch(100% 0.3 120) | #ffffff
          color(srgb 100% 0 none / 0.5) | #ff000080
          """)
  void readsWhatPeopleType(String css, String hex) {
    assertThat(Rgba.parse(css).hex()).isEqualTo(hex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#12345' | five digits
          '#12g456' | is not a hex digit
          2f6bff | the # is missing
          0xff2f6bff | not 0x
          oklch(0,5 0,1 250) | decimal comma
          rgba(0,0,0,0,5) | decimal comma
          rgb(0 0 0 / 0,5) | decimal comma
          oklch(55 0.1 250) | Did you mean 55%?
          rgb(1 2) | three channels
          rgb(1 2 3 4) | alpha after a /
          rgb(1,,2,3) | missing between
          rgb(1 2 3 | closing ) is missing
          rgb(1 2 3) red | follows the closing
          rgb(1px 2 3) | 1px should be a number
          rgb(a b c) | "a" is not a number
          rgb(1e999 0 0) | too large
          hsl(10% 50% 50%) | deg, grad, rad or turn
          rgb(var(--x) 0 0) | plain numbers
          color(cmyk 1 0 0) | not cmyk
          cmyk(0 0 0 1) | cmyk() is not one of
          bleu | no colour of that name
          currentColor | depends on the page
          '' | empty
          """)
  void saysWhatIsWrong(String css, String reason) {
    assertThat(assertThrows(ColorFormatException.class, () -> Rgba.parse(css)))
        .hasMessageThat()
        .contains(reason);
  }

  @Test
  void hexAndArgbRoundTrip() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int argb = random.nextInt();
      assertThat(Rgba.parse(Rgba.fromArgb(argb).hex()).argb()).isEqualTo(argb);
    }
  }

  @Test
  void refusesChannelsOutOfRange() {
    assertThrows(IllegalArgumentException.class, () -> new Rgba(256, 0, 0, 255));
    assertThrows(IllegalArgumentException.class, () -> new Rgba(0, 0, 0, -1));
  }
}
