package dev.hueproof.desktop.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Chooses the brands and modes to paint. {@code -Dmatrix=all} paints every brand in every mode, and
 * {@code -Dsheets=FOLDER} draws a contact sheet of each. Otherwise a sample runs.
 */
public final class Matrix {
  /** One brand in one mode. */
  public record Look(Brand brand, boolean dark, boolean highContrast) {
    /** The name of the constant in a theme's enum of modes, such as {@code DARK_HIGH_CONTRAST}. */
    public String mode() {
      return (dark ? "DARK" : "LIGHT") + (highContrast ? "_HIGH_CONTRAST" : "");
    }

    @Override
    public String toString() {
      return (brand + "-" + mode()).toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final List<Look> SAMPLE =
      List.of(
          new Look(Brand.NAVY, false, false),
          new Look(Brand.YELLOW, false, true),
          new Look(Brand.VIOLET, true, false));

  private Matrix() {}

  public static List<Look> looks() {
    String choice = System.getProperty("matrix", "sample");
    return switch (choice) {
      case "sample" -> SAMPLE;
      case "all" -> all();
      default -> throw new IllegalArgumentException("-Dmatrix is all or sample, not " + choice);
    };
  }

  private static List<Look> all() {
    List<Look> looks = new ArrayList<>();
    for (Brand brand : Brand.values()) {
      for (boolean highContrast : List.of(false, true)) {
        looks.add(new Look(brand, false, highContrast));
        looks.add(new Look(brand, true, highContrast));
      }
    }
    return looks;
  }

  /** Prints the counts, draws the sheet if one was asked for, and returns what failed. */
  public static List<Reading> report(String toolkit, Look look, List<Reading> readings) {
    String name = toolkit + "-" + look;
    if (readings.isEmpty()) {
      throw new AssertionError(name + " measured nothing");
    }
    List<Reading> failures = readings.stream().filter(reading -> !reading.passes()).toList();
    String title = name + ": " + failures.size() + " of " + readings.size() + " readings fail";
    System.out.println(title);
    String folder = System.getProperty("sheets");
    if (folder != null) {
      ContactSheet.write(title, readings, Path.of(folder, name + ".png"));
    }
    return failures;
  }
}
