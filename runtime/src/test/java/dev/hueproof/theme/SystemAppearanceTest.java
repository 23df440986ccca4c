package dev.hueproof.theme;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemAppearanceTest {
  @ParameterizedTest
  @CsvSource({
    "Mac OS X, AppleInterfaceStyle, dark, true, false",
    "Mac OS X, increaseContrast, 1, false, true",
    "Windows 11, AppsUseLightTheme, appsuselighttheme reg_dword 0x0, true, false",
    "Windows 11, AppsUseLightTheme, appsuselighttheme reg_dword 0x1, false, false",
    "Windows 11, Flags, flags reg_sz 127, false, true",
    "Windows 11, Flags, flags reg_sz 126, false, false",
    "Linux, color-scheme, prefer-dark, true, false",
    "Linux, gtk-theme, yaru-dark, true, false",
    "Linux, high-contrast, true, false, true",
    "Plan 9, nothing, answers, false, false"
  })
  void readsWhatEachPlatformsToolPrints(
      String os, String key, String output, boolean dark, boolean more) {
    assertThat(SystemAppearance.detect(os, command -> command.endsWith(key) ? output : ""))
        .isEqualTo(new SystemAppearance(dark, more));
  }
}
