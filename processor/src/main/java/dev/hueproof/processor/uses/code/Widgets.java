package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import dev.hueproof.processor.uses.code.Widget.Fact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The widgets of one top-level class, by the variables that hold them. */
final class Widgets {
  private static final Pattern PAINTING =
      Pattern.compile(
          "paint(Component)?|[gs]et(Fore|Back)ground|isOpaque|isEnabled|getFont|updateUI|createDefaultSkin");

  /** A widget that a call gives to a method of this class, or that it gets from one. */
  private record Handover(Widget outside, Element parameterOrMethod, Place place) {}

  private final Code code;
  private final Declarations declarations;
  private final Map<Element, Optional<Widget>> byVariable = new LinkedHashMap<>();
  private final Map<Element, List<Widget>> results = new HashMap<>();
  private final List<Handover> handovers = new ArrayList<>();
  private final Set<Element> calledUnderCondition = new HashSet<>();
  private boolean installsFxTheme;

  Widgets(Code code, Declarations declarations) {
    this.code = code;
    this.declarations = declarations;
  }

  List<Widget> all() {
    return byVariable.values().stream().flatMap(Optional::stream).distinct().toList();
  }

  /** The widget that a variable, {@code this} or {@code super} holds. */
  Optional<Widget> of(ExpressionTree tree) {
    ExpressionTree bare = Code.bare(tree);
    VariableElement variable = declarations.variable(bare);
    if (variable == null) {
      return Optional.empty();
    } else if (isSelf(variable)) {
      return Optional.ofNullable(variable.getEnclosingElement()).flatMap(this::of);
    }
    Optional<Widget> widget = of(variable);
    if (widget.isPresent()
        && bare instanceof MemberSelectTree select
        && !variable.getModifiers().contains(Modifier.STATIC)
        && !isSelf(declarations.variable(select.getExpression()))) {
      // The same field of another instance holds another widget, or this one.
      widget.get().facts.add(Fact.OWN_PAINT);
    }
    return widget;
  }

  /** The widget in a variable. A class stands for its {@code this}. */
  Optional<Widget> of(Element holder) {
    if (!byVariable.containsKey(holder)) {
      // Variables that are defined by each other find this entry.
      byVariable.put(holder, Optional.empty());
      byVariable.put(holder, create(holder));
    }
    return byVariable.getOrDefault(holder, Optional.empty());
  }

  void noteResult(Element method, Widget widget) {
    results.computeIfAbsent(method, key -> new ArrayList<>()).add(widget);
  }

  void noteHandover(Widget outside, Element parameterOrMethod, Place place) {
    handovers.add(new Handover(outside, parameterOrMethod, place));
  }

  void noteCallUnderCondition(Element method) {
    calledUnderCondition.add(method);
  }

  /** Whether a place may be reached in some modes only. */
  boolean isGuarded(Place place) {
    return place.isGuarded() || calledUnderCondition.contains(place.block().method());
  }

  void noteFxTheme() {
    installsFxTheme = true;
  }

  boolean installsFxTheme() {
    return installsFxTheme;
  }

  /** Lets each side of a call within the class doubt its colours if the other side changes them. */
  void followCalls() {
    Set<Widget> passedOn = new HashSet<>();
    handovers.forEach(each -> passedOn.add(each.outside()));
    results.values().forEach(passedOn::addAll);
    for (Handover each : handovers) {
      if (each.parameterOrMethod() instanceof VariableElement parameter) {
        Optional<Widget> inside = of(parameter);
        if (inside.isEmpty() || inside.get().isRestyled() || passedOn.contains(inside.get())) {
          each.outside().escapes.add(each.place());
        } else if (!inside.get().parent.isEmpty()) {
          each.outside().parent.add(Optional.empty(), History.Way.SETTER, each.place());
        }
      }
    }
    for (Handover each : handovers) {
      Widget outside = each.outside();
      if (outside.foreground.mayChangeAfter(each.place())
          || outside.background.mayChangeAfter(each.place())
          || outside.mayEscapeAfter(each.place())
          || !outside.opaque.isAlways(true)
          || outside.is(Fact.DISABLED)
          || outside.is(Fact.OWN_PAINT)) {
        Element key = each.parameterOrMethod();
        (key instanceof VariableElement ? of(key).stream().toList() : resultsOf(key))
            .forEach(inside -> inside.facts.add(Fact.OWN_PAINT));
      }
    }
  }

  private List<Widget> resultsOf(Element method) {
    return results.getOrDefault(method, List.of());
  }

  private Optional<Widget> create(Element holder) {
    boolean isThis = holder instanceof TypeElement;
    if ((!isThis && !declarations.isStable(holder)) || WidgetKind.of(holder.asType()).isEmpty()) {
      return Optional.empty();
    }
    ExpressionTree value = declarations.onlyValue(holder).orElse(null);
    if (value != null
        && !(value instanceof NewClassTree || value instanceof MethodInvocationTree)) {
      return of(value);
    }
    TypeMirror type = value instanceof NewClassTree ? code.type(value) : holder.asType();
    Widget widget = new Widget(WidgetKind.of(type).orElse(WidgetKind.OTHER), holder);
    List<TypeElement> own =
        Code.lineage(type).stream()
            .takeWhile(each -> !WidgetKind.isToolkit(each.getQualifiedName().toString()))
            .toList();
    if (own.stream().anyMatch(Widgets::mayPaint)) {
      widget.facts.add(Fact.OWN_PAINT);
    }
    boolean isMadeHere =
        value instanceof NewClassTree
            || (value != null && code.owner(value).equals("javax.swing.Box"));
    if (isThis ? own.size() == 1 : isMadeHere && own.isEmpty()) {
      widget.facts.add(Fact.NEW);
    }
    return Optional.of(widget);
  }

  private static boolean mayPaint(TypeElement type) {
    return type.getNestingKind() == NestingKind.ANONYMOUS
        || type.getEnclosedElements().stream()
            .anyMatch(member -> PAINTING.matcher(member.getSimpleName()).matches());
  }

  private static boolean isSelf(@Nullable VariableElement variable) {
    return variable != null
        && variable.getKind() == ElementKind.FIELD
        && (variable.getSimpleName().contentEquals("this")
            || variable.getSimpleName().contentEquals("super"));
  }
}
