package com.example.email;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jsoup.Jsoup;

/** The files that ship with the application. */
final class Resources {
  private Resources() {}

  static byte[] bytes(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new Refusal("there is no resource " + name + ".");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The bundled pictures that a page shows, each once. */
  static List<String> pictures(String html) {
    return Jsoup.parse(html).select("img").eachAttr("src").stream()
        .filter(Urls.BUNDLED.asMatchPredicate())
        .distinct()
        .toList();
  }
}
