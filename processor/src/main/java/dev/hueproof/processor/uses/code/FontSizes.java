package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import dev.hueproof.model.definition.Requirement;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;

/** Tells whether a font makes large text, which needs less contrast. */
record FontSizes(Code code, Declarations declarations, ColorReader tokens) {
  /** Reads a font, or a token of a text style. Empty if its size is not known. */
  Optional<Boolean> isLarge(ExpressionTree font) {
    ExpressionTree value = declarations.resolve(font);
    if (value instanceof NewClassTree made && code.owner(made).endsWith(".Font")) {
      return byLastArgument(made.getArguments());
    } else if (!(value instanceof MethodInvocationTree call)) {
      return tokens.constant(value).flatMap(token -> token.theme().isLargeText(token.name()));
    } else {
      List<? extends ExpressionTree> arguments = call.getArguments();
      return switch (code.owner(call) + "." + Code.name(call)) {
        case ColorReader.SWING + ".font",
            ColorReader.FX + ".font",
            "dev.hueproof.theme.ActiveTheme.get" ->
            isLarge(arguments.get(0));
        case "dev.hueproof.token.DesignToken.in" ->
            Optional.ofNullable(Code.receiver(call)).flatMap(this::isLarge);
        case "javafx.scene.text.Font.font" -> byLastArgument(arguments);
        // With an int, it changes the style and keeps the size.
        case "java.awt.Font.deriveFont" ->
            code.type(arguments.get(arguments.size() - 1)).getKind() == TypeKind.INT
                    && arguments.size() == 1
                ? Optional.empty()
                : byLastArgument(arguments);
        default -> Optional.empty();
      };
    }
  }

  /** Empty for a size that is large only if the font is bold. */
  static Optional<Boolean> isLarge(double pixels) {
    boolean whenBold = Requirement.isLarge(pixels, true);
    return whenBold == Requirement.isLarge(pixels, false)
        ? Optional.of(whenBold)
        : Optional.empty();
  }

  private Optional<Boolean> byLastArgument(List<? extends ExpressionTree> arguments) {
    return !arguments.isEmpty()
            && declarations.constant(arguments.get(arguments.size() - 1)) instanceof Number size
        ? isLarge(size.doubleValue())
        : Optional.empty();
  }
}
