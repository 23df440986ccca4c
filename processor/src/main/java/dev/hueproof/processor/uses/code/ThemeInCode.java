package dev.hueproof.processor.uses.code;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.JudgedColor;
import dev.hueproof.model.problem.Finding;
import dev.hueproof.model.solved.JudgedMode;
import dev.hueproof.processor.uses.UseJudge;
import dev.hueproof.processor.uses.stored.StoredProof;
import dev.hueproof.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/** A theme with {@code @CheckUses}, and its Java names. */
final class ThemeInCode {
  private static final Pattern GENERATED = Pattern.compile("Mode|Tokens(Part\\d+)?");

  private final String stem;
  private final StoredProof stored;
  private final UseJudge judge;
  private final Map<String, String> colorsByJavaName = new HashMap<>();
  private final Map<List<Object>, Optional<Finding.UnfitUse>> unproven = new HashMap<>();

  /** The stem is the qualified name of the tokens class, without {@code Tokens}. */
  ThemeInCode(String stem, StoredProof stored) {
    this.stem = stem;
    this.stored = stored;
    this.judge = new UseJudge(stored.proof());
    for (JudgedColor token : stored.proof().colors()) {
      colorsByJavaName.put(Names.constant(token.name()), token.name());
      colorsByJavaName.putIfAbsent(token.method() + "()", token.name());
    }
  }

  UseJudge judge() {
    return judge;
  }

  /** Remembers each answer, because an application uses the same few pairs again and again. */
  Optional<Finding.UnfitUse> unproven(String foreground, String background, Usage usage) {
    return unproven.computeIfAbsent(
        List.of(foreground, background, usage),
        key -> judge.unproven(foreground, background, usage));
  }

  List<JudgedMode> modes() {
    return stored.proof().modes();
  }

  List<Usage> slotUsages() {
    return stored.slotUsages();
  }

  /**
   * Whether the text style of a constant is large. Empty if that varies, or it is no text style.
   */
  Optional<Boolean> isLargeText(String constant) {
    return stored.largeText().entrySet().stream()
        .filter(style -> Names.constant(style.getKey()).equals(constant))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Whether a constant or a method is in one of this theme's generated classes. */
  boolean declares(Element member) {
    String owner = Code.owner(member);
    return owner.startsWith(stem) && GENERATED.matcher(owner.substring(stem.length())).matches();
  }

  /** The colour token for a name such as {@code TEXT_MUTED} or {@code textMuted()}. */
  Optional<String> color(String javaName) {
    return Optional.ofNullable(colorsByJavaName.get(javaName));
  }

  Optional<JudgedMode> mode(String constant) {
    return modes().stream()
        .filter(mode -> Names.constant(mode.modeName()).equals(constant))
        .findFirst();
  }
}
