package com.example.web;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.ModelAttribute;

/**
 * Gives every page the saved mode and density, so that they are in the HTML before anything is
 * painted.
 */
@ControllerAdvice
class ModeAdvice {
  /** The generated CSS follows the system for any value that names no mode. */
  private static final String SYSTEM = "system";

  private static final List<String> MODES =
      Stream.concat(
              Stream.of(SYSTEM), Stream.of(StockroomMode.values()).map(StockroomMode::modeName))
          .toList();

  private static final List<String> DENSITIES = List.of("regular", "compact");

  @ModelAttribute
  void addMode(@CookieValue(name = "mode", defaultValue = SYSTEM) String saved, Model model) {
    model.addAttribute("modes", MODES);
    model.addAttribute("mode", MODES.contains(saved) ? saved : SYSTEM);
  }

  @ModelAttribute
  void addDensity(@CookieValue(name = "density", defaultValue = "") String saved, Model model) {
    model.addAttribute("densities", DENSITIES);
    model.addAttribute("density", DENSITIES.contains(saved) ? saved : DENSITIES.get(0));
  }
}
