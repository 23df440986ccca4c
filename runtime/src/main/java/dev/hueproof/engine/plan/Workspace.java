package dev.hueproof.engine.plan;

import dev.hueproof.color.Rgba;
import dev.hueproof.engine.palette.Ramp;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.definition.ThemeDefinition;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.problem.Problem;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.model.solved.PrunedToken;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.Site;
import dev.hueproof.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one solve has found so far. It is the engine's only mutable state, and never escapes. */
public final class Workspace {
  private final ThemeDefinition theme;
  private final Map<String, Member> members = new HashMap<>();
  private final Map<String, List<ColoredToken>> byMember = new HashMap<>();
  private final Map<String, ColoredToken> byName = new LinkedHashMap<>();
  private final Map<String, List<Ramp>> ramps = new HashMap<>();
  private final Set<Site> unsound = new HashSet<>();
  private final Set<Problem> problems;
  private final List<PrunedToken> pruned = new ArrayList<>();
  private final Map<String, List<EntityDefinition>> children = new HashMap<>();
  private final Map<String, String> kebabs = new HashMap<>();
  private final Map<Application, Rgba> results = new HashMap<>();
  private final Map<Rgba, Ramp> plainRamps = new HashMap<>();
  private final Page page;
  private boolean oversized;
  private List<SolvedMode> modes;

  public Workspace(ThemeDefinition theme) {
    this.theme = theme;
    this.page = new Page(theme.members());
    this.problems = new LinkedHashSet<>(theme.problems());
    this.modes = placeholders(theme);
    for (Member member : theme.members()) {
      members.put(member.name(), member);
      if (theme.unsound().contains(member.name())) {
        distrust(member.site());
      }
    }
    for (Member member : theme.members()) {
      members.putIfAbsent(kebab(member.name()), member);
    }
  }

  /** A background may refer to a palette, so palettes are solved first, in these stand-in modes. */
  private static List<SolvedMode> placeholders(ThemeDefinition theme) {
    List<SolvedMode> modes = new ArrayList<>();
    theme.modes().forEach(mode -> modes.add(new SolvedMode(mode, modes.size(), Rgba.WHITE, false)));
    return modes;
  }

  public ThemeDefinition theme() {
    return theme;
  }

  /** Whether the theme is over a limit, so that each method gets a stand-in and nothing more. */
  public boolean isOversized() {
    return oversized;
  }

  void refuse(Site site, String message) {
    report(Tag.LIMIT, site, message);
    theme.members().forEach(member -> distrust(member.site()));
    oversized = true;
  }

  /** The entities that name this one in {@code on}. */
  public List<EntityDefinition> childrenOf(Member parent) {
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

  public Page page() {
    return page;
  }

  public List<SolvedMode> modes() {
    return modes;
  }

  public void setModes(List<SolvedMode> solved) {
    modes = List.copyOf(solved);
  }

  /** Finds a method by its name, in either spelling. */
  public @Nullable Member member(String name) {
    return members.get(name);
  }

  public List<String> memberNames(Predicate<Member> wanted) {
    return theme.members().stream().filter(wanted).map(Member::name).toList();
  }

  /** Finds the method that would make a token: the one whose name is its longest prefix. */
  public @Nullable Member ownerOf(String reference) {
    Member owner = members.get(reference);
    String name = owner == null ? kebab(reference) : "";
    while (owner == null && !name.isEmpty()) {
      owner = members.get(name);
      name = name.substring(0, Math.max(0, name.lastIndexOf('-')));
    }
    return owner;
  }

  /** Finds a token by its name, or a method's first token. */
  public @Nullable ColoredToken token(String reference) {
    Member member = members.get(reference);
    List<ColoredToken> own = member == null ? List.of() : tokensOf(member);
    return own.isEmpty() ? byName.get(kebab(reference)) : own.get(0);
  }

  /** The token from which a solved one was made. */
  public ColoredToken token(SolvedToken solved) {
    ColoredToken first = Objects.requireNonNull(byName.get(solved.name()));
    // Two methods make the same name only in a theme that is refused for it.
    return first.plan().member().name().equals(solved.member().name())
        ? first
        : tokensOf(solved.member()).stream()
            .filter(token -> token.plan().name().equals(solved.name()))
            .findFirst()
            .orElseThrow();
  }

  public List<ColoredToken> tokensOf(Member member) {
    return byMember.getOrDefault(member.name(), List.of());
  }

  public void add(ColoredToken token) {
    byMember.computeIfAbsent(token.plan().member().name(), name -> new ArrayList<>()).add(token);
    byName.putIfAbsent(token.name(), token);
    page.notice(token);
  }

  /** A palette's ramp in each mode; none while it is unsolved. */
  public List<Ramp> rampsOf(Member palette) {
    return Objects.requireNonNullElse(ramps.get(palette.name()), List.of());
  }

  public void setRamps(Member palette, List<Ramp> perMode) {
    ramps.put(palette.name(), perMode);
  }

  /** The ramp through one colour. Many roles and modes share each. */
  public Ramp rampOf(Rgba color) {
    return plainRamps.computeIfAbsent(color, Ramp::of);
  }

  /** The result of a colour function, which is worked out only the first time. */
  public Rgba result(Application application, Function<Application, Rgba> apply) {
    return results.computeIfAbsent(application, apply);
  }

  public void prune(String name, String reason) {
    pruned.add(new PrunedToken(name, reason));
  }

  public List<PrunedToken> pruned() {
    return List.copyOf(pruned);
  }

  public void report(Problem problem) {
    problems.add(problem);
  }

  public void report(Tag tag, Site site, String message) {
    report(new Problem(tag, site, message));
  }

  /** Reports a name that does not refer to what it should, which leaves a stand-in. */
  public void rejectReference(Site site, Finding finding) {
    report(new Problem(Tag.REFERENCE, site, finding));
    distrust(site);
  }

  /** Reports a problem that leaves a stand-in where a colour should be. */
  public void reject(Tag tag, Site site, String message) {
    report(tag, site, message);
    distrust(site);
  }

  /**
   * Marks a method or a mode as depending on a stand-in for an earlier error. Its contrast means
   * nothing then, and is not reported.
   */
  public void distrust(Site site) {
    unsound.add(owner(site));
  }

  public boolean trusts(Site site) {
    return unsound.isEmpty() || !unsound.contains(owner(site));
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /** A name in kebab-case. The same few names are asked for in every mode, and for every token. */
  public String kebab(String name) {
    return kebabs.computeIfAbsent(name, Names::kebab);
  }

  private static Site owner(Site site) {
    return site.method().isEmpty() ? site : new Site(site.method(), 0);
  }
}
