package dev.hueproof.processor.studio.server;

/** A request that is turned down, with its HTTP status and a message for the user. */
final class HttpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  HttpException(int status, String message) {
    super(message);
    this.status = status;
  }

  static HttpException noRoute() {
    return new HttpException(404, "There is no such route.");
  }
}
