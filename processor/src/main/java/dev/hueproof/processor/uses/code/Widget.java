package dev.hueproof.processor.uses.code;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;

/** One Swing component or JavaFX node, and all that a class does to it. */
final class Widget {
  final WidgetKind kind;
  final Element variable;
  final History<KnownColor> foreground = new History<>();
  final History<KnownColor> background = new History<>();
  final History<Boolean> opaque = new History<>();
  final History<Boolean> largeFont = new History<>();
  final History<Widget> parent = new History<>();
  final Set<Fact> facts = EnumSet.noneOf(Fact.class);

  /** Where code that the check cannot see gets hold of it. */
  final List<Place> escapes = new ArrayList<>();

  /** How many times something is put into it. */
  int children;

  /** What holds for a widget wherever the class says it. */
  enum Fact {
    /** The class makes it, and it is of the toolkit's own class, so its defaults are known. */
    NEW,
    /** It is made with an icon and no text. */
    ICON,
    GIVEN_TEXT,
    HIDDEN,
    SHOWN,
    /** It may be disabled, and in JavaFX its children with it. */
    DISABLED,
    /** It may paint something other than its two colours. */
    OWN_PAINT,
    /** A stylesheet's rule may select it. */
    SELECTABLE,
    /** The code reaches into it for its children. */
    OPENED
  }

  Widget(WidgetKind kind, Element variable) {
    this.kind = kind;
    this.variable = variable;
  }

  boolean is(Fact fact) {
    return facts.contains(fact);
  }

  /** Whether everything that was ever done to it is known. */
  boolean isFullyKnown() {
    return is(Fact.NEW) && escapes.isEmpty();
  }

  boolean mayEscapeAfter(Place place) {
    return escapes.stream().anyMatch(escape -> escape.mayFollow(place));
  }

  /** Whether the class changes anything that bears on its contrast. */
  boolean isRestyled() {
    return !(foreground.isEmpty()
        && background.isEmpty()
        && opaque.isEmpty()
        && largeFont.isEmpty()
        && escapes.isEmpty()
        && facts.stream().allMatch(fact -> fact == Fact.GIVEN_TEXT || fact == Fact.SHOWN));
  }

  /** The widgets that it surely lies in once a block has run, the nearest first. */
  List<Widget> ancestors(Block block) {
    List<Widget> found = new ArrayList<>();
    Optional<History.Entry<Widget>> next = parent.lastingFor(block);
    while (next.isPresent() && !found.contains(next.get().value())) {
      found.add(next.get().value());
      next = next.get().value().parent.lastingFor(block);
    }
    return found;
  }
}
