package com.example.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.Cookie;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;

@SpringBootTest
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
class StockroomTest {
  @Autowired MockMvcTester mvc;

  @Test
  void aShopWithNoBrandGetsTheGeneratedCss() {
    assertThat(mvc.get().uri("/shops/depot/theme.css"))
        .bodyText()
        .startsWith(StockroomTokens.css());
    assertThat(mvc.get().uri("/shops/nowhere/theme.css")).hasStatus(404);
  }

  @Test
  void theTagHoldsUntilTheBrandChanges() {
    String tag = tag("peony");
    assertThat(revalidate("peony", tag)).hasStatus(304);
    assertThat(setBrand("peony", "rebeccapurple")).hasRedirectedUrl("/shops/peony");
    assertThat(revalidate("peony", tag)).hasStatusOk().bodyText().contains("--brand: #663399;");
  }

  @Test
  void aBadColourIsExplainedAndNotStored() {
    String tag = tag("harbor");
    assertThat(setBrand("harbor", "navvy")).bodyText().contains("CSS has no colour of that name");
    for (String bad : new String[] {"", "#12", "<b>", "{brand}", "x".repeat(81)}) {
      assertThat(setBrand("harbor", bad))
          .bodyText()
          .contains("color-error\" class")
          .doesNotContain("<b>");
    }
    assertThat(revalidate("harbor", tag)).hasStatus(304);
  }

  @Test
  void aTranslucentColourIsRefused() {
    String tag = tag("sunflower");
    for (String faint : new String[] {"#ff000080", "rgb(0 0 255 / 99%)"}) {
      assertThat(setBrand("sunflower", faint)).bodyText().contains("Enter an opaque colour.");
    }
    assertThat(setBrand("sunflower", "transparent")).bodyText().contains("is fully transparent");
    assertThat(revalidate("sunflower", tag)).hasStatus(304);
  }

  @Test
  void anItemIsAddedOnlyWhenValid() {
    assertThat(addItem("Twine", "many")).bodyText().contains("Enter a whole number.", "\"Twine\"");
    assertThat(mvc.get().uri("/shops/depot")).bodyText().doesNotContain("Twine");
    assertThat(addItem("Twine", "30")).hasRedirectedUrl("/shops/depot");
    assertThat(mvc.get().uri("/shops/depot")).bodyText().contains("<td>Twine</td>");
  }

  @Test
  void theSavedModeIsInTheHtmlAndAnUnknownOneFollowsTheSystem() {
    assertThat(mvc.get().uri("/shops/depot").cookie(new Cookie("mode", "dark")))
        .bodyText()
        .contains("data-mode=\"dark\"");
    assertThat(mvc.get().uri("/shops/depot").cookie(new Cookie("mode", "sepia")))
        .bodyText()
        .contains("data-mode=\"system\"");
  }

  private String tag(String shop) {
    return mvc.get().uri("/shops/{id}/theme.css", shop).exchange().getResponse().getHeader("ETag");
  }

  private MvcTestResult revalidate(String shop, String tag) {
    return mvc.get().uri("/shops/{id}/theme.css", shop).header("If-None-Match", tag).exchange();
  }

  private MvcTestResult setBrand(String shop, String color) {
    return mvc.post().uri("/shops/{id}/brand", shop).param("color", color).exchange();
  }

  private MvcTestResult addItem(String name, String units) {
    return mvc.post()
        .uri("/shops/depot/items")
        .param("name", name)
        .param("aisle", "PACKAGING")
        .param("units", units)
        .exchange();
  }
}
