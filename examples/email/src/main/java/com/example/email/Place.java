package com.example.email;

import dev.hueproof.theme.ActiveTheme;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a value sits in the content, such as {@code blocks[1].badges[0].fill}. Places that come
 * from one root share its lists, so that one run reports every problem.
 */
record Place(String path, ActiveTheme theme, List<String> errors, List<String> warnings) {
  static Place root(ActiveTheme theme) {
    return new Place("", theme, new ArrayList<>(), new ArrayList<>());
  }

  Place at(String name) {
    return new Place(path.isEmpty() ? name : path + "." + name, theme, errors, warnings);
  }

  Place at(int index) {
    return new Place(path + "[" + index + "]", theme, errors, warnings);
  }

  void error(String message) {
    errors.add(path + ": " + message);
  }

  void warn(String message) {
    warnings.add(path + ": " + message);
  }
}
