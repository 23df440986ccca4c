package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.theme.SystemAppearance;
import dev.hueproof.theme.ThemeSwitch;
import dev.hueproof.token.ThemeMode;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SwitchTest {
  @Test
  void aToolkitFormatListsTheRolesThatAThemeLacks() {
    List<String> errors =
        Build.of("@Theme\n@Export(Format.FLATLAF) interface Bare { @Surface Rgba page(); }")
            .errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .startsWith("2: [export] for FLATLAF, theme bare lacks the roles border, card,");
    assertThat(errors.get(0)).doesNotContain("page");
  }

  private static ProvenTheme<ThemeMode> standard;
  private static ProvenTheme<ThemeMode> other;

  private final ThemeSwitch themes = ThemeSwitch.of(standard);
  private final List<String> seen = new ArrayList<>();

  @BeforeAll
  static void compile() throws Exception {
    Build build =
        Build.of(
            "@Theme interface A extends StandardTheme {}",
            "@Theme @Mode(name = \"day\", background = \"#fff\") @Mode(name = \"night\", background = \"#000\")"
                + " interface B { @Surface Rgba page(); }");
    standard = build.theme("A");
    other = build.theme("B");
  }

  @Test
  void tellsOfEachRealChangeUntilRemoved() {
    Runnable remove = themes.listen(seen, (list, active) -> list.add(active.toString()));
    themes.setDark(true);
    themes.setDark(true);
    themes.setTheme(other);
    themes.setTheme(standard);
    remove.run();
    themes.setDark(false);
    assertThat(seen).containsExactly("a light", "a dark", "b night", "a dark").inOrder();
  }

  @Test
  void takesARecoloredThemeAndReadsItByConstant() {
    themes.setTheme(standard.recolor(Map.of("brand", "#ffd400")).orElseThrow());
    assertThat(themes.current().get(standard.find("primary").orElseThrow()))
        .isEqualTo(Rgba.parse("#ffd400"));
    themes.setTheme(other);
    assertThrows(IllegalArgumentException.class, () -> themes.current().color("primary"));
  }

  @Test
  void followsTheSystemUntilAModeIsChosen() throws Exception {
    AtomicReference<SystemAppearance> system =
        new AtomicReference<>(new SystemAppearance(true, true));
    themes.followSystem(system::get);
    assertThat(themes.current().mode().modeName()).isEqualTo("dark-high-contrast");
    CountDownLatch light = new CountDownLatch(2);
    themes.listen(light, (latch, active) -> latch.countDown());
    system.set(new SystemAppearance(false, true));
    assertThat(light.await(1, TimeUnit.MINUTES)).isTrue();
    assertThat(themes.current().mode().modeName()).isEqualTo("light-high-contrast");
    themes.setDark(true);
    assertThat(themes.isFollowingSystem()).isFalse();
    assertThat(themes.current().mode().modeName()).isEqualTo("dark-high-contrast");
  }

  @Test
  void oneFailureDoesNotEndTheWatch() throws Exception {
    AtomicInteger asked = new AtomicInteger();
    List<Throwable> reported = new CopyOnWriteArrayList<>();
    themes.followSystem(
        () -> {
          if (asked.incrementAndGet() == 2) {
            Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> reported.add(e));
            throw new IllegalStateException("the bus is busy");
          }
          return new SystemAppearance(asked.get() > 2, false);
        });
    CountDownLatch changed = new CountDownLatch(2);
    themes.listen(changed, (latch, active) -> latch.countDown());
    assertThat(changed.await(1, TimeUnit.MINUTES)).isTrue();
    assertThat(themes.current().mode().modeName()).isEqualTo("dark");
    assertThat(reported).hasSize(1);
  }

  @Test
  void remembersTheChoice() throws Exception {
    Preferences node = Preferences.userRoot().node("hueproof-test-" + System.nanoTime());
    try {
      themes.remember(node).setDark(true);
      assertThat(ThemeSwitch.of(standard).remember(node).current().toString()).isEqualTo("a dark");
      assertThat(ThemeSwitch.of(other).remember(node).current().toString()).isEqualTo("b day");
      themes.followSystem(() -> new SystemAppearance(false, false));
      assertThat(ThemeSwitch.of(standard).remember(node).isFollowingSystem()).isTrue();
    } finally {
      node.removeNode();
    }
  }

  @Test
  void doesNotKeepAnOwnerAlive() {
    Object owner = new Object();
    WeakReference<Object> reference = new WeakReference<>(owner);
    themes.listen(owner, (target, active) -> seen.add(active.toString()));
    owner = null;
    for (int i = 0; i < 20 && reference.get() != null; i++) {
      System.gc();
    }
    themes.setDark(true);
    assertThat(seen).containsExactly("a light");
  }

  @Test
  void callsNeverOverlapAndTheLastIsCurrent() {
    AtomicBoolean inside = new AtomicBoolean();
    themes.listen(
        seen,
        (list, active) -> {
          list.add(inside.getAndSet(true) ? "overlap" : active.toString());
          inside.set(false);
        });
    IntStream.range(0, 20_000).parallel().forEach(i -> themes.setMode(standard.modes().get(i % 4)));
    assertThat(seen).doesNotContain("overlap");
    assertThat(seen.get(seen.size() - 1)).isEqualTo(themes.current().toString());
  }
}
