package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ExpressionTree;
import dev.hueproof.processor.uses.code.History.Way;
import dev.hueproof.processor.uses.code.Widget.Fact;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Knows what the toolkits' methods, and our bindings, change in a widget. */
record Setters(
    Code code,
    Declarations declarations,
    ColorReader colors,
    InlineStyles styles,
    FontSizes fonts) {
  private static final String PROPERTY = "Property";
  private static final Pattern STYLED_HTML = Pattern.compile("(?is)<html.*(color|size|<h\\d|<a )");

  /** Notes a call of a setter, or a use of a JavaFX property as one of its setter. */
  void set(
      Widget widget,
      String method,
      List<? extends ExpressionTree> arguments,
      Way way,
      Place place) {
    Optional<ExpressionTree> value =
        arguments.isEmpty() ? Optional.empty() : Optional.of(arguments.get(0));
    Object constant = value.map(declarations::constant).orElse(null);
    switch (setterName(method)) {
      case "setForeground", "setTextFill", "setFill" ->
          widget.foreground.add(value.flatMap(colors::read), way, place);
      case "setBackground" -> widget.background.add(value.flatMap(colors::read), way, place);
      case "setStyle" -> styles.apply(widget, value, place);
      case "setFont" -> widget.largeFont.add(value.flatMap(fonts::isLarge), way, place);
      case "setOpaque" ->
          widget.opaque.add(Optional.ofNullable(constant).map(Boolean.TRUE::equals), way, place);
      case "setText" -> text(widget, constant);
      case "setVisible" ->
          widget.facts.add(Boolean.FALSE.equals(constant) ? Fact.HIDDEN : Fact.SHOWN);
      case "setEnabled" -> note(widget, Fact.DISABLED, !Boolean.TRUE.equals(constant));
      case "setDisable" -> note(widget, Fact.DISABLED, !Boolean.FALSE.equals(constant));
      case "setContentAreaFilled" -> note(widget, Fact.OWN_PAINT, !Boolean.TRUE.equals(constant));
      case "setLayout" -> note(widget, Fact.OWN_PAINT, value.filter(this::overlaps).isPresent());
      case "putClientProperty" ->
          note(
              widget,
              Fact.OWN_PAINT,
              !(constant instanceof String key) || key.matches("FlatLaf.*|Nimbus.*|.*buttonType"));
      case "setUI",
          "setSkin",
          "setRenderer",
          "setCellRenderer",
          "setDefaultRenderer",
          "setContentType",
          "setContentDisplay",
          "setStroke",
          "setBlendMode" ->
          widget.facts.add(Fact.OWN_PAINT);
      case "getStyleClass", "setId" -> widget.facts.add(Fact.SELECTABLE);
      case "getComponent", "getComponents", "getChildren", "lookup", "lookupAll" ->
          widget.facts.add(Fact.OPENED);
      default -> {}
    }
  }

  /** Notes the arguments of a toolkit's constructor. */
  void construct(Widget widget, List<? extends ExpressionTree> arguments) {
    for (ExpressionTree argument : arguments) {
      TypeMirror type = code.type(argument);
      if (code.inherits(type, "java.lang.String")) {
        text(widget, declarations.constant(argument));
      }
      note(widget, Fact.ICON, code.inherits(type, "javax.swing.Icon"));
      note(widget, Fact.OWN_PAINT, widget.kind == WidgetKind.SWING_PANEL && overlaps(argument));
    }
  }

  /** Notes {@code bind(themes, widget, ...)}, in any of its forms. */
  void bind(Widget widget, List<? extends ExpressionTree> arguments, Place place) {
    ExpressionTree bound = arguments.get(2);
    if (arguments.size() == 3) {
      Optional<ColorReader.Pair> pair = colors.pair(bound);
      widget.foreground.add(pair.map(ColorReader.Pair::foreground), Way.BINDING, place);
      widget.background.add(pair.map(ColorReader.Pair::background), Way.BINDING, place);
      if (widget.kind == WidgetKind.SWING_LABEL) {
        widget.opaque.add(Optional.of(true), Way.SETTER, place);
      }
      return;
    }
    Optional<BoundSetter> setter =
        BoundSetter.of(declarations.resolve(arguments.get(arguments.size() - 1)), code, colors);
    if (setter.isEmpty()) {
      // It runs now, and again after each switch.
      widget.facts.add(Fact.OWN_PAINT);
      return;
    }
    boolean isToken =
        setter.get().passesValue()
            && (arguments.size() == 4 || colors.keepsColor(arguments.get(3)));
    Optional<KnownColor> color = isToken ? colors.token(bound) : Optional.empty();
    switch (setter.get().name()) {
      case "setForeground" -> widget.foreground.add(color, Way.BINDING, place);
      case "setBackground" -> widget.background.add(color, Way.BINDING, place);
      case "setFont", "style" ->
          widget.largeFont.add(
              setter.get().passesValue() ? fonts.isLarge(bound) : Optional.empty(),
              Way.BINDING,
              place);
      default -> set(widget, setter.get().name(), List.of(), Way.BINDING, place);
    }
  }

  private static void text(Widget widget, @Nullable Object text) {
    note(widget, Fact.GIVEN_TEXT, !"".equals(text));
    // Swing's HTML can have colours and sizes of its own.
    note(
        widget,
        Fact.OWN_PAINT,
        text instanceof String html && STYLED_HTML.matcher(html).lookingAt());
  }

  /** Whether a layout may put one child behind another. */
  private boolean overlaps(ExpressionTree layout) {
    TypeMirror type = code.type(layout);
    return type.getKind() == TypeKind.NULL || code.inherits(type, "javax.swing.OverlayLayout");
  }

  private static void note(Widget widget, Fact fact, boolean holds) {
    if (holds) {
      widget.facts.add(fact);
    }
  }

  private static String setterName(String method) {
    return method.endsWith(PROPERTY) && !method.endsWith("ClientProperty")
        ? "set"
            + Character.toUpperCase(method.charAt(0))
            + method.substring(1, method.length() - PROPERTY.length())
        : method;
  }
}
