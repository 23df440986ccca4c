package dev.hueproof.text;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CssTextTest {
  @Test
  void roundsAsExactArithmeticDoesAlsoAtTies() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int decimals = random.nextInt(7);
      long digits = random.nextLong() >> (14 + random.nextInt(50));
      double fraction = i % 2 == 0 ? 0.5 : random.nextDouble();
      double value = (digits + fraction) / StrictMath.pow(10, decimals);
      BigDecimal exact = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
      assertThat(CssText.number(value, decimals))
          .isEqualTo(exact.stripTrailingZeros().toPlainString());
    }
  }

  @Test
  void zeroHasNoSign() {
    assertThat(CssText.number(-0.0)).isEqualTo("0");
    assertThat(CssText.number(-1e-9)).isEqualTo("0");
  }
}
