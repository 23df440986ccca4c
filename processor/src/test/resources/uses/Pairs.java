package app;

import static app.AcmeTokens.*;

import dev.hueproof.annotation.Usage;
import dev.hueproof.token.*;

class Pairs {
  static final ColorToken<AcmeMode> FILL = PRIMARY;
  Object field = TEXT_MUTED.on(FILL); // error

  @SuppressWarnings("hueproof")
  Object silenced = TEXT_MUTED.on(FILL);

  void pairs(ColorToken<AcmeMode> unknown, Usage usage, boolean flag) {
    TEXT.on(CARD);
    ON_PRIMARY.on(PRIMARY);
    AcmeTokens.TEXT.on(AcmeTokens.PRIMARY); // error
    FOCUS_RING.on(PAGE, Usage.UI);
    FOCUS_RING.on(PAGE, Usage.TEXT); // error
    FOCUS_RING.on(PAGE, usage);
    unknown.on(PRIMARY);
    var text = TEXT_MUTED;
    text.on(PRIMARY); // error
    var changed = TEXT_MUTED;
    if (flag) changed = ON_PRIMARY;
    changed.on(PRIMARY);
    try {
      TEXT.on(PRIMARY);
    } catch (IllegalArgumentException unproven) {
      return;
    }
  }

  void slots() {
    AcmeButton.DEFAULT.root().mergeColors(ON_INFO, INFO_FILL);
    AcmeButton.DEFAULT.root().mergeColors(TEXT_MUTED, INFO_FILL); // error
  }
}
