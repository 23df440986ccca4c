package dev.hueproof.prelink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Uses each form of lambda and each type of record component, and lists the results. */
public final class Sample implements Supplier<List<Object>> {
  private record All(
      boolean z, char c, byte b, short s, int i, long j, float f, double d, String text) {
    static All of(double d, String text) {
      return new All(true, 'c', (byte) 1, (short) 2, 3, 1L << 40, 0.5f, d, text);
    }
  }

  private record Empty() {}

  private interface Greeter {
    String name();

    default Supplier<String> greeting() {
      return () -> "hello " + name();
    }
  }

  private final int offset = "abc".length();

  @Override
  public List<Object> get() {
    List<Object> results = new ArrayList<>();
    long wide = 1L << 35;
    long capturedLong = wide + offset;
    char letter = "x".charAt(0);
    boolean flag = offset > 0;
    double real = offset / 2.0;
    Supplier<String> captures = () -> "" + capturedLong + letter + flag + real + offset;
    Function<Integer, Long> unboxesAndWidens = Sample::twice;
    ToDoubleFunction<Character> widensChar = Sample::twice;
    ToIntFunction<String> unbound = String::length;
    IntFunction<Object> boxes = List.of("a", "b")::get;
    IntFunction<int[]> makesArray = int[]::new;
    Supplier<Object> constructs = Empty::new;
    Consumer<Object> dropsResult = results::add;
    LongConsumer dropsWideResult = Sample::twice;
    IntSupplier ownPrivate = this::offset;
    ToLongFunction<Integer> unboxesResult = List.of(7, 8)::get;
    Greeter greeter = () -> "you";
    dropsResult.accept(captures.get());
    dropsWideResult.accept(1);
    results.addAll(
        List.of(
            unboxesAndWidens.apply(4),
            widensChar.applyAsDouble('a'),
            unbound.applyAsInt("four"),
            boxes.apply(1),
            makesArray.apply(3).length,
            constructs.get().toString(),
            ownPrivate.getAsInt(),
            unboxesResult.applyAsLong(1),
            greeter.greeting().get()));

    List<Object> records =
        List.of(
            All.of(0.0, "a"),
            All.of(-0.0, "a"),
            All.of(Double.NaN, null),
            All.of(Double.NaN, null),
            All.of(0.0, "b"),
            new Empty(),
            new Empty());
    for (Object one : records) {
      results.add(one.hashCode());
      results.add(one.equals(null));
      records.forEach(other -> results.add(one.equals(other)));
    }
    return results;
  }

  private int offset() {
    return offset;
  }

  private static long twice(long number) {
    return 2 * number;
  }
}
