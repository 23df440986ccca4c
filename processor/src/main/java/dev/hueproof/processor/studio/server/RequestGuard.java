package dev.hueproof.processor.studio.server;

import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Keeps other sites, which the user's browser may also have open, away from the studio, and keeps
 * other users of the machine from making it write.
 */
final class RequestGuard {
  /** A draft of 5,000 methods fits. */
  static final int MOST_BYTES = 2 << 20;

  private static final int DEFAULT_PORT = 80;
  private static final int KEY_BYTES = 16;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final int port;
  private final String key;

  RequestGuard(int port) {
    byte[] random = new byte[KEY_BYTES];
    RANDOM.nextBytes(random);
    this.port = port;
    this.key = HexFormat.of().formatHex(random);
  }

  /** The key is in the fragment, which a browser puts in no request line and no Referer. */
  URI address() {
    return URI.create("http://127.0.0.1:" + port + "/#key=" + key);
  }

  /** Throws an {@link HttpException} unless the request has the key, compared in constant time. */
  void admitOwner(Headers headers) {
    String given = Objects.toString(headers.getFirst("Hueproof-Key"), "");
    if (!MessageDigest.isEqual(
        key.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
      throw new HttpException(
          403, "Only a page opened at the whole address that the studio printed can save.");
    }
  }

  /**
   * Throws an {@link HttpException} unless the request is for this server and from its own page.
   */
  void admit(Headers headers) {
    // A site can point its own name at 127.0.0.1, but it cannot change the Host that is sent.
    List<String> hosts = headers.getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
    String suffix = port == DEFAULT_PORT ? "" : ":" + port;
    if (!host.equals("127.0.0.1" + suffix) && !host.equals("localhost" + suffix)) {
      throw new HttpException(403, "The studio answers only at http://127.0.0.1" + suffix + "/.");
    }
    if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equals)) {
      throw new HttpException(403, "The studio answers only its own page.");
    }
  }

  /** Reads a POST's body. It must be JSON, which other sites cannot send without permission. */
  byte[] body(Headers headers, InputStream in) throws IOException {
    String type = Objects.toString(headers.getFirst("Content-Type"), "");
    if (!type.toLowerCase(Locale.ROOT).matches("application/json\\s*(;.*)?")) {
      throw new HttpException(415, "The request must be application/json.");
    }
    byte[] body = in.readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      throw new HttpException(413, "The request is larger than " + (MOST_BYTES >> 20) + " MB.");
    }
    return body;
  }
}
