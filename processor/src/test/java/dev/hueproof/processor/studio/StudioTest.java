package dev.hueproof.processor.studio;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hueproof.annotation.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Talks to a studio of its own over a plain socket, which lets a test choose any header. */
class StudioTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MOST_BYTES = 2 << 20;
  private static Studio studio;
  private static String host;
  private static JsonNode starters;
  private static String draft;

  /** Its head and its body have a char for each byte. */
  private record Response(int status, String head, String body) {}

  @BeforeAll
  static void start() throws IOException {
    studio = Studio.start(Optional.empty(), List.of(), List.of(), 0);
    host = studio.address().getAuthority();
    starters = JSON.readTree(get("/api/starters").body);
    draft = starters.at("/0/theme/draft").toString();
  }

  @AfterAll
  static void stop() throws IOException {
    studio.close();
    assertThrows(ConnectException.class, () -> get("/"));
  }

  @Test
  void servesItsPageOnLoopback() throws IOException {
    assertThat(InetAddress.getByName(studio.address().getHost()).isLoopbackAddress()).isTrue();
    assertThat(get("/").body).contains("<title>Hueproof Studio</title>");
    assertThat(get("/").head).contains("default-src 'self'");
    assertThat(send("GET /", "Host: LOCALHOST:" + studio.address().getPort(), "").status)
        .isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: other.example:PORT",
        "Host: 127.0.0.1.other.example:PORT",
        "Host: 127.0.0.1",
        "Host: 127.0.0.1:PORT\r\nOrigin: http://other.example",
        "Host: 127.0.0.1:PORT\r\nOrigin: http://127.0.0.1:1",
        "Host: 127.0.0.1:PORT\r\nOrigin: null"
      })
  void refusesAnotherHostOrOrigin(String headers) throws IOException {
    String filled = headers.replace("PORT", "" + studio.address().getPort());
    assertThat(send("GET /api/setup", filled, "").status).isEqualTo(403);
    assertThat(send("POST /api/solve", filled + "\r\nContent-Type: application/json", draft).status)
        .isEqualTo(403);
  }

  /** Some JDKs turn these away themselves, with 400. */
  @Test
  void refusesNoHostAndTwo() throws IOException {
    assertThat(send("GET /", "Accept: */*", "").status).isAnyOf(400, 403);
    assertThat(send("GET /", "Host: " + host + "\r\nHost: other.example", "").status)
        .isAnyOf(400, 403);
  }

  @Test
  void opensTheOwnersRoutesOnlyToItsKey() throws IOException {
    String key = studio.address().getFragment().substring("key=".length());
    assertThat(key).matches("[0-9a-f]{32}");
    String headers = "Host: " + host + "\r\nContent-Type: application/json\r\nHueproof-Key: ";
    for (String request :
        List.of(
            "GET /api/owner/status",
            "GET /api/owner/drafts",
            "POST /api/owner/save",
            "POST /api/owner/restore",
            "POST /api/owner/drafts")) {
      for (String wrong : List.of("", key.substring(1), key + "0")) {
        assertThat(send(request, headers + wrong, "{}").status).isEqualTo(403);
      }
    }
    assertThat(send("GET /api/owner/status", headers + key, "").status).isEqualTo(200);
    String path = "{\"time\":1,\"keep\":{\"../a\":\"\"},\"drop\":[]}";
    assertThat(send("POST /api/owner/drafts", headers + key, path).status).isEqualTo(400);
    for (String open : List.of("/", "/api.js", "/api/setup", "/api/owner/status")) {
      assertThat(get(open).toString()).doesNotContain(key);
    }
  }

  @Test
  void takesOnlyJsonUpToItsLimit() throws IOException {
    String largest = draft + " ".repeat(MOST_BYTES - draft.length());
    assertThat(post("solve", largest).status).isEqualTo(200);
    assertThat(post("solve", largest + " ").status).isEqualTo(413);
    assertThat(
            send("POST /api/solve", "Host: " + host + "\r\nContent-Type: text/plain", draft).status)
        .isEqualTo(415);
    assertThat(send("PUT /api/solve", "Host: " + host, draft).status).isEqualTo(405);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../Studio.class",
        "/../page/main.js",
        "/%2e%2e/page/main.js",
        "/no.js",
        "/export/report/main.js",
        "/api/file"
      })
  void servesNothingElse(String path) throws IOException {
    assertThat(get(path).status).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ^.*$             | null                                 | not a draft
          ^.*$             | {}                                   | not a draft
          .$               | ''                                   | not a draft
          "methods":\\[    | $0null                               | not a draft
          "attributes":\\{ | $0"name":[null]                      | not a draft
          MyTheme          | a b                                  | cannot name an interface
          "packageName":"  | $0a;                                 | cannot name a package
          "Theme"          | "Css"                                | one @Theme
          "annotations":\\[ | $0{"type":"Fit","attributes":{}},   | no annotation @Fit
          "annotations":\\[ | $0{"type":"Mode","attributes":{}},  | name of @Mode
          "attributes":\\{ | $0"level":["A"]                      | level of @Theme
          "attributes":\\{ | $0"colour":["red"]                   | has no [colour]
          """)
  void saysWhatIsWrongWithADraft(String part, String replacement, String message)
      throws IOException {
    Response response = post("solve", draft.replaceFirst(part, replacement));
    assertThat(response.body).contains(message);
    assertThat(response.status).isEqualTo(400);
  }

  @Test
  void everyPresetIsAStarterThatSolves() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../runtime/src/main/java/dev/hueproof/preset"))) {
      assertThat(starters.findValuesAsText("title").stream().map(t -> t + "Theme.java").toList())
          .containsAtLeastElementsIn(
              files.map(f -> "" + f.getFileName()).filter(n -> n.endsWith("Theme.java")).toList());
    }
    for (JsonNode starter : starters) {
      assertThat(post("solve", starter.at("/theme/draft").toString()).body)
          .contains("\"failures\":[]");
    }
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void exportsEveryFormat(Format format) throws IOException {
    boolean scheme = EnumSet.range(Format.INTELLIJ, Format.WARP).contains(format);
    String draft =
        starters
            .get(starters.findValuesAsText("title").indexOf(scheme ? "Editor" : "Standard"))
            .at("/theme/draft")
            .toString();
    List<String> paths =
        JSON.readTree(post("export/" + format, draft).body).findValuesAsText("path");
    assertThat(paths).isNotEmpty();
    List<String> zipped = new ArrayList<>();
    byte[] bytes = post("zip/" + format, draft).body.getBytes(StandardCharsets.ISO_8859_1);
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        zipped.add(entry.getName());
      }
    }
    assertThat(zipped).isEqualTo(paths);
  }

  @Test
  void offersExactlyTheFormatsThatItExports() throws IOException {
    String minimal = starters.get(starters.size() - 1).at("/theme/draft").toString();
    JsonNode offers = JSON.readTree(post("formats", minimal).body);
    assertThat(offers).hasSize(Format.values().length + 2);
    for (JsonNode offer : offers) {
      assertThat(post("export/" + offer.get("id").asText(), minimal).status)
          .isEqualTo(offer.get("refusal").asText().isEmpty() ? 200 : 409);
    }
  }

  @Test
  void exportsNothingThatACompileWouldNot() throws IOException {
    String minimal = starters.get(starters.size() - 1).at("/theme/draft").toString();
    assertThat(post("export/SHADCN", minimal).status).isEqualTo(409);
    assertThat(post("export/JSON", minimal).body).contains("my-theme.contrast.json");
    assertThat(post("export/JSON", minimal.replace("\"12\"", "\"2\"")).status).isEqualTo(409);
  }

  @Test
  void saysWhyItCannotStart(@TempDir Path folder) {
    int busy = studio.address().getPort();
    assertThat(refusal(Optional.empty(), busy)).contains("cannot listen on port " + busy);
    assertThat(refusal(Optional.empty(), -1)).contains("port -1");
    assertThat(refusal(Optional.of(folder.resolve("No.java")), 0)).contains("there is no file");
    assertThat(refusal(Optional.of(folder), 0)).contains("is not a file");
  }

  @Test
  void saysThatItNeedsAJdk() throws IOException {
    Process jre =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.base",
                "-cp",
                System.getProperty("java.class.path"),
                Starting.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(jre.getInputStream().readAllBytes(), UTF_8))
        .contains("StudioException: the studio needs a JDK");
  }

  static final class Starting {
    public static void main(String[] args) {
      Studio.start(Optional.empty(), List.of(), List.of(), 0).close();
    }
  }

  private static String refusal(Optional<Path> file, int port) {
    return assertThrows(StudioException.class, () -> Studio.start(file, List.of(), List.of(), port))
        .getMessage();
  }

  private static Response get(String path) throws IOException {
    return send("GET " + path, "Host: " + host, "");
  }

  private static Response post(String route, String body) throws IOException {
    return send(
        "POST /api/" + route,
        "Host: " + host + "\r\nOrigin: http://" + host + "\r\nContent-Type: application/json",
        body);
  }

  private static Response send(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(studio.address().getHost(), studio.address().getPort())) {
      String length = "Content-Length: " + body.getBytes(UTF_8).length;
      socket
          .getOutputStream()
          .write(
              String.join(
                      "\r\n", request + " HTTP/1.1", headers, length, "Connection: close", "", body)
                  .getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1)
              .split("\r\n\r\n", 2);
      return new Response(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }
}
