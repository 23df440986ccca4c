package dev.hueproof.engine.solve;

import dev.hueproof.color.Colors;
import dev.hueproof.color.Harmony;
import dev.hueproof.color.Oklch;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.BrandColors;
import dev.hueproof.engine.palette.SpectrumTuning;
import dev.hueproof.engine.plan.Application;
import dev.hueproof.engine.plan.ColoredToken;
import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.source.Site;
import java.util.ArrayList;
import java.util.List;

/** Gives a colour expression its value in a mode. */
final class ExpressionEvaluator {
  /** What a colour that cannot be had counts as, so that the rest of the theme is still checked. */
  static final Rgba STAND_IN = new Rgba(128, 128, 128, 255);

  private ExpressionEvaluator() {}

  /** Whether everything that the expression refers to is solved. */
  static boolean isReady(ColorExpression expression, Workspace work) {
    return expression
        .parts()
        .allMatch(p -> !(p instanceof ColorExpression.Reference r) || work.token(r.name()) != null);
  }

  static Rgba evaluate(ColorExpression expression, SolvedMode mode, Site site, Workspace work) {
    if (expression instanceof ColorExpression.Literal literal) {
      return literal.color();
    }
    if (expression instanceof ColorExpression.Reference reference) {
      return lookUp(reference.name(), mode, site, work);
    }
    if (expression instanceof ColorExpression.Call call) {
      List<Rgba> colors = evaluate(call.colors(), mode, site, work);
      return work.result(Application.of(call, colors, mode), key -> apply(call, colors, mode));
    }
    return STAND_IN;
  }

  static List<Rgba> evaluate(
      List<ColorExpression> expressions, SolvedMode mode, Site site, Workspace work) {
    List<Rgba> colors = new ArrayList<>();
    for (ColorExpression expression : expressions) {
      colors.add(evaluate(expression, mode, site, work));
    }
    return colors;
  }

  static Rgba lookUp(String name, SolvedMode mode, Site site, Workspace work) {
    ColoredToken token = work.token(name);
    Member owner = token == null ? work.ownerOf(name) : token.plan().member();
    if (owner != null && !work.trusts(owner.site())) {
      work.distrust(site);
    } else if (token == null && work.member(name) instanceof ValueDefinition value) {
      work.reject(Tag.REFERENCE, site, name + " is " + value.type().noun + ", not a colour.");
    } else if (token == null) {
      List<String> known =
          new ArrayList<>(work.memberNames(member -> !(member instanceof ValueDefinition)));
      if (owner != null) {
        work.tokensOf(owner).stream().skip(1).forEach(other -> known.add(other.plan().name()));
      }
      work.rejectReference(site, new Finding.UnknownName(Sought.COLOR, name, known));
    }
    return token == null ? STAND_IN : token.in(mode);
  }

  private static Rgba apply(ColorExpression.Call call, List<Rgba> colors, SolvedMode mode) {
    Rgba first = colors.get(0);

    double amount = call.amount();
    return switch (call.function()) {
      case MIX -> Colors.mix(first, colors.get(1), amount);
      case ALPHA -> first.withAlpha(amount);
      case LIGHT_DARK -> colors.get(mode.isDarkMode() ? 1 : 0);
      case LIGHTEN -> adjusted(first.toOklch().lighten(amount), first);
      case DARKEN -> adjusted(first.toOklch().darken(amount), first);
      case SATURATE -> adjusted(first.toOklch().saturate(amount), first);
      case ROTATE -> adjusted(first.toOklch().rotate(amount), first);
      case COMPLEMENTARY, ANALOGOUS, SPLIT, TRIADIC, SQUARE, TETRADIC ->
          Harmony.valueOf(call.function().name()).of(first).get((int) amount - 1);
      case ACCENT -> BrandColors.accent(first.toOklch());
      case NEUTRAL -> BrandColors.neutral(first.toOklch(), amount);
      case STATUS -> BrandColors.status(first.toOklch(), call.keyword());
      case FILL -> BrandColors.fill(first.withAlpha(1), mode);
      case INK -> BrandColors.ink(first.withAlpha(1), mode);
      case WASH -> BrandColors.wash(first.toOklch(), mode);
      case SPECTRUM -> SpectrumTuning.tune(colors, call.keyword());
    };
  }

  private static Rgba adjusted(Oklch color, Rgba original) {
    return color.fitToGamut().clip().withAlpha(original.alpha() / 255.0);
  }
}
