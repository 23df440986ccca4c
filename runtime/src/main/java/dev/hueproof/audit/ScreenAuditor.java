package dev.hueproof.audit;

import dev.hueproof.annotation.Level;
import dev.hueproof.audit.Findings.Exclusion;
import dev.hueproof.theme.AuditReport;
import dev.hueproof.theme.Auditor;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ThemeMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The {@link Auditor} of either toolkit.
 *
 * @param <C> the toolkit's type of component
 */
public final class ScreenAuditor<C> implements Auditor<C> {
  private final Screen<C> screen;
  private final List<Exclusion<C>> exclusions;

  /** An auditor that ignores nothing. */
  public ScreenAuditor(Screen<C> screen) {
    this(screen, List.of());
  }

  private ScreenAuditor(Screen<C> screen, List<Exclusion<C>> exclusions) {
    this.screen = screen;
    this.exclusions = exclusions;
  }

  @Override
  public Auditor<C> ignore(C component, String reason) {
    Objects.requireNonNull(component, "the component to ignore is null");
    return ignoreIf(component::equals, reason);
  }

  @Override
  public Auditor<C> ignoreIf(Predicate<? super C> test, String reason) {
    if (reason.isBlank()) {
      throw new IllegalArgumentException("give a reason for ignoring, which the report will show");
    }
    List<Exclusion<C>> more = new ArrayList<>(exclusions);
    more.add(new Exclusion<>(test, reason));
    return new ScreenAuditor<>(screen, more);
  }

  @Override
  public AuditReport run(Level level) {
    return new Report(Map.of("current", look(level)));
  }

  @Override
  public AuditReport runInEveryMode(ThemeSwitch themes) {
    ProvenTheme<?> theme = themes.current().theme();
    ThemeMode earlier = themes.current().mode();
    Runnable restore =
        themes.isFollowingSystem() ? themes::followSystem : () -> themes.setMode(earlier);
    Map<String, Findings<?>> looks = new LinkedHashMap<>();
    try {
      for (ThemeMode mode : theme.modes()) {
        // Two tasks, so that work which listeners put off is done before the look.
        restyle(() -> themes.setMode(mode));
        Level level = theme.solved().definition().modes().get(mode.ordinal()).level();
        looks.put(mode.modeName(), look(level));
      }
    } finally {
      restyle(restore);
    }
    return new Report(looks);
  }

  private void restyle(Runnable change) {
    screen.onItsThread(
        () -> {
          screen.restyle(change);
          return screen;
        });
  }

  private Findings<C> look(Level level) {
    return screen.onItsThread(
        () -> {
          Findings<C> findings =
              new Findings<>(screen, level, exclusions, /* takesPictures= */ true);
          screen.inspect(findings);
          return findings;
        });
  }
}
