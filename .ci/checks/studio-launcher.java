import dev.hueproof.processor.studio.Studio;
import java.nio.file.Path;
import java.util.Arrays;

/** Starts a studio on a free port, on the file that is named, and prints its address. */
class Launcher {
  public static void main(String[] args) {
    System.out.println(Studio.start(Arrays.stream(args).findFirst().map(Path::of), 0).address());
  }
}
