package dev.hueproof.processor.studio.server;

import java.nio.charset.StandardCharsets;

/** A response. */
@SuppressWarnings("ArrayRecordComponent") // Sent once and never compared.
record Reply(int status, String contentType, byte[] body) {
  static Reply text(int status, String message) {
    return new Reply(status, "text/plain; charset=utf-8", message.getBytes(StandardCharsets.UTF_8));
  }
}
