package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.hueproof.processor.uses.code.History.Way;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Works out what a call does to the widgets that it is made on and that it is given. */
final class WidgetCalls {
  private static final Pattern PUTS_IN =
      Pattern.compile("add(All|Row|Column|First|Last)?|set(All|Center|Top|Bottom|Left|Right)");
  private static final Pattern MOVES =
      Pattern.compile("add(?!.*Listener).*|remove.*|set(Graphic|Content.*|Root|ViewportView)");

  private final Code code;
  private final Declarations declarations;
  private final Widgets widgets;
  private final Setters setters;
  private final Set<Tree> read = new HashSet<>();

  WidgetCalls(Code code, Declarations declarations, Widgets widgets, Setters setters) {
    this.code = code;
    this.declarations = declarations;
    this.widgets = widgets;
    this.setters = setters;
  }

  /** Whether a tree is accounted for by the call that it is part of. */
  boolean hasRead(Tree tree) {
    return read.remove(tree);
  }

  void markRead(MethodInvocationTree call, TreePath path) {
    markWidgets(call.getArguments());
    ExpressionTree receiver = Code.receiver(call);
    if (receiver != null && propertyOwner(call, path).isPresent()) {
      read.add(receiver);
    } else if (call.getMethodSelect() instanceof MemberSelectTree select) {
      markWidgets(List.of(select.getExpression()));
    } else {
      read.add(call.getMethodSelect());
    }
  }

  /** A reference to a method of this class lets nothing escape, since that method is read too. */
  boolean isOwn(MemberReferenceTree reference) {
    Element method = code.element(reference);
    return method != null && declarations.hasBody(method);
  }

  void markRead(NewClassTree made) {
    markWidgets(made.getArguments());
  }

  void call(MethodInvocationTree call, Place place) {
    ExecutableElement method = (ExecutableElement) Objects.requireNonNull(code.element(call));
    String owner = code.owner(call);
    String name = Code.name(call);
    List<? extends ExpressionTree> arguments = call.getArguments();
    Optional<Widget> propertyOwner = propertyOwner(call, place.path());
    if (propertyOwner.isPresent() && Code.receiver(call) instanceof MethodInvocationTree getter) {
      if (name.equals("bind")) {
        setters.set(propertyOwner.get(), Code.name(getter), arguments, Way.BINDING, place);
      } else {
        putIn(propertyOwner, arguments, place);
      }
    } else if (owner.equals(ColorReader.SWING) || owner.equals(ColorReader.FX)) {
      ours(name, arguments, place);
    } else if (WidgetKind.isToolkit(owner) || isOnToolkitList(call)) {
      toolkit(target(call, method, place), name, arguments, place);
    } else if (declarations.hasBody(method) && !method.isVarArgs()) {
      own(call, method, place);
    } else if (!owner.equals("java.lang.Object") && !owner.startsWith("dev.hueproof.swing.")) {
      target(call, method, place).ifPresent(widget -> widget.escapes.add(place));
      widgetsIn(arguments).forEach(widget -> widget.escapes.add(place.atAnyTime()));
    }
  }

  /** The widget that is made is known if it goes straight into a variable. */
  void construct(NewClassTree tree, Optional<Widget> made, Place place) {
    String owner = code.owner(tree);
    if (!WidgetKind.isToolkit(owner) || owner.startsWith("javafx.animation.")) {
      widgetsIn(tree.getArguments()).forEach(widget -> widget.escapes.add(place.atAnyTime()));
    } else if (WidgetKind.of(code.type(tree)).isPresent()) {
      construct(made, tree.getArguments(), place);
    }
  }

  private void construct(
      Optional<Widget> made, List<? extends ExpressionTree> arguments, Place place) {
    putIn(made, arguments, place);
    made.ifPresent(widget -> setters.construct(widget, arguments));
  }

  private void toolkit(
      Optional<Widget> target, String name, List<? extends ExpressionTree> arguments, Place place) {
    if (name.equals("super")) {
      construct(target, arguments, place);
    } else if (PUTS_IN.matcher(name).matches()) {
      putIn(target, arguments, place);
    } else {
      if (MOVES.matcher(name).matches()) {
        putIn(Optional.empty(), arguments, place);
      }
      target.ifPresent(widget -> setters.set(widget, name, arguments, Way.SETTER, place));
    }
  }

  private void ours(String name, List<? extends ExpressionTree> arguments, Place place) {
    if (name.startsWith("install")) {
      widgets.noteFxTheme();
    } else if (name.equals("style")) {
      widgets
          .of(arguments.get(0))
          .ifPresent(
              label -> setters.set(label, "setFont", arguments.subList(1, 2), Way.SETTER, place));
    } else if (name.equals("bind")) {
      widgets.of(arguments.get(1)).ifPresent(widget -> setters.bind(widget, arguments, place));
    }
  }

  private void own(MethodInvocationTree call, ExecutableElement method, Place place) {
    if (place.isGuarded() || call.getArguments().stream().anyMatch(this::isOneMode)) {
      widgets.noteCallUnderCondition(method);
    }
    target(call, method, place)
        .filter(widget -> !(widget.variable instanceof TypeElement))
        .ifPresent(widget -> widget.escapes.add(place));
    for (int i = 0; i < Math.min(call.getArguments().size(), method.getParameters().size()); i++) {
      Element parameter = method.getParameters().get(i);
      widgets
          .of(call.getArguments().get(i))
          .ifPresent(widget -> widgets.noteHandover(widget, parameter, place));
    }
  }

  private boolean isOneMode(ExpressionTree argument) {
    Element constant = declarations.variable(declarations.resolve(argument));
    return constant != null
        && constant.getKind() == ElementKind.ENUM_CONSTANT
        && Code.owner(constant).endsWith("Mode");
  }

  private void putIn(
      Optional<Widget> parent, List<? extends ExpressionTree> children, Place place) {
    for (ExpressionTree child : children) {
      if (parent.isPresent() && code.type(child).getKind() != TypeKind.INT) {
        parent.get().children += place.block().repeats() ? 2 : 1;
      }
      widgets.of(child).ifPresent(widget -> widget.parent.add(parent, Way.SETTER, place));
    }
  }

  /** The node in {@code node.someProperty().bind(...)} or {@code node.getChildren().add(...)}. */
  private Optional<Widget> propertyOwner(MethodInvocationTree call, TreePath path) {
    if (Code.receiver(call) instanceof MethodInvocationTree getter
        && (Code.name(getter).equals("getChildren")
            ? PUTS_IN.matcher(Code.name(call)).matches()
            : Code.name(getter).endsWith("Property") && Code.name(call).equals("bind"))
        && code.element(getter) instanceof ExecutableElement method) {
      ExpressionTree node = Code.receiver(getter);
      return node == null ? thisFor(method, path) : widgets.of(node);
    }
    return Optional.empty();
  }

  private boolean isOnToolkitList(MethodInvocationTree call) {
    return Code.receiver(call) instanceof MethodInvocationTree getter
        && WidgetKind.isToolkit(code.owner(getter));
  }

  private Optional<Widget> target(MethodInvocationTree call, Element method, Place place) {
    ExpressionTree receiver = Code.receiver(call);
    return receiver == null ? thisFor(method, place.path()) : widgets.of(receiver);
  }

  /** The {@code this} on which a call with no receiver is made. */
  private Optional<Widget> thisFor(Element method, TreePath call) {
    for (Tree outer : call) {
      if (outer instanceof ClassTree
          && !method.getModifiers().contains(Modifier.STATIC)
          && code.element(outer) instanceof TypeElement type
          && Code.lineage(type.asType()).contains(method.getEnclosingElement())) {
        return widgets.of(type);
      }
    }
    return Optional.empty();
  }

  private void markWidgets(List<? extends ExpressionTree> trees) {
    for (ExpressionTree tree : trees) {
      if (widgets.of(tree).isPresent()) {
        read.add(tree);
      }
    }
  }

  private List<Widget> widgetsIn(List<? extends ExpressionTree> trees) {
    return trees.stream().flatMap(tree -> widgets.of(tree).stream()).toList();
  }
}
