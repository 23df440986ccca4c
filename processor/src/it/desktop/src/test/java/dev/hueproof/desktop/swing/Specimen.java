package dev.hueproof.desktop.swing;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;

/**
 * One control of the matrix. Its text is always measured; {@link #with} names its other parts.
 *
 * @param name says whether it is selected or invalid, since each of those has all the states too
 * @param target finds the component that takes the pointer and the focus
 * @param pointer where the pointer is, in the target
 */
record Specimen<C extends JComponent>(
    String name,
    Supplier<C> maker,
    List<State> states,
    Function<C, JComponent> target,
    Function<C, Rectangle> pointer,
    List<Part<C>> parts) {

  /** Something other than text that must have 3:1. */
  record Part<C>(String name, Gauge<C> gauge) {}

  /** Measures a part of a painted control. */
  interface Gauge<C> {
    double ratio(C control, Painting painting);
  }

  /** A control that is painted only at rest. */
  static <C extends JComponent> Specimen<C> of(String name, Supplier<C> maker) {
    return new Specimen<>(name, maker, List.of(State.REST), c -> c, c -> null, List.of());
  }

  /** Adds states. */
  Specimen<C> also(State... more) {
    List<State> all = new ArrayList<>(states);
    all.addAll(List.of(more));
    return new Specimen<>(name, maker, all, target, pointer, parts);
  }

  Specimen<C> inEveryState() {
    return new Specimen<>(name, maker, List.of(State.values()), target, pointer, parts);
  }

  Specimen<C> aimedAt(Function<C, JComponent> component) {
    return new Specimen<>(name, maker, states, component, pointer, parts);
  }

  Specimen<C> pointingAt(Function<C, Rectangle> area) {
    return new Specimen<>(name, maker, states, target, area, parts);
  }

  Specimen<C> with(String part, Gauge<C> gauge) {
    List<Part<C>> all = new ArrayList<>(parts);
    all.add(new Part<>(part, gauge));
    return new Specimen<>(name, maker, states, target, pointer, all);
  }
}
