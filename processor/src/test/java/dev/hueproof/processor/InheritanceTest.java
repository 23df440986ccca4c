package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import dev.hueproof.color.Contrast;
import dev.hueproof.color.Rgba;
import dev.hueproof.theme.ProvenTheme;
import dev.hueproof.token.ThemeMode;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InheritanceTest {
  private static final String BASE =
      """
      @Theme(name = "house", prefix = "h")
      public interface Base {
        @Palette(value = "#2f6bff", scale = Scale.SHADES) Rgba brand();
        @Surface Rgba page();
        @Content(on = "page", color = "brand", contrast = 7) Rgba text();
        @Content(on = "page") @Pin(mode = "light", value = "#767676") Rgba hint();
        @Content(on = "page") @Pin("#999") @Waive("A logo") Rgba logo();
      }
      """;

  private static Build child(String annotations, String methods) {
    return Build.of(
        BASE, "@Theme " + annotations + "\npublic interface Child extends Base {" + methods + "}");
  }

  @Test
  void anOverrideKeepsWhatItDoesNotRestate() throws Exception {
    Build build =
        child(
            "",
            "@Override @Palette(\"#c2410c\") Rgba brand(); @Content(contrast = 9) Rgba text();");
    ProvenTheme<ThemeMode> theme = build.theme("Child");
    Rgba text = Rgba.parse(Build.hex(theme, "text", 0));
    assertThat(text.toOklch().hue()).isWithin(2).of(Rgba.parse("#c2410c").toOklch().hue());
    assertThat(Contrast.ratio(text, Rgba.WHITE)).isWithin(0.05).of(9.05);
    assertThat(build.text("child.css")).contains("--h-brand-darkest:");
    assertThat(build.load("Base").isAssignableFrom(build.load("ChildMode"))).isTrue();
  }

  @Test
  void anOverriddenModeProvesInheritedPinsAgain() {
    List<String> errors = child("@Mode(name = \"light\", background = \"#eee\")", "").errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).startsWith("1: [contrast] @Mode(name = \"light\"");
    assertThat(errors.get(0)).contains("hint (#767676) on page (#eeeeee)");
    child("@Mode(name = \"light\", background = \"#eee\")", "@Pin(\"auto\") Rgba hint();")
        .succeeded();
  }

  @Test
  void modesAreMergedAddedAndPicked() throws Exception {
    String modes =
        "(modes = {\"dark\", \"dim\"}) @Mode(name = \"dark\", chroma = 0.5) @Mode(name = \"dim\", background = \"#222\")";
    List<ThemeMode> result = child(modes, "").theme("Child").modes();
    assertThat(result.stream().map(mode -> mode.modeName() + mode.modeBackground()).toList())
        .containsExactly("dark#121212", "dim#222222")
        .inOrder();
  }

  @Test
  void aWaiverDoesNotCoverAChangedColour() {
    child("", "@Override Rgba logo();").succeeded();
    assertThat(child("", "@Pin(\"#aaa\") Rgba logo();").errors().get(0))
        .startsWith("2: [contrast] logo (#aaaaaa)");
  }

  @Test
  void unrelatedParentsMustBeSettled() {
    String other = "interface Other { @Palette(\"red\") Rgba brand(); }";
    assertThat(
            Build.of(BASE, other, "@Theme interface Both extends Base, Other {}").errors().get(0))
        .contains("[duplicate] brand() is inherited from both com.acme.Base and com.acme.Other");
    Build.of(
            BASE,
            other,
            "@Theme interface Both extends Base, Other { @Palette(\"teal\") Rgba brand(); }")
        .succeeded();
  }

  @Test
  void aCompiledParentGivesWhatItsSourceDoes() throws Exception {
    String child =
        "@Theme public interface Child extends Base { @Palette(\"teal\") Rgba brand(); }";
    List<File> classPath = new ArrayList<>(List.of(Build.of(BASE).folder().toFile()));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(File::new)
        .forEach(classPath::add);
    Build fromClass =
        Build.with(
            Compiler.javac().withProcessors(new HueproofProcessor()).withClasspath(classPath),
            "com.acme",
            child);
    Build fromSource = Build.of(BASE, child);
    for (String file :
        List.of("child.css", "ChildTokens.java", "child.contrast.json", "Child.hueproof")) {
      assertThat(fromClass.text(file)).isEqualTo(fromSource.text(file));
    }
  }
}
