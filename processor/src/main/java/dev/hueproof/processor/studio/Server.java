package dev.hueproof.processor.studio;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Speaks HTTP: the page's files, and the {@link Api} under {@code /api/}. */
final class Server {
  private static final String API = "/api/";
  private static final Pattern ASSET = Pattern.compile("/[a-z-]+\\.(html|css|js|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** As many as a browser has connections, so that a compile never holds up a drag. */
  private static final int THREADS = 6;

  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final HttpServer http;
  private final Guard guard;
  private final Api api;

  private Server(HttpServer http, Api api) {
    this.http = http;
    this.guard = new Guard(http.getAddress().getPort());
    this.api = api;
  }

  static Server start(Api api, int port) {
    // Headers and body are sent apart, and Nagle's algorithm would put 40 ms between them.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      HttpServer http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
      Server server = new Server(http, api);
      http.createContext("/", server::handle);
      http.setExecutor(server.threads);
      http.start();
      // The first compile takes seconds, which pass while the user finds the browser.
      server.threads.execute(api::load);
      return server;
    } catch (IOException e) {
      throw new StudioException(
          "cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "). Choose another, or 0 for any free one.",
          e);
    }
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + guard.port() + "/");
  }

  void stop() {
    http.stop(0);
    // An interrupt would close files that every compiler in this JVM shares.
    threads.shutdown();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = answer(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.contentType());
      headers.set("Content-Security-Policy", POLICY);
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(reply.status(), -1);
      } else {
        exchange.sendResponseHeaders(reply.status(), reply.body().length);
        exchange.getResponseBody().write(reply.body());
      }
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    try {
      guard.admit(exchange.getRequestHeaders());
      String path = Objects.toString(exchange.getRequestURI().getPath(), "");
      String method = exchange.getRequestMethod();
      if (method.equals("GET") || method.equals("HEAD")) {
        return path.startsWith(API)
            ? api.get(path.substring(API.length()))
            : asset(path.equals("/") ? "/index.html" : path);
      }
      if (!method.equals("POST") || !path.startsWith(API)) {
        throw new Refusal(405, "The studio takes no " + method + " here.");
      }
      return api.post(
          path.substring(API.length()),
          guard.body(exchange.getRequestHeaders(), exchange.getRequestBody()));
    } catch (Refusal refusal) {
      return Reply.text(refusal.status, String.valueOf(refusal.getMessage()));
    } catch (RuntimeException e) {
      return Reply.text(
          500, "Hueproof failed with " + e + ". This is a bug; please report it with the theme.");
    }
  }

  private static Reply asset(String path) throws IOException {
    Matcher name = ASSET.matcher(path);
    try (InputStream in = name.matches() ? Server.class.getResourceAsStream("page" + path) : null) {
      if (in == null) {
        throw new Refusal(404, "There is no such page.");
      }
      return new Reply(200, TYPES.get(name.group(1)) + "; charset=utf-8", in.readAllBytes());
    }
  }
}
