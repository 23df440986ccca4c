package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import dev.hueproof.color.Rgba;
import dev.hueproof.processor.uses.code.KnownColor.Fixed;
import dev.hueproof.processor.uses.code.KnownColor.Given;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads the colour that an expression gives. Whatever it cannot be sure of is empty. */
final class ColorReader {
  static final String SWING = "dev.hueproof.swing.SwingTheme";
  static final String FX = "dev.hueproof.fx.FxTheme";

  private static final String RGBA = "dev.hueproof.color.Rgba";
  private static final String AWT_COLOR = "java.awt.Color";
  private static final String LAYOUT = "javafx.scene.layout.";

  /** A constant of a tokens class. */
  record Constant(ThemeInCode theme, String name) {}

  /** The two tokens of {@code foreground.on(background)}. */
  record Pair(KnownColor foreground, KnownColor background) {}

  private final Code code;
  private final Declarations declarations;
  private final ThemesInCode themes;
  private final LiteralColors literals;

  ColorReader(Code code, Declarations declarations, ThemesInCode themes) {
    this.code = code;
    this.declarations = declarations;
    this.themes = themes;
    this.literals = new LiteralColors(code, declarations);
  }

  /** The token of any type that an expression names. */
  Optional<Constant> constant(ExpressionTree tree) {
    VariableElement field = declarations.variable(declarations.resolve(tree));
    if (field != null
        && field.asType() instanceof DeclaredType type
        && !type.getTypeArguments().isEmpty()) {
      return themeOf(type.getTypeArguments().get(0))
          .filter(theme -> theme.declares(field))
          .map(theme -> new Constant(theme, field.getSimpleName().toString()));
    }
    return Optional.empty();
  }

  /** The colour token that an expression names. */
  Optional<KnownColor> token(ExpressionTree tree) {
    return constant(tree).flatMap(constant -> named(constant.theme(), constant.name()));
  }

  Optional<Pair> pair(ExpressionTree tree) {
    if (declarations.resolve(tree) instanceof MethodInvocationTree call
        && Code.name(call).equals("on")
        && call.getMethodSelect() instanceof MemberSelectTree select
        && !call.getArguments().isEmpty()) {
      return token(select.getExpression())
          .flatMap(text -> token(call.getArguments().get(0)).map(fill -> new Pair(text, fill)));
    }
    return Optional.empty();
  }

  /** Reads a colour of ours, AWT or JavaFX, its hex text, a plain background or an observable. */
  Optional<KnownColor> read(ExpressionTree tree) {
    ExpressionTree value = declarations.resolve(tree);
    Optional<Rgba> literal = literals.read(value);
    if (literal.isPresent()) {
      return literal.map(KnownColor::literal);
    }
    Optional<ExpressionTree> wrapped = unwrap(value);
    if (wrapped.isPresent()) {
      return read(wrapped.get());
    }
    return value instanceof MethodInvocationTree call ? fromTheme(call) : Optional.empty();
  }

  /** Whether a function only turns its argument into the toolkit's colour or background. */
  boolean keepsColor(ExpressionTree function) {
    ExpressionTree value = declarations.resolve(function);
    if (value instanceof MemberReferenceTree reference) {
      return isConversion(code.owner(reference), reference.getName().toString());
    }
    return value instanceof LambdaExpressionTree lambda
        && lambda.getParameters().size() == 1
        && lambda.getBody() instanceof ExpressionTree body
        && isColorOf(body, lambda.getParameters().get(0));
  }

  /** Whether an expression is a parameter's colour, perhaps converted. */
  boolean isColorOf(ExpressionTree tree, VariableTree parameter) {
    Element variable = declarations.variable(Code.bare(tree));
    return variable != null
        ? variable.equals(code.element(parameter))
        : unwrap(Code.bare(tree)).filter(inner -> isColorOf(inner, parameter)).isPresent();
  }

  /** The colour inside an expression that changes only its type. */
  private Optional<ExpressionTree> unwrap(ExpressionTree tree) {
    if (tree instanceof MethodInvocationTree call) {
      String owner = code.owner(call);
      String name = Code.name(call);
      if (call.getArguments().size() == 1 && isConversion(owner, name)) {
        return Optional.of(call.getArguments().get(0));
      } else if (owner.equals(RGBA) && List.of("hex", "argb", "toString").contains(name)) {
        return Optional.ofNullable(Code.receiver(call));
      }
    } else if (tree instanceof NewClassTree made && !made.getArguments().isEmpty()) {
      List<? extends ExpressionTree> arguments = made.getArguments();
      String owner = code.owner(made);
      boolean keeps =
          owner.equals(LAYOUT + "BackgroundFill")
              || (owner.equals(LAYOUT + "Background") && arguments.size() == 1)
              || (owner.equals(AWT_COLOR)
                  && arguments.size() == 2
                  && Boolean.TRUE.equals(declarations.constant(arguments.get(1))));
      return keeps ? Optional.of(arguments.get(0)) : Optional.empty();
    }
    return Optional.empty();
  }

  private static boolean isConversion(String owner, String name) {
    return (name.equals("color") && (owner.equals(SWING) || owner.equals(FX)))
        || (name.equals("fill") && owner.equals(LAYOUT + "Background"))
        || (List.of("web", "valueOf").contains(name) && owner.startsWith("javafx.scene.paint."));
  }

  private Optional<KnownColor> fromTheme(MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    ExpressionTree receiver = Code.receiver(call);
    String method = code.owner(call) + "." + Code.name(call);
    if (method.equals(FX + ".observe")) {
      boolean isPlain = arguments.size() == 2 || keepsColor(arguments.get(2));
      return isPlain ? token(arguments.get(1)) : Optional.empty();
    } else if (receiver == null) {
      return Optional.empty();
    }
    return switch (method) {
      case "dev.hueproof.token.DesignToken.in", "dev.hueproof.token.DesignToken.css" ->
          token(receiver).map(color -> inMode(color, arguments.get(0)));
      case "dev.hueproof.theme.ActiveTheme.get" ->
          token(arguments.get(0)).map(color -> inMode(color, receiver));
      default ->
          themeOf(code.type(receiver))
              .filter(theme -> arguments.isEmpty())
              .flatMap(theme -> named(theme, Code.name(call) + "()"))
              .map(color -> inMode(color, receiver));
    };
  }

  /** Ties a token to the mode, or the active theme, that an expression gives. */
  private KnownColor inMode(KnownColor color, ExpressionTree mode) {
    ExpressionTree value = declarations.resolve(mode);
    VariableElement variable = declarations.variable(value);
    if (variable != null && variable.getKind() == ElementKind.ENUM_CONSTANT) {
      ThemeInCode theme = Objects.requireNonNull(color.theme());
      return color.in(new Fixed(theme.mode(variable.getSimpleName().toString()).orElseThrow()));
    } else if (value instanceof MethodInvocationTree call
        && code.owner(call).equals("dev.hueproof.theme.ThemeSwitch")) {
      return color;
    }
    if (variable != null && declarations.isStable(variable)) {
      boolean isAny =
          declarations
              .onlyValue(variable)
              .map(declarations::variable)
              .filter(first -> first.getKind() == ElementKind.ENUM_CONSTANT)
              .isEmpty();
      return color.in(new Given(variable, isAny));
    }
    // A field or a getter is taken to give one mode throughout a block. A local that changes is
    // not.
    boolean isSteady =
        variable == null
            ? value instanceof MethodInvocationTree getter && getter.getArguments().isEmpty()
            : variable.getKind() == ElementKind.FIELD;
    return color.in(new Given(isSteady ? value.toString() : value, false));
  }

  private Optional<ThemeInCode> themeOf(TypeMirror mode) {
    return Code.lineage(mode).stream()
        .findFirst()
        .filter(type -> type.getKind() == ElementKind.ENUM)
        .flatMap(themes::of);
  }

  private static Optional<KnownColor> named(ThemeInCode theme, String javaName) {
    return theme.color(javaName).map(name -> KnownColor.token(theme, name, javaName));
  }
}
