package dev.hueproof.processor.studio.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.fix.InvalidDraftException;
import dev.hueproof.processor.studio.document.DocumentStore;
import dev.hueproof.processor.studio.document.SearchPaths;
import dev.hueproof.processor.studio.save.DraftShelf;
import dev.hueproof.processor.studio.save.RefusedException;
import dev.hueproof.processor.studio.save.WorkingFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the page's files, the {@link Api} and the {@link OwnerApi}. */
public final class StudioServer {
  private static final String API = "/api/";
  private static final String OWNER_API = API + "owner/";
  private static final String RESOURCES = "/dev/hueproof/processor";
  private static final String PAGE = RESOURCES + "/studio/page";

  /** A file of the page, or one that the preview shares with the style guide. */
  private static final Pattern ASSET =
      Pattern.compile(
          "(?:/[a-z-]+|(?<shared>/export/report/(?:samples|vision)))\\.(?<type>html|css|js|svg)");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** One for each of a browser's connections, so that a slow compile never delays a slider. */
  private static final int THREADS = 6;

  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final HttpServer http;
  private final RequestGuard guard;
  private final Api api;
  private final OwnerApi ownerApi;

  private StudioServer(HttpServer http, Api api, OwnerApi ownerApi) {
    this.http = http;
    this.guard = new RequestGuard(http.getAddress().getPort());
    this.api = api;
    this.ownerApi = ownerApi;
  }

  /** Listens on 127.0.0.1. Port 0 stands for any free port. */
  public static StudioServer start(Optional<Path> file, SearchPaths paths, int port)
      throws IOException {
    // Headers and body are sent apart, and Nagle's algorithm would put 40 ms between them.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    DocumentStore documents = new DocumentStore();
    WorkingFile working = new WorkingFile(file, Path.of(""), paths, documents);
    Api api = new Api(documents, working, paths);
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    StudioServer server =
        new StudioServer(http, api, new OwnerApi(api, working, DraftShelf.ofUser()));
    http.createContext("/", server::handle);
    http.setExecutor(server.threads);
    http.start();
    // The first compile takes seconds, so start it before the user opens the page.
    server.threads.execute(api::load);
    return server;
  }

  public URI address() {
    return guard.address();
  }

  public void stop() {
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
      boolean isOwners = path.startsWith(OWNER_API);
      if (isOwners) {
        guard.admitOwner(exchange.getRequestHeaders());
      }
      if (method.equals("GET") || method.equals("HEAD")) {
        if (isOwners) {
          return ownerApi.get(path.substring(OWNER_API.length()));
        }
        return path.startsWith(API)
            ? api.get(path.substring(API.length()))
            : asset(path.equals("/") ? "/index.html" : path);
      }
      if (!method.equals("POST") || !path.startsWith(API)) {
        throw new HttpException(405, "The studio takes no " + method + " here.");
      }
      byte[] body = guard.body(exchange.getRequestHeaders(), exchange.getRequestBody());
      return isOwners
          ? ownerApi.post(path.substring(OWNER_API.length()), body)
          : api.post(path.substring(API.length()), body);
    } catch (HttpException refused) {
      return Reply.text(refused.status, String.valueOf(refused.getMessage()));
    } catch (InvalidDraftException invalid) {
      return Reply.text(400, String.valueOf(invalid.getMessage()));
    } catch (RefusedException | BadFileException refused) {
      return Reply.text(409, String.valueOf(refused.getMessage()));
    } catch (RuntimeException e) {
      return Reply.text(
          500, "Hueproof failed with " + e + ". This is a bug; please report it with the theme.");
    }
  }

  private static Reply asset(String path) throws IOException {
    Matcher name = ASSET.matcher(path);
    try (InputStream in =
        name.matches()
            ? StudioServer.class.getResourceAsStream(
                (name.group("shared") == null ? PAGE : RESOURCES) + path)
            : null) {
      if (in == null) {
        throw new HttpException(404, "There is no such page.");
      }
      return new Reply(200, TYPES.get(name.group("type")) + "; charset=utf-8", in.readAllBytes());
    }
  }
}
