package dev.hueproof.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What to offer in place of a name that is not known.
 *
 * @param meant the known name that is only a slip of the keyboard away
 * @param choices every known name, if none is near and they are few enough to list
 */
public record Spelling(Optional<String> meant, Optional<List<String>> choices) {
  /** Offers nothing. */
  public static final Spelling NONE = new Spelling(Optional.empty(), Optional.empty());

  private static final int MOST_LISTED = 8;

  /** Compares an unknown name with the known ones. */
  public static Spelling of(String unknown, Collection<String> known) {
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
    return nearest == null && known.size() <= MOST_LISTED
        ? new Spelling(Optional.empty(), Optional.of(List.copyOf(known)))
        : new Spelling(Optional.ofNullable(nearest), Optional.empty());
  }

  /** The {@link #hint()} for an unknown name. */
  public static String hint(String unknown, Collection<String> known) {
    return of(unknown, known).hint();
  }

  /** A sentence to end a message with, after a space. Empty if there is nothing to offer. */
  public String hint() {
    if (meant.isPresent()) {
      return " Did you mean \"" + meant.get() + "\"?";
    }
    if (choices.isEmpty()) {
      return "";
    }
    return choices.get().isEmpty()
        ? " The theme declares none."
        : " Choose from: " + String.join(", ", choices.get()) + ".";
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
