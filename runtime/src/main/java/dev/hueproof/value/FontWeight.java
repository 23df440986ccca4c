package dev.hueproof.value;

/** The thickness of letters: 400 is normal and 700 bold. */
public record FontWeight(int value) {
  /** Refuses a weight outside 1 to 1000. */
  public FontWeight {
    if (value < 1 || value > 1000) {
      throw new IllegalArgumentException("a font weight is from 1 to 1000, not " + value);
    }
  }

  /** Whether it is 700 or more, as WCAG's large text asks. */
  public boolean isBold() {
    return value >= 700;
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
