package dev.hueproof.processor.uses.code;

import dev.hueproof.annotation.Usage;
import dev.hueproof.define.Definer;
import dev.hueproof.engine.Engine;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.source.StoredSource;
import dev.hueproof.processor.uses.UseJudge;
import dev.hueproof.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** A theme with {@code @CheckUses}, and its Java names. It is solved when first asked about. */
final class ThemeInCode {
  private static final Pattern GENERATED = Pattern.compile("Mode|Tokens(Part\\d+)?");

  private final String stem;
  private final String stored;
  private final Map<String, String> colorsByJavaName = new HashMap<>();
  private final Map<List<Object>, Optional<Finding.UnfitUse>> unproven = new HashMap<>();
  private @Nullable UseJudge judge;

  /** The stem is the qualified name of the tokens class, without {@code Tokens}. */
  ThemeInCode(String stem, String stored) {
    this.stem = stem;
    this.stored = stored;
  }

  UseJudge judge() {
    if (judge == null) {
      SolvedTheme solved = Engine.solve(Definer.define(StoredSource.read(stored)));
      for (SolvedToken token : solved.tokens()) {
        colorsByJavaName.put(Names.constant(token.name()), token.name());
        colorsByJavaName.putIfAbsent(token.member().name() + "()", token.name());
      }
      judge = new UseJudge(solved);
    }
    return judge;
  }

  /** Remembers each answer, because an application uses the same few pairs again and again. */
  Optional<Finding.UnfitUse> unproven(String foreground, String background, Usage usage) {
    return unproven.computeIfAbsent(
        List.of(foreground, background, usage),
        key -> judge().unproven(foreground, background, usage));
  }

  List<SolvedMode> modes() {
    return judge().theme().modes();
  }

  /** Whether a constant or a method is in one of this theme's generated classes. */
  boolean declares(Element member) {
    String owner = Code.owner(member);
    return owner.startsWith(stem) && GENERATED.matcher(owner.substring(stem.length())).matches();
  }

  /** The colour token for a name such as {@code TEXT_MUTED} or {@code textMuted()}. */
  Optional<String> color(String javaName) {
    judge();
    return Optional.ofNullable(colorsByJavaName.get(javaName));
  }

  Optional<SolvedMode> mode(String constant) {
    return modes().stream()
        .filter(mode -> Names.constant(mode.modeName()).equals(constant))
        .findFirst();
  }
}
