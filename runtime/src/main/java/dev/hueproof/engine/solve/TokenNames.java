package dev.hueproof.engine.solve;

import dev.hueproof.engine.plan.Workspace;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ValueDefinition;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives each name to the first token that asks for it, and reports the second. */
public final class TokenNames {
  private final Workspace work;

  /** By constant. Upper case merges more names than CSS or JSON do, so this covers all three. */
  private final Map<String, Member> owners = new HashMap<>();

  private final Set<String> reported = new HashSet<>();

  public TokenNames(Workspace work) {
    this.work = work;
  }

  /** Returns false if the name is taken. Of one method's colours, only the first is reported. */
  public boolean claim(String token, Member member) {
    Member rival = owners.putIfAbsent(Names.constant(token), member);
    if (rival != null && (member instanceof ValueDefinition || reported.add(member.name()))) {
      work.report(
          Tag.DUPLICATE,
          member.site(),
          "%s() and %s() both make the token %s (%s). Rename one."
              .formatted(member.name(), rival.name(), token, Names.constant(token)));
    }
    return rival == null;
  }
}
