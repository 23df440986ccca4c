package com.example.web;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One line of a shop's stock. */
public record Item(String name, Aisle aisle, int units) {
  private static final int REORDER_BELOW = 25;

  public boolean low() {
    return units < REORDER_BELOW;
  }

  /** The classes of its status, from the recipe. */
  public String badge() {
    StockroomBadge.Tone tone =
        units == 0
            ? StockroomBadge.Tone.DANGER
            : low() ? StockroomBadge.Tone.WARNING : StockroomBadge.Tone.SUCCESS;
    return StockroomBadge.DEFAULT.with(tone).root().classes();
  }

  /** Where an item is kept. */
  public enum Aisle {
    PACKAGING,
    LABELS,
    HARDWARE,
    DISPLAY
  }

  /** An item as it was typed. */
  public record Form(
      @NotBlank(message = "Give the item a name.")
          @Size(max = 40, message = "Use 40 characters at most.")
          @Nullable String name,
      @NotNull(message = "Choose an aisle.") @Nullable Aisle aisle,
      @NotNull(message = "Enter a number.")
          @PositiveOrZero(message = "Enter 0 or more.")
          @Max(value = 9999, message = "Enter 9999 at most.")
          @Nullable Integer units) {
    /** Only for a form that passed validation. */
    Item toItem() {
      return new Item(
          Objects.requireNonNull(name).strip(),
          Objects.requireNonNull(aisle),
          Objects.requireNonNull(units));
    }
  }
}
