package dev.hueproof.processor.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** An interface and all that it extends. */
final class InterfaceHierarchy {
  private final Set<TypeElement> seen = new HashSet<>();
  private final List<TypeElement> order = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();

  InterfaceHierarchy(TypeElement type) {
    add(type);
  }

  /** Each interface after those that it extends, and so the theme last. */
  List<TypeElement> order() {
    return order;
  }

  /** The supertypes that the compiler cannot find. */
  List<String> missing() {
    return missing;
  }

  private void add(TypeElement type) {
    if (!seen.add(type)) {
      return;
    }
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent.getKind() == TypeKind.DECLARED) {
        add((TypeElement) ((DeclaredType) parent).asElement());
      } else {
        missing.add(parent.toString());
      }
    }
    order.add(type);
  }
}
