package com.example.swing;

import dev.hueproof.color.Rgba;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Looks at real windows. */
final class Screen {
  private Screen() {}

  static <T> T onEventThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }

  static void run(Runnable work) {
    CompletableFuture.runAsync(work, EventQueue::invokeLater).join();
  }

  static <T> List<T> all(Component root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Container parent) {
      Arrays.stream(parent.getComponents()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  static BufferedImage capture(Component component) throws Exception {
    Robot robot = new Robot();
    robot.waitForIdle();
    return robot.createScreenCapture(
        new Rectangle(component.getLocationOnScreen(), component.getSize()));
  }

  /** Every colour that the screen shows where the component is. */
  static Set<Rgba> colors(Component component) throws Exception {
    BufferedImage image = capture(component);
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .distinct()
        .mapToObj(Rgba::fromArgb)
        .collect(Collectors.toSet());
  }
}
