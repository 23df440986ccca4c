package dev.hueproof.engine.plan;

import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Sought;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the tokens that an entity's {@code on} names. */
public final class Parents {
  private Parents() {}

  static boolean canCarry(Member member) {
    return member instanceof EntityDefinition entity
        && (entity.kind() == Kind.SURFACE || entity.kind() == Kind.CONTAINER);
  }

  /** Reports each entry of {@code on} that is not a surface or a container. */
  public static void check(EntityDefinition entity, Workspace work) {
    for (EntityDefinition.Parent parent : entity.on()) {
      Member member = work.member(parent.name());
      if (member == null) {
        work.rejectReference(
            entity.site(),
            new Finding.UnknownName(
                Sought.PARENT, parent.name(), work.memberNames(Parents::canCarry)));
      } else if (!work.trusts(member.site())) {
        work.distrust(entity.site());
      } else if (member instanceof ValueDefinition value) {
        work.rejectReference(
            entity.site(), new Finding.NotAColor(parent.name(), value.type().noun));
      } else if (!canCarry(member)) {
        work.rejectReference(entity.site(), new Finding.WrongKind(Sought.PARENT, parent.name()));
      }
    }
  }

  /** The parent tokens that are solved so far, in every state. */
  public static List<ColoredToken> of(EntityDefinition entity, Workspace work) {
    Set<ColoredToken> parents = new LinkedHashSet<>();
    for (EntityDefinition.Parent parent : entity.on()) {
      Member member = work.member(parent.name());
      if (member != null && canCarry(member)) {
        for (ColoredToken token : work.tokensOf(member)) {
          if (picks(parent, token.plan())) {
            parents.add(token);
          }
        }
      }
    }
    return List.copyOf(parents);
  }

  public static boolean picks(EntityDefinition.Parent parent, PlannedToken plan) {
    return switch (parent.pick()) {
      case ALL -> true;
      case FIRST -> plan.rung() == 0;
      case LAST -> plan.rung() == ((EntityDefinition) plan.member()).rungs().size() - 1;
    };
  }

  /** The parents on which a child can appear while it is in this state. */
  public static List<ColoredToken> carrying(
      List<ColoredToken> parents, EntityDefinition child, State state) {
    List<ColoredToken> carrying = new ArrayList<>();
    for (ColoredToken parent : parents) {
      if (carries(parent.plan(), child, state)) {
        carrying.add(parent);
      }
    }
    return carrying;
  }

  /** Whether a child in a state can appear on this token. */
  public static boolean carries(PlannedToken parent, EntityDefinition child, State state) {
    return state.meets(child, parent.state(), (EntityDefinition) parent.member());
  }
}
