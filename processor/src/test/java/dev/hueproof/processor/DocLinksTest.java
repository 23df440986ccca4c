package dev.hueproof.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each relative link in the repository's Markdown to its file and its heading. */
class DocLinksTest {
  private static final Path ROOT = Path.of("..");
  private static final Set<String> NOT_OURS = Set.of(".git", "node_modules", "target");
  private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern INLINE_CODE = Pattern.compile("`[^`]*`");
  private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*)");

  /** The target of an inline link or image, or of a reference such as {@code [name]: target}. */
  private static final Pattern TARGET = Pattern.compile("(?m)(?:]\\(|^\\[[^]]+]: +)([^)\\s]+)");

  static List<Path> pages() throws IOException {
    return markdownUnder(ROOT);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyRelativeLinkResolves(Path page) throws IOException {
    assertThat(brokenLinks(page)).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPageOfTheManual() throws IOException {
    assertThat(targets(ROOT.resolve("README.md")))
        .containsAtLeastElementsIn(
            markdownUnder(ROOT.resolve("docs")).stream()
                .map(page -> "docs/" + page.getFileName())
                .toList());
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.md"), "## [Tag], or `code`?\n## Twice\n## Twice\n");
    Path page = folder.resolve("a.md");
    Files.writeString(
        page,
        """
        # Top
        [a](#top) [b](b.md#tag-or-code) [c](b.md#twice-1) [d](https://example.com) `[e](code.md)`
        [f](gone.md) ![g](gone.png) [h](b.md#twice-2) [i](#comment)
        ```sh
        # Comment
        [j](code.md)
        ```
        [k]: lost.md
        """);
    assertThat(brokenLinks(page))
        .containsExactly("gone.md", "gone.png", "b.md#twice-2", "#comment", "lost.md");
  }

  private static List<Path> markdownUnder(Path folder) throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (Files.isDirectory(entry) && !NOT_OURS.contains(name)) {
          pages.addAll(markdownUnder(entry));
        } else if (name.endsWith(".md")) {
          pages.add(entry);
        }
      }
    }
    return pages;
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String target : targets(page)) {
      URI link = URI.create(target);
      if (!link.isAbsolute() && !resolves(page, link)) {
        broken.add(target);
      }
    }
    return broken;
  }

  private static boolean resolves(Path page, URI link) throws IOException {
    Path file = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
    return Files.exists(file)
        && (link.getFragment() == null || anchors(file).contains(link.getFragment()));
  }

  private static List<String> targets(Path page) throws IOException {
    String prose = INLINE_CODE.matcher(withoutCodeBlocks(page)).replaceAll("");
    return TARGET.matcher(prose).results().map(link -> link.group(1)).toList();
  }

  /** As GitHub makes them: lower case, no punctuation, hyphens for spaces, and repeats numbered. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (MatchResult heading : HEADING.matcher(withoutCodeBlocks(page)).results().toList()) {
      String title = heading.group(1).strip().toLowerCase(Locale.ROOT);
      String plain = title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
      String anchor = plain;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = plain + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String withoutCodeBlocks(Path page) throws IOException {
    return FENCED_CODE.matcher(Files.readString(page)).replaceAll("");
  }
}
