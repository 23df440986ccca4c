package dev.hueproof.engine.plan;

import dev.hueproof.annotation.Scale;
import dev.hueproof.model.definition.ColorDefinition;
import dev.hueproof.model.definition.ColorExpression;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.GroupDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ModeDefinition;
import dev.hueproof.model.definition.PaletteDefinition;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.source.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders the work so that whatever is referred to is solved first, and reports cycles. */
public final class Schedule {
  /**
   * One piece of work. A scale is apart from its palette because it needs the modes' backgrounds,
   * which may in turn refer to the palette.
   *
   * @param member null for a group, and for the modes' backgrounds
   */
  public record Step(@Nullable Member member, boolean scale, @Nullable GroupDefinition group) {
    static final Step BACKGROUNDS = new Step(null, false);

    Step(@Nullable Member member, boolean scale) {
      this(member, scale, null);
    }

    String name() {
      if (group != null) {
        return "group " + group.name();
      }
      return member == null ? "a mode's background" : member.name() + (scale ? "'s scale" : "");
    }
  }

  private record Visit(Step step, Iterator<Step> needs) {}

  private final Workspace work;
  private final Map<String, Step> groups = new HashMap<>();
  private final List<Step> order = new ArrayList<>();
  private final Set<String> started = new HashSet<>();
  private final Set<String> finished = new HashSet<>();

  private Schedule(Workspace work) {
    this.work = work;
    for (GroupDefinition group : work.theme().groups()) {
      group.members().forEach(member -> groups.put(member.name(), new Step(null, false, group)));
    }
  }

  public static List<Step> of(Workspace work) {
    Schedule schedule = new Schedule(work);
    schedule.visit(Step.BACKGROUNDS);
    // Palettes, the page and the other surfaces go first, so that a container is solved when its
    // content's other parents are known.
    for (int rank = 0; rank <= 4; rank++) {
      for (Member member : work.theme().members()) {
        if (schedule.rank(member) == rank) {
          schedule.visit(new Step(member, false));
          if (hasScale(member)) {
            schedule.visit(new Step(member, true));
          }
        }
      }
    }
    return schedule.order;
  }

  private int rank(Member member) {
    if (work.page().includes(member)) {
      return 1;
    } else if (member instanceof EntityDefinition entity) {
      return entity.kind() == EntityDefinition.Kind.SURFACE ? 2 : 3;
    }
    return member instanceof ColorDefinition ? 4 : 0;
  }

  private static boolean hasScale(Member member) {
    return member instanceof PaletteDefinition palette && palette.scale() != Scale.NONE;
  }

  /** Depth first on a stack of its own, since a chain of references may be thousands long. */
  private void visit(Step root) {
    Deque<Visit> path = new ArrayDeque<>();
    enter(root, path);
    while (!path.isEmpty()) {
      Visit top = path.getLast();
      if (top.needs.hasNext()) {
        enter(top.needs.next(), path);
      } else {
        finished.add(top.step.name());
        order.add(path.removeLast().step);
      }
    }
  }

  private void enter(Step wanted, Deque<Visit> path) {
    Step step = wanted.member == null ? wanted : groups.getOrDefault(wanted.member.name(), wanted);
    if (started.add(step.name())) {
      path.addLast(new Visit(step, needs(step).iterator()));
    } else if (!finished.contains(step.name())) {
      List<Step> cycle =
          path.stream().map(Visit::step).dropWhile(s -> !s.name().equals(step.name())).toList();
      List<Site> sites = cycle.stream().flatMap(this::sites).toList();
      sites.forEach(work::distrust);
      work.report(
          Tag.CYCLE,
          sites.get(0),
          String.join(" -> ", cycle.stream().map(Step::name).toList())
              + " -> "
              + step.name()
              + " is a cycle. Give one of them a value that does not depend on the rest.");
    }
  }

  private Stream<Site> sites(Step step) {
    if (step.group != null) {
      return Stream.concat(
          Stream.of(step.group.site()), step.group.members().stream().map(Member::site));
    }
    Member member = step.member;
    return member == null
        ? work.theme().modes().stream()
            .filter(mode -> !(mode.background() instanceof ColorExpression.Literal))
            .map(ModeDefinition::site)
        : Stream.of(member.site());
  }

  private List<Step> needs(Step step) {
    List<Step> needs = new ArrayList<>();
    if (step.group != null) {
      step.group.members().forEach(member -> needs.addAll(needs(new Step(member, false))));
      step.group.candidates().forEach(candidate -> addNeeds(candidate, needs));
    } else if (step.scale) {
      needs.addAll(List.of(new Step(step.member, false), Step.BACKGROUNDS));
    } else if (step.member instanceof PaletteDefinition palette) {
      palette.stops().forEach(stop -> addNeeds(stop, needs));
    } else if (step.member instanceof EntityDefinition entity) {
      needs.add(Step.BACKGROUNDS);
      for (EntityDefinition.Parent parent : entity.on()) {
        Member member = work.member(parent.name());
        if (member != null && Parents.canCarry(member)) {
          needs.add(new Step(member, false));
        }
      }
      for (EntityDefinition.Tint tint : entity.colors()) {
        addNeeds(tint, needs);
      }
      entity.pins().values().forEach(pin -> addNeeds(pin.color(), needs));
      entity.comparedWith().forEach(name -> addNeeds(new ColorExpression.Reference(name), needs));
    } else if (step.member instanceof ColorDefinition color) {
      color.byMode().forEach(given -> addNeeds(given.color(), needs));
    } else if (step.member == null) {
      work.theme().modes().forEach(mode -> addNeeds(mode.background(), needs));
    }
    return needs;
  }

  private void addNeeds(EntityDefinition.Tint tint, List<Step> needs) {
    if (tint.palette().isEmpty() || work.member(tint.palette()) instanceof PaletteDefinition) {
      addNeeds(tint.color(), needs);
    }
  }

  private void addNeeds(ColorExpression expression, List<Step> needs) {
    for (ColorExpression part : expression.parts().toList()) {
      if (part instanceof ColorExpression.Call call && call.function().readsMode()) {
        needs.add(Step.BACKGROUNDS);
      } else if (part instanceof ColorExpression.Reference reference) {
        Member owner = work.ownerOf(reference.name());
        if (owner != null) {
          needs.add(new Step(owner, work.member(reference.name()) == null && hasScale(owner)));
        }
      }
    }
  }
}
