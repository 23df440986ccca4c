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
    return INLINE_TAG.matcher(paragraph).replaceAll("$1").replaceAll("\\s+", " ").strip();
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
