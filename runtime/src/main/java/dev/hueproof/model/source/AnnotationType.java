package dev.hueproof.model.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hueproof's annotations. {@link Attribute} lists the attributes of each. */
public enum AnnotationType {
  THEME("Theme"),
  FRAGMENT("Fragment"),
  MODE("Mode"),
  INTERACTION("Interaction"),
  CONDITION("Condition"),
  MEDIA("Media"),
  DENSITY("Density"),
  GROUP("Group"),
  DISTINCT("Distinct"),
  RECIPE("Recipe"),
  CSS("Css"),
  EXPORT("Export"),
  CHECK_USES("CheckUses"),
  IMPORT_TOKENS("ImportTokens"),
  PALETTE("Palette"),
  SURFACE("Surface"),
  CONTAINER("Container"),
  CONTENT("Content"),
  SCRIM("Scrim"),
  TOKEN("Token"),
  PIN("Pin"),
  WAIVE("Waive");

  /** The package of the annotations, with a dot at the end. */
  public static final String PACKAGE = "dev.hueproof.annotation.";

  /** The annotations that say what a method is. Each method is of exactly one kind. */
  public static final List<AnnotationType> KINDS =
      List.of(PALETTE, SURFACE, CONTAINER, CONTENT, SCRIM, TOKEN);

  private static final Map<String, AnnotationType> BY_NAME = new HashMap<>();

  static {
    for (AnnotationType type : values()) {
      BY_NAME.put(type.simpleName, type);
    }
  }

  private final String simpleName;

  AnnotationType(String simpleName) {
    this.simpleName = simpleName;
  }

  /** Empty for a name that this release does not know. */
  public static Optional<AnnotationType> named(String simpleName) {
    return Optional.ofNullable(BY_NAME.get(simpleName));
  }

  /** The name as it is written after the {@code @}. */
  public String simpleName() {
    return simpleName;
  }

  /** Its attributes, in the order in which people write them. */
  public List<Attribute> attributes() {
    List<Attribute> attributes = new ArrayList<>();
    for (Attribute attribute : Attribute.values()) {
      if (attribute.belongsTo(this)) {
        attributes.add(attribute);
      }
    }
    return attributes;
  }

  /** The attributes that tell two of these annotations apart. None if it cannot be repeated. */
  public List<Attribute> keys() {
    List<Attribute> keys = new ArrayList<>();
    for (Attribute attribute : attributes()) {
      if (attribute.signatureIn(this).key() != KeyMatch.NONE) {
        keys.add(attribute);
      }
    }
    return keys;
  }
}
