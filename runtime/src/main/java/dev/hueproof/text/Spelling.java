package dev.hueproof.text;

import java.util.Collection;
import java.util.Locale;

/** Ends a message about an unknown name with a way out. */
public final class Spelling {
  private static final int MOST_LISTED = 8;

  private Spelling() {}

  /** Suggests the nearest known name, or lists them if they are few. Starts with a space. */
  public static String hint(String unknown, Collection<String> known) {
    String nearest = null;
    int least = Math.max(1, Math.min(3, (unknown.length() + 1) / 3)) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - unknown.length()) < least) {
        int edits = edits(unknown.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (edits < least) {
          least = edits;
          nearest = candidate;
        }
      }
    }
    if (nearest != null) {
      return " Did you mean \"" + nearest + "\"?";
    }
    if (known.isEmpty()) {
      return " The theme declares none.";
    }
    return known.size() > MOST_LISTED ? "" : " Choose from: " + String.join(", ", known) + ".";
  }

  /** Edit distance, with a swap of neighbours counted once because it is the commonest slip. */
  private static int edits(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[b.length()];
  }
}
