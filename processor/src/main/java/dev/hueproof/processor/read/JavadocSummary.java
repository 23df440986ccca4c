package dev.hueproof.processor.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reduces a Javadoc comment to its first paragraph, as plain text on one line. */
final class JavadocSummary {
  private static final Pattern PARAGRAPH_END = Pattern.compile("\\n\\s*(\\n|<p>|@)|^\\s*@");
  private static final Pattern INLINE_TAG = Pattern.compile("\\{@\\w+\\s+#?([^{}]*)}");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|u+(\\p{XDigit}{4}))");

  private JavadocSummary() {}

  static String of(@Nullable String comment) {
    if (comment == null) {
      return "";
    }
    String paragraph = PARAGRAPH_END.split(unescape(comment).replace("\r\n", "\n").strip(), 2)[0];
    StringBuilder plain = new StringBuilder();
    Matcher tag = INLINE_TAG.matcher(paragraph);
    int done = 0;
    while (tag.find()) {
      // Inside a tag such as code, an ampersand is only an ampersand.
      plain.append(withoutHtml(paragraph.substring(done, tag.start()))).append(tag.group(1));
      done = tag.end();
    }
    plain.append(withoutHtml(paragraph.substring(done)));
    return plain.toString().replaceAll("\\s+", " ").strip();
  }

  private static String withoutHtml(String html) {
    return html.indexOf('&') < 0 && html.indexOf('<') < 0 ? html : Html.toText(html);
  }

  /** javac has done this already, but ECJ leaves a comment's Unicode escapes as they are. */
  private static String unescape(String comment) {
    return ESCAPE
        .matcher(comment)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? "$0"
                    : Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}
