package dev.hueproof.value;

import dev.hueproof.color.Rgba;
import java.util.List;
import java.util.stream.Collectors;

/** A box shadow. The first layer lies on top, and without any there is no shadow. */
public record Shadow(List<Layer> layers) {
  /** One shadow of several. */
  public record Layer(Length x, Length y, Length blur, Length spread, Rgba color, boolean inset) {
    /** Refuses a negative blur. */
    public Layer {
      if (blur.value() < 0) {
        throw new IllegalArgumentException("a shadow's blur cannot be negative");
      }
    }

    @Override
    public String toString() {
      return (inset ? "inset " : "") + x + " " + y + " " + blur + " " + spread + " " + color;
    }
  }

  /** Copies the list. */
  public Shadow {
    layers = List.copyOf(layers);
  }

  @Override
  public String toString() {
    return layers.isEmpty()
        ? "none"
        : layers.stream().map(Layer::toString).collect(Collectors.joining(", "));
  }
}
