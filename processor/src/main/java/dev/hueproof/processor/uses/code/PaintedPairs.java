package dev.hueproof.processor.uses.code;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.processor.uses.code.History.Entry;
import dev.hueproof.processor.uses.code.History.Way;
import dev.hueproof.processor.uses.code.Widget.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the text colours that are sure to be painted on a known background, and judges them. */
record PaintedPairs(Widgets widgets, UseErrors errors) {
  void judge() {
    for (Widget widget : widgets.all()) {
      for (Entry<KnownColor> text : widget.foreground.lasting()) {
        List<Widget> around = widget.ancestors(text.place().block());
        if (showsText(widget, around) && holds(widget, text)) {
          judge(widget, text, around);
        }
      }
    }
  }

  private void judge(Widget widget, Entry<KnownColor> text, List<Widget> around) {
    List<Entry<KnownColor>> grounds = grounds(widget, around, text.place().block());
    // A bound pair was judged where it was made.
    if (grounds.isEmpty()
        || (text.way() == Way.BINDING && grounds.get(0).place().equals(text.place()))) {
      return;
    }
    Place ground = grounds.get(0).place();
    boolean isGuarded =
        widgets.isGuarded(text.place())
            || grounds.stream().anyMatch(each -> widgets.isGuarded(each.place()));
    ColorStack stack =
        new ColorStack(text.value(), grounds.stream().map(Entry::value).toList(), isGuarded);
    String where = errors.lineIfOther(ground.path(), text.place().path());
    Optional<Finding.UnfitUse> whenSmall = stack.shortfall(Usage.TEXT, where);
    if (whenSmall.isEmpty()) {
      return;
    }
    Optional<Finding.UnfitUse> whenLarge = stack.shortfall(Usage.LARGE_TEXT, where);
    boolean isLarge = !widget.largeFont.isEmpty() && widget.largeFont.isAlways(true);
    if (whenLarge.isPresent() || isSmall(widget, around)) {
      (isLarge ? whenLarge : whenSmall)
          .ifPresent(found -> errors.add(found, text.place().path(), widget.variable));
    }
  }

  /** The backgrounds behind a widget's text, the nearest first, as far as they are known. */
  private List<Entry<KnownColor>> grounds(Widget widget, List<Widget> around, Block block) {
    List<Entry<KnownColor>> found = new ArrayList<>();
    for (Widget each : Stream.concat(Stream.of(widget), around.stream()).toList()) {
      boolean isOwn = each.equals(widget);
      if (each.is(Fact.OWN_PAINT)
          || (!isOwn && each.kind == WidgetKind.OTHER)
          || (each.kind == WidgetKind.FX_STACK && each.children > 1)) {
        break;
      } else if (isClear(each, block)) {
        continue;
      }
      Optional<Entry<KnownColor>> ground =
          each.background
              .lastingFor(block)
              .filter(entry -> !isOwn || entry.place().block().equals(block))
              .filter(entry -> paintsBackground(each, block) && holds(each, entry));
      ground.ifPresent(found::add);
      if (ground.isEmpty() || !each.isFullyKnown()) {
        break;
      }
    }
    return found;
  }

  private static boolean isClear(Widget widget, Block block) {
    if (widget.kind.isFx()) {
      return widget.kind.isClear()
          && widget.isFullyKnown()
          && widget.background.isEmpty()
          && !widget.is(Fact.SELECTABLE);
    } else if (widget.opaque.isEmpty()) {
      return widget.kind.isClear() && widget.isFullyKnown();
    }
    // Some looks and feels fill a control whether it is opaque or not.
    return widget.kind != WidgetKind.SWING_CONTROL && isOpaqueSetTo(false, widget, block);
  }

  private static boolean paintsBackground(Widget widget, Block block) {
    if (widget.kind.isFx()) {
      return true;
    }
    return widget.opaque.isEmpty() ? !widget.kind.isClear() : isOpaqueSetTo(true, widget, block);
  }

  private static boolean isOpaqueSetTo(boolean value, Widget widget, Block block) {
    return widget
        .opaque
        .lastingFor(block)
        .filter(entry -> entry.value() == value && !widget.mayEscapeAfter(entry.place()))
        .isPresent();
  }

  /** Whether nothing that the check cannot see replaces a colour. */
  private boolean holds(Widget widget, Entry<KnownColor> color) {
    // In JavaFX a stylesheet outranks a setter, and FxTheme's has rules for the controls.
    boolean isStyled =
        widget.is(Fact.SELECTABLE)
            || (widgets.installsFxTheme()
                && (widget.kind == WidgetKind.FX_LABEL || widget.kind == WidgetKind.FX_CONTROL));
    return !widget.mayEscapeAfter(color.place()) && !(isStyled && color.way() == Way.SETTER);
  }

  private static boolean showsText(Widget widget, List<Widget> around) {
    return widget.kind.paintsText()
        && !widget.is(Fact.DISABLED)
        && (widget.is(Fact.GIVEN_TEXT) || !widget.is(Fact.ICON))
        && (widget.is(Fact.SHOWN) || !widget.is(Fact.HIDDEN))
        && around.stream()
            .noneMatch(
                each -> each.is(Fact.OPENED) || (widget.kind.isFx() && each.is(Fact.DISABLED)));
  }

  /** Whether the text is known not to be large. In JavaFX a font is inherited. */
  private static boolean isSmall(Widget widget, List<Widget> around) {
    return widget.largeFont.isAlways(false)
        && (widget.isFullyKnown() || (!widget.largeFont.isEmpty() && widget.escapes.isEmpty()))
        && !widget.is(Fact.SELECTABLE)
        && (!widget.kind.isFx()
            || around.stream()
                .allMatch(each -> each.largeFont.isAlways(false) && !each.is(Fact.SELECTABLE)));
  }
}
