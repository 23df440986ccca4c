package com.example.email;

import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The text part of a mail, taken from its HTML so that the two cannot disagree. */
final class PlainText {
  private PlainText() {}

  static String of(String html) {
    String lines = text(Jsoup.parse(html).body()).replaceAll(" +", " ").replaceAll(" ?\n ?", "\n");
    return lines.replaceAll("\n{3,}", "\n\n").strip() + "\n";
  }

  private static String text(Node node) {
    if (node instanceof TextNode text) {
      return text.text();
    }
    if (!(node instanceof Element element) || element.hasAttr("hidden")) {
      return "";
    }
    String inner = element.childNodes().stream().map(PlainText::text).collect(Collectors.joining());
    return switch (element.normalName()) {
      case "br" -> "\n";
      case "img" -> element.attr("alt").isEmpty() ? "" : "[" + element.attr("alt") + "]";
      case "a" -> inner + " <" + element.attr("href") + ">";
      case "td", "th" -> inner + " ";
      case "tr", "li" -> inner + "\n";
      case "p", "h1", "h2", "h3", "table", "div" -> "\n" + inner + "\n";
      default -> inner;
    };
  }
}
