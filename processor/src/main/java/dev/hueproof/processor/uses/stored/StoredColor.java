package dev.hueproof.processor.uses.stored;

import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.engine.proof.DeclaredPair;
import dev.hueproof.engine.proof.JudgedColor;
import dev.hueproof.engine.proof.SolvedColor;
import dev.hueproof.engine.proof.Verdict.Outcome;
import dev.hueproof.model.solved.Paint;
import dev.hueproof.model.solved.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * One colour's line of a {@link StoredProof}. A field is parsed only when it is asked for.
 *
 * @param fields the name, the method and whether it is content; then for each mode its value, its
 *     looks, what it stands for and its declared pairs. Pairs equal to the first mode's are left
 *     out
 */
record StoredColor(List<String> fields) implements JudgedColor {
  private static final int FIRST_MODE = 3;
  private static final int PER_MODE = 4;
  private static final int PAIRS = 3;

  static void write(SolvedColor color, StringBuilder out) {
    out.append(color.name())
        .append('\t')
        .append(color.method())
        .append('\t')
        .append(color.isContent());
    String first = pairs(color, 0);
    for (int mode = 0; mode < color.token().values().size(); mode++) {
      Rgba value = color.value(mode);
      StringJoiner looks = new StringJoiner(" ");
      for (Paint paint :
          value.isOpaque() || color.token().looks().isEmpty()
              ? List.<Paint>of()
              : color.looks(mode)) {
        looks.add(hex(paint.expected())).add(hex(paint.darkest())).add(hex(paint.lightest()));
      }
      String pairs = pairs(color, mode);
      out.append('\t')
          .append(hex(value))
          .append('\t')
          .append(looks)
          .append('\t')
          .append(color.standsFor(mode));
      out.append('\t').append(mode > 0 && pairs.equals(first) ? "" : pairs);
    }
  }

  /** Each pair is its background, its strongest usage and its outcome, between spaces. */
  private static String pairs(SolvedColor color, int mode) {
    StringJoiner pairs = new StringJoiner(" ");
    for (Pair pair : color.token().pairs()) {
      if (pair.mode().ordinal() == mode) {
        DeclaredPair declared = color.declared(pair);
        pairs
            .add(pair.background())
            .add(declared.strongest().name())
            .add(declared.outcome().name());
      }
    }
    return pairs.toString();
  }

  @Override
  public String name() {
    return fields.get(0);
  }

  @Override
  public String method() {
    return fields.get(1);
  }

  @Override
  public boolean isContent() {
    return Boolean.parseBoolean(fields.get(2));
  }

  @Override
  public Rgba value(int mode) {
    return color(field(mode, 0));
  }

  @Override
  public List<Paint> looks(int mode) {
    String[] words = field(mode, 1).split(" ", -1);
    List<Paint> looks = new ArrayList<>();
    for (int i = 0; i + 2 < words.length; i += 3) {
      looks.add(new Paint(color(words[i]), color(words[i + 1]), color(words[i + 2])));
    }
    return looks;
  }

  @Override
  public String standsFor(int mode) {
    return field(mode, 2);
  }

  @Override
  public Optional<DeclaredPair> declaredOn(String background, int mode) {
    String[] words = field(field(mode, PAIRS).isEmpty() ? 0 : mode, PAIRS).split(" ", -1);
    for (int i = 0; i + 2 < words.length; i += 3) {
      if (words[i].equals(background)) {
        return Optional.of(
            new DeclaredPair(Usage.valueOf(words[i + 1]), Outcome.valueOf(words[i + 2])));
      }
    }
    return Optional.empty();
  }

  private String field(int mode, int offset) {
    return fields.get(FIRST_MODE + mode * PER_MODE + offset);
  }

  private static String hex(Rgba color) {
    return Integer.toHexString(color.argb());
  }

  private static Rgba color(String hex) {
    return Rgba.fromArgb(Integer.parseUnsignedInt(hex, 16));
  }
}
