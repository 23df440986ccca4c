package dev.hueproof.engine;

import dev.hueproof.model.EntityDefinition;
import dev.hueproof.model.Member;
import dev.hueproof.model.Names;
import dev.hueproof.model.Problem;
import dev.hueproof.model.PrunedToken;
import dev.hueproof.model.Site;
import dev.hueproof.model.SolvedMode;
import dev.hueproof.model.Tag;
import dev.hueproof.model.ThemeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one solve has found so far. It is the engine's only mutable state, and never escapes. */
final class Workspace {
  private final ThemeDefinition theme;
  private final Map<String, Member> members = new HashMap<>();
  private final Map<String, List<Swatch>> byMember = new HashMap<>();
  private final Map<String, Swatch> byName = new LinkedHashMap<>();
  private final Map<String, List<Ramp>> ramps = new HashMap<>();
  private final Set<Site> unsound = new HashSet<>();
  private final Set<Problem> problems;
  private final List<PrunedToken> pruned = new ArrayList<>();
  private final Map<String, List<EntityDefinition>> children = new HashMap<>();
  private boolean oversized;
  private List<SolvedMode> modes;

  Workspace(ThemeDefinition theme) {
    this.theme = theme;
    this.problems = new LinkedHashSet<>(theme.problems());
    this.modes = Modes.placeholders(theme);
    for (Member member : theme.members()) {
      members.put(member.name(), member);
      if (theme.unsound().contains(member.name())) {
        distrust(member.site());
      }
    }
    for (Member member : theme.members()) {
      members.putIfAbsent(Names.kebab(member.name()), member);
    }
  }

  ThemeDefinition theme() {
    return theme;
  }

  /** Whether the theme is over a limit, so that each method gets a stand-in and nothing more. */
  boolean isOversized() {
    return oversized;
  }

  void refuse(Site site, String message) {
    report(Tag.LIMIT, site, message);
    theme.members().forEach(member -> distrust(member.site()));
    oversized = true;
  }

  /** The entities that name this one in {@code on}. */
  List<EntityDefinition> childrenOf(Member parent) {
    if (children.isEmpty()) {
      theme.members().forEach(this::adopt);
    }
    return children.getOrDefault(parent.name(), List.of());
  }

  private void adopt(Member member) {
    if (member instanceof EntityDefinition child) {
      for (EntityDefinition.Parent parent : child.on()) {
        String name = members.getOrDefault(parent.name(), child).name();
        children.computeIfAbsent(name, any -> new ArrayList<>()).add(child);
      }
    }
  }

  List<SolvedMode> modes() {
    return modes;
  }

  void setModes(List<SolvedMode> solved) {
    modes = List.copyOf(solved);
  }

  /** Finds a method by its name, in either spelling. */
  @Nullable Member member(String name) {
    return members.get(name);
  }

  List<String> memberNames(Predicate<Member> wanted) {
    return theme.members().stream().filter(wanted).map(Member::name).toList();
  }

  /** Finds the method that would make a token: the one whose name is its longest prefix. */
  @Nullable Member ownerOf(String reference) {
    Member owner = members.get(reference);
    String name = owner == null ? Names.kebab(reference) : "";
    while (owner == null && !name.isEmpty()) {
      owner = members.get(name);
      name = name.substring(0, Math.max(0, name.lastIndexOf('-')));
    }
    return owner;
  }

  /** Finds a token by its name, or a method's first token. */
  @Nullable Swatch swatch(String reference) {
    Member member = members.get(reference);
    List<Swatch> own = member == null ? List.of() : swatchesOf(member);
    return own.isEmpty() ? byName.get(Names.kebab(reference)) : own.get(0);
  }

  List<Swatch> swatchesOf(Member member) {
    return byMember.getOrDefault(member.name(), List.of());
  }

  void add(Swatch swatch) {
    byMember.computeIfAbsent(swatch.plan().member().name(), name -> new ArrayList<>()).add(swatch);
    byName.putIfAbsent(swatch.plan().name(), swatch);
  }

  /** A palette's ramp in each mode; none while it is unsolved. */
  List<Ramp> rampsOf(Member palette) {
    return Objects.requireNonNullElse(ramps.get(palette.name()), List.of());
  }

  void setRamps(Member palette, List<Ramp> perMode) {
    ramps.put(palette.name(), perMode);
  }

  void prune(String name, String reason) {
    pruned.add(new PrunedToken(name, reason));
  }

  List<PrunedToken> pruned() {
    return List.copyOf(pruned);
  }

  void report(Tag tag, Site site, String message) {
    problems.add(new Problem(tag, site, message));
  }

  /** Reports a problem that leaves a stand-in where a colour should be. */
  void reject(Tag tag, Site site, String message) {
    report(tag, site, message);
    distrust(site);
  }

  /** Marks a method or a mode as resting on a stand-in, so that its contrast is not reported. */
  void distrust(Site site) {
    unsound.add(owner(site));
  }

  boolean trusts(Site site) {
    return unsound.isEmpty() || !unsound.contains(owner(site));
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  private static Site owner(Site site) {
    return site.method().isEmpty() ? site : new Site(site.method(), 0);
  }
}
