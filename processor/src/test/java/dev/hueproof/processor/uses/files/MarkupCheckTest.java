package dev.hueproof.processor.uses.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hueproof.processor.files.BadFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupCheckTest {
  @TempDir Path folder;

  private List<String> html(String text) throws IOException {
    return Checks.faults(Checks.PLAIN, folder.resolve("a.html"), text);
  }

  private List<String> fxml(String text) throws IOException {
    return Checks.faults(
        Checks.PLAIN,
        folder.resolve("a.fxml"),
        text.replace("FILLED", "style='-fx-background-color: -token-primary'")
            .replace("MUTED", "text='x' style='-fx-text-fill: -token-muted'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div class=surface-primary>\n<div><p class=color-muted>x<b>y</b>",
        "<div class='bg-primary p-4 md:flex'>\n<p class='text-sm text-muted' th:text='${x}'></p>",
        "<div class=text-muted>\n<p class=bg-primary>x",
        "<div>\n<p class='bg-page text-muted hover:bg-primary'>x",
        "<DIV STYLE='background: var(--primary)'><p\nSTYLE='color: var(--muted)'>x",
        "<style>.a { background: var(--primary) }</style><div class=a>\n<p class=color-muted>x",
        "<style>\n.a { color: var(--muted); background: var(--primary) }</style>",
        "<style>\n.a { color: var(--muted); background: var(--primary) }</style>\n<p class=a>x",
        "<div class=bg-primary><!-- hueproof-ignore: -->\n<p class=text-muted>x",
      })
  void reportsHtmlOnTheSecondLine(String text) throws IOException {
    List<String> faults = html(text);
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).startsWith("2 --muted on --primary");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div class=surface-primary><p>x",
        "<div class=bg-primary><div class=bg-page><p class=text-muted>x",
        "<div class=bg-primary><p class=text-muted></p>",
        "<div class=bg-primary><p class='text-muted text-on-primary'>x",
        "<div class=bg-primary><div class=card><p class=text-muted>x",
        "<div class=bg-primary><p class=text-muted th:classappend='${x}'>x",
        "<div class=bg-primary th:style='${x}'><p class=text-muted>x",
        "<div class=bg-primary><p class=text-muted th:fragment=f>x",
        "<div class=bg-primary th:text='${x}' style='color: var(--on-primary)'><p class=text-muted>x",
        "<div class='bg-primary text-muted'><a href=x>x</a><button>y</button>",
        "<fieldset disabled><button class='bg-primary text-muted'>x",
        "<div class=bg-primary style='background-image: url(a.png)'><p class=text-muted>x",
        "<div class='bg-page relative'><img class='absolute inset-0'><p class='relative text-white'>x",
        "<div class=bg-primary><p class='text-muted absolute'>x",
        "<div data-mode=light class=bg-page><p style='color: #222'>x",
        "<p class='bg-page text-black dark:text-white'>x",
        "<div style='--primary: #fff'><p class='bg-primary text-muted'>x",
        "<div style='background: #fff; color: #888'><h1>x</h1><p class='text-xl font-bold'>y",
        "<style>div p { color: var(--on-primary) }</style><div class='bg-primary text-muted'><p>x",
        "<link rel=stylesheet href=pico.css><div class='bg-primary text-muted'><p>x",
        "<p style='color: {{ink}}; background: #fff'>x<style>{% if x %} a { {% endif %}</style>",
        "<p th:style='|--w: ${w}|' style='width: var(--w)'>x",
        "<div class=bg-primary>\n<!--/* hueproof-ignore: a logo */-->\n<div>\n<p class=text-muted>x</p></div>",
      })
  void staysQuietOnHtml(String text) throws IOException {
    assertThat(html(text)).isEmpty();
  }

  @Test
  void leavesTailwindsNamesToOthersUnlessTheThemeExportsThem() throws IOException {
    assertThat(
            Checks.faults(
                "@Css(minify = true)",
                folder.resolve("a.html"),
                "<p class='bg-primary text-muted'>x"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<VBox FILLED><children><HBox>\n<Label MUTED/></HBox></children></VBox>",
        "<VBox FILLED>\n<Text text='x' style='-fx-fill: -token-muted'/></VBox>",
        "<VBox FILLED>\n<Label text='x' textFill='#666'/></VBox>",
        "<VBox>\n<Button text='x' style='-fx-base: -token-pgae'/></VBox>",
      })
  void reportsFxmlOnTheSecondLine(String text) throws IOException {
    List<String> faults = fxml(text);
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).matches("2 .*(on -token-primary |mean -token-page).*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<VBox FILLED><Button MUTED/></VBox>",
        "<VBox FILLED disable='true'><Label MUTED/></VBox>",
        "<VBox FILLED><ScrollPane><Label MUTED/></ScrollPane></VBox>",
        "<VBox FILLED><Label styleClass='chip' MUTED/></VBox>",
        "<StackPane FILLED><ImageView/><Label MUTED/></StackPane>",
        "<VBox style='-fx-background-color: -token-primary; -fx-text-fill: -token-muted'><Label text='x'/></VBox>",
        "<VBox FILLED>\n<!-- hueproof-ignore: a logo -->\n<Label MUTED/></VBox>",
      })
  void staysQuietOnFxml(String text) throws IOException {
    assertThat(fxml(text)).isEmpty();
  }

  @Test
  void namesThePlaceOfBadMarkup() {
    assertThat(assertThrows(BadFileException.class, () -> fxml("<VBox>\n<Label></VBox>")))
        .hasMessageThat()
        .contains("a.fxml:2: ");
    assertThat(assertThrows(BadFileException.class, () -> html("<p>\n<style>\n.a {</style>")))
        .hasMessageThat()
        .contains("a.html:3: ");
  }
}
