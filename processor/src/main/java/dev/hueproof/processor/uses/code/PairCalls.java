package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.text.Names;
import dev.hueproof.token.ColorToken;
import dev.hueproof.token.SlotStyle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Judges the calls that throw for a pair that the theme does not prove. */
record PairCalls(Code code, ColorReader colors, UseErrors errors) {
  void judge(MethodInvocationTree call, TreePath path) {
    String name = Code.name(call);
    List<? extends ExpressionTree> arguments = call.getArguments();
    if (name.equals("on") && code.owner(call).equals(ColorToken.class.getName())) {
      Optional<Usage> usage =
          arguments.size() == 1 ? Optional.of(Usage.TEXT) : usage(arguments.get(1));
      colors
          .pair(call)
          .flatMap(
              pair -> usage.flatMap(each -> unproven(pair.foreground(), pair.background(), each)))
          .ifPresent(found -> report(found, path));
    } else if (name.equals("mergeColors") && code.owner(call).equals(SlotStyle.class.getName())) {
      colors
          .token(arguments.get(0))
          .flatMap(
              text -> colors.token(arguments.get(1)).flatMap(fill -> unfitForSlots(text, fill)))
          .ifPresent(found -> report(found, path));
    }
  }

  /** A caller that catches the exception is asking whether the pair is proven. */
  private void report(Finding.UnfitUse found, TreePath path) {
    for (Tree outer : path) {
      if (outer instanceof TryTree attempt
          && attempt.getCatches().stream()
              .anyMatch(
                  each ->
                      each.getParameter()
                          .getType()
                          .toString()
                          .contains("IllegalArgumentException"))) {
        return;
      }
    }
    errors.add(found, path, null);
  }

  private Optional<Usage> usage(ExpressionTree tree) {
    Element constant = code.element(Code.bare(tree));
    return constant != null && constant.getKind() == ElementKind.ENUM_CONSTANT
        ? Optional.of(Usage.valueOf(constant.getSimpleName().toString()))
        : Optional.empty();
  }

  /** The slot is not known, so the pair must be one that no slot of the theme would take. */
  private static Optional<Finding.UnfitUse> unfitForSlots(KnownColor text, KnownColor fill) {
    ThemeInCode theme = Objects.requireNonNull(text.theme());
    List<Optional<Finding.UnfitUse>> byUsage =
        theme.slotUsages().stream().map(usage -> unproven(text, fill, usage)).toList();
    return byUsage.isEmpty()
            || byUsage.contains(Optional.<Finding.UnfitUse>empty())
            || !theme.judge().canJudge(List.of(fill.layer()))
        ? Optional.empty()
        : byUsage.get(0);
  }

  private static Optional<Finding.UnfitUse> unproven(
      KnownColor text, KnownColor fill, Usage usage) {
    ThemeInCode theme = text.theme();
    if (theme == null
        || !theme.equals(fill.theme())
        || !(text.layer() instanceof Layer.Token foreground)
        || !(fill.layer() instanceof Layer.Token background)) {
      return Optional.empty();
    }
    return theme
        .unproven(foreground.name(), background.name(), usage)
        .map(
            found ->
                new Finding.UnfitUse(
                    text.spelling(),
                    fill.spelling(),
                    found.mode(),
                    found.ratio(),
                    found.floor(),
                    found.proven().stream().map(Names::constant).toList()));
  }
}
