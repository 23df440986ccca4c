package dev.hueproof.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.hueproof.processor.read.ThemeType;
import dev.hueproof.token.DesignToken;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The names of a theme's classes, which are as visible as its interface. */
record ClassNames(ClassName theme, ClassName mode, ClassName tokens, boolean isPublic) {
  static ClassNames of(ThemeType type) {
    List<String> names = type.simpleNames();
    return new ClassNames(
        ClassName.get(
            type.packageName(),
            names.get(0),
            names.subList(1, names.size()).toArray(String[]::new)),
        ClassName.get(type.packageName(), type.simpleName() + "Mode"),
        ClassName.get(type.packageName(), type.simpleName() + "Tokens"),
        type.isPublic());
  }

  /** A generated class, named as the interface is and then the suffix. */
  ClassName sibling(String suffix) {
    return mode.peerClass(theme.simpleName() + suffix);
  }

  Modifier[] visibility() {
    return isPublic ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
  }

  /** A token of this theme, of any type. */
  TypeName anyToken() {
    return ParameterizedTypeName.get(
        ClassName.get(DesignToken.class), mode, WildcardTypeName.subtypeOf(Object.class));
  }

  /** A generic type of the runtime, for this theme's modes. */
  TypeName forModes(Class<?> generic) {
    return ParameterizedTypeName.get(ClassName.get(generic), mode);
  }
}
