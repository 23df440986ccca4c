package dev.hueproof.theme;

import static com.google.common.truth.Truth.assertThat;

import java.util.Map;
import java.util.concurrent.TimeoutException;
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
    assertThat(DesktopSettings.read(os, answering(Map.of(key, output))))
        .hasValue(new SystemAppearance(dark, more));
  }

  private static DesktopSettings.Tool answering(Map<String, String> settings) {
    return command -> settings.getOrDefault(command[command.length - 1], "");
  }

  @ParameterizedTest
  @CsvSource({
    "32 32 32, 0x1, true",
    "0 0 0, 0x1, true",
    "255 250 239, 0x0, false",
    "garbled, 0x0, true"
  })
  void aWindowsContrastThemeIsAsDarkAsItsWindow(String window, String appsUseLight, boolean dark) {
    Map<String, String> registry =
        Map.of(
            "Flags",
            "flags    reg_sz    127",
            "Window",
            "hkey_current_user\\control panel\\colors\r\n    window    reg_sz    " + window,
            "AppsUseLightTheme",
            "appsuselighttheme    reg_dword    " + appsUseLight);
    assertThat(DesktopSettings.read("Windows 11", answering(registry)))
        .hasValue(new SystemAppearance(dark, true));
  }

  @ParameterizedTest
  @CsvSource({"Mac OS X", "Windows 11", "Linux"})
  void aSlowToolIsNoAnswer(String os) {
    assertThat(
            DesktopSettings.read(
                os,
                command -> {
                  throw new TimeoutException();
                }))
        .isEmpty();
  }
}
