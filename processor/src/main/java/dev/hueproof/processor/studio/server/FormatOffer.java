package dev.hueproof.processor.studio.server;

import dev.hueproof.annotation.Format;
import dev.hueproof.model.problem.FormatFault;
import dev.hueproof.model.problem.FormatFault.TranslucentRoles;
import dev.hueproof.model.problem.FormatFault.UnprovenPair;
import dev.hueproof.model.problem.FormatFault.UnprovenPairs;
import dev.hueproof.model.problem.FormatFault.UnusableRoles;
import dev.hueproof.model.problem.FormatFault.WrongType;
import java.util.List;

/**
 * A format as the Export tab lists it.
 *
 * @param refusal why the theme cannot give it, in one short sentence; empty if it can
 */
record FormatOffer(String id, String name, String group, String refusal) {
  static final String WEB = "Web";
  static final String DESIGN = "Design";
  private static final String LIBRARIES = "Web components";
  private static final String JAVA = "Java";
  private static final String MOBILE = "Mobile";
  private static final String EDITORS = "Editors";
  private static final String TERMINALS = "Terminals";

  private static final int MOST_NAMED = 3;

  static FormatOffer of(Format format) {
    return switch (format) {
      case TAILWIND -> named(format, "Tailwind 4", WEB);
      case TAILWIND_3 -> named(format, "Tailwind 3", WEB);
      case PANDA -> named(format, "Panda CSS", WEB);
      case SCSS -> named(format, "Sass", WEB);
      case TYPESCRIPT -> named(format, "TypeScript", WEB);
      case BOOTSTRAP -> named(format, "Bootstrap", LIBRARIES);
      case SHADCN -> named(format, "shadcn/ui", LIBRARIES);
      case PRELINE -> named(format, "Preline", LIBRARIES);
      case RADIX -> named(format, "Radix Themes", LIBRARIES);
      case NUXT_UI -> named(format, "Nuxt UI", LIBRARIES);
      case PRIMEVUE -> named(format, "PrimeVue", LIBRARIES);
      case RESHAPED -> named(format, "Reshaped", LIBRARIES);
      case EVA -> named(format, "EVA CSS", LIBRARIES);
      case TEMPLATICAL -> named(format, "Templatical", LIBRARIES);
      case FLATLAF -> named(format, "FlatLaf (Swing)", JAVA);
      case JAVAFX -> named(format, "JavaFX", JAVA);
      case ATLANTAFX -> named(format, "AtlantaFX", JAVA);
      case VAADIN -> named(format, "Vaadin Lumo", JAVA);
      case AURA -> named(format, "Vaadin Aura", JAVA);
      case ANDROID -> named(format, "Android resources", MOBILE);
      case COMPOSE -> named(format, "Jetpack Compose", MOBILE);
      case SWIFT -> named(format, "SwiftUI", MOBILE);
      case FIGMA -> named(format, "Figma variables", DESIGN);
      case REPORT -> named(format, "Style guide", DESIGN);
      case INTELLIJ -> named(format, "IntelliJ", EDITORS);
      case VSCODE -> named(format, "VS Code", EDITORS);
      case ZED -> named(format, "Zed", EDITORS);
      case HELIX -> named(format, "Helix", EDITORS);
      case VIM -> named(format, "Vim", EDITORS);
      case NEOVIM -> named(format, "Neovim", EDITORS);
      case GHOSTTY -> named(format, "Ghostty", TERMINALS);
      case WEZTERM -> named(format, "WezTerm", TERMINALS);
      case KITTY -> named(format, "Kitty", TERMINALS);
      case WARP -> named(format, "Warp", TERMINALS);
    };
  }

  private static FormatOffer named(Format format, String name, String group) {
    return new FormatOffer(format.name(), name, group, "");
  }

  FormatOffer refusedFor(FormatFault fault) {
    return new FormatOffer(id, name, group, "The theme " + lack(fault) + ".");
  }

  private static String lack(FormatFault fault) {
    if (fault instanceof UnusableRoles roles) {
      if (roles.missing().size() > MOST_NAMED) {
        return "lacks roles of " + roles.preset();
      }
      return roles.missing().isEmpty()
          ? "has another type for " + some(roles.mistyped().stream().map(WrongType::role).toList())
          : "lacks " + some(roles.missing());
    }
    if (fault instanceof TranslucentRoles roles) {
      return "has a translucent colour for " + some(roles.methods());
    }
    return "does not prove "
        + some(
            ((UnprovenPairs) fault).pairs().stream().map(UnprovenPair::roles).distinct().toList());
  }

  private static String some(List<String> names) {
    int named = Math.min(names.size(), MOST_NAMED);
    return String.join(", ", names.subList(0, named))
        + (names.size() > named ? " and " + (names.size() - named) + " more" : "");
  }
}
