package dev.hueproof.processor.uses.code;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.css.CssParser;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.uses.code.History.Way;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the argument of JavaFX's {@code setStyle}.
 *
 * @param theme the one that looked-up colours are taken from, if there is no doubt which
 */
record InlineStyles(Declarations declarations, ColorReader colors, @Nullable ThemeInCode theme) {
  private static final String LOOKED_UP = "-token-";

  /** Stands, with an index after it, for a colour that an expression puts into the text. */
  private static final String INSERTED = "-inserted-";

  private static final Pattern PIXELS = Pattern.compile("(\\d+(?:\\.\\d+)?)(?:px)?");

  void apply(Widget widget, Optional<ExpressionTree> style, Place place) {
    List<KnownColor> inserted = new ArrayList<>();
    Optional<Map<String, String>> read =
        style.flatMap(tree -> text(tree, inserted)).flatMap(InlineStyles::parse);
    Map<String, String> values = read.orElse(Map.of());
    String text = widget.kind == WidgetKind.FX_TEXT ? "-fx-fill" : "-fx-text-fill";
    BiConsumer<History<KnownColor>, String> write =
        (history, property) -> {
          String value = values.get(property);
          // A style replaces the whole of the one before.
          if (value != null || read.isEmpty() || history.has(Way.STYLE)) {
            history.add(
                value == null ? Optional.empty() : color(value, inserted), Way.STYLE, place);
          }
        };
    write.accept(widget.foreground, text);
    if (widget.kind != WidgetKind.FX_TEXT) {
      write.accept(widget.background, "-fx-background-color");
    }
    if (read.isEmpty() || values.containsKey("-fx-font") || values.containsKey("-fx-font-size")) {
      Matcher size = PIXELS.matcher(values.getOrDefault("-fx-font-size", ""));
      widget.largeFont.add(
          size.matches() ? FontSizes.isLarge(Double.parseDouble(size.group(1))) : Optional.empty(),
          Way.STYLE,
          place);
    }
    if (values.keySet().stream()
        .anyMatch(name -> name.matches("-token-.*|-fx-(background-image|stroke)|visibility"))) {
      widget.facts.add(Widget.Fact.OWN_PAINT);
    }
  }

  private Optional<KnownColor> color(String value, List<KnownColor> inserted) {
    if (value.matches(INSERTED + "\\d+")) {
      return Optional.of(inserted.get(Integer.parseInt(value.substring(INSERTED.length()))));
    } else if (value.startsWith(LOOKED_UP)) {
      String name = value.substring(LOOKED_UP.length());
      return theme != null && theme.judge().hasColor(name)
          ? Optional.of(KnownColor.token(theme, name, value))
          : Optional.empty();
    }
    return LiteralColors.css(value).map(KnownColor::literal);
  }

  /** The text of constants and colours that are joined with {@code +} or {@code formatted}. */
  private Optional<String> text(ExpressionTree tree, List<KnownColor> inserted) {
    ExpressionTree value = declarations.resolve(tree);
    Object constant = declarations.constant(value);
    if (constant != null) {
      return Optional.of(constant.toString());
    } else if (value instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      return text(sum.getLeftOperand(), inserted)
          .flatMap(left -> text(sum.getRightOperand(), inserted).map(left::concat));
    } else if (value instanceof MethodInvocationTree call
        && Code.name(call).equals("formatted")
        && call.getMethodSelect() instanceof MemberSelectTree select) {
      Optional<String> filled = text(select.getExpression(), inserted);
      for (ExpressionTree argument : call.getArguments()) {
        Optional<String> piece = text(argument, inserted).map(Matcher::quoteReplacement);
        filled = filled.flatMap(form -> piece.map(each -> form.replaceFirst("%[sd]", each)));
      }
      return filled;
    }
    Optional<KnownColor> color = colors.read(value);
    color.ifPresent(inserted::add);
    return color.map(found -> INSERTED + (inserted.size() - 1));
  }

  private static Optional<Map<String, String>> parse(String style) {
    Map<String, String> values = new HashMap<>();
    try {
      for (CssDeclaration each : CssParser.parse("style.css", "*{" + style + "}")) {
        values.put(each.property().toLowerCase(Locale.ROOT), each.value().toLowerCase(Locale.ROOT));
      }
    } catch (BadFileException malformed) {
      return Optional.empty();
    }
    // An important declaration outranks a later one.
    return style.contains("!") && style.split(":", -1).length > values.size() + 1
        ? Optional.empty()
        : Optional.of(values);
  }
}
