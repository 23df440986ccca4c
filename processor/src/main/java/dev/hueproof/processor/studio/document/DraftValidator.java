package dev.hueproof.processor.studio.document;

import dev.hueproof.model.source.AnnotationType;
import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.fix.InvalidDraftException;
import dev.hueproof.processor.fix.Schema;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.Quotes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Refuses a draft that could not be written as Java. The engine checks everything else. */
public final class DraftValidator {
  private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d{0,8})");
  private static final Pattern NUMBER = Pattern.compile(INTEGER + "(\\.\\d{1,30})?");

  private DraftValidator() {}

  public static void check(Draft draft, Document document) {
    Draft saved = document.draft();
    require(
        isName(draft.typeName()),
        Quotes.quote(draft.typeName()) + " cannot name an interface. Use a name such as Acme.");
    require(
        draft.packageName().isEmpty() || SourceVersion.isName(draft.packageName()),
        Quotes.quote(draft.packageName()) + " cannot name a package. Use a name such as com.acme.");
    require(
        document.file().isEmpty()
            || (draft.typeName().equals(saved.typeName())
                && draft.packageName().equals(saved.packageName())),
        "A file's interface keeps its name and its package.");
    require(
        draft.annotations().stream().filter(each -> each.is(AnnotationType.THEME)).count() == 1,
        "A draft has one @Theme.");
    check(draft.annotations(), saved.annotations());
    Set<String> names = new HashSet<>();
    for (MethodSource method : draft.methods()) {
      require(isName(method.name()), "Java does not allow a method named " + method.name() + ".");
      require(names.add(method.name()), "There are two methods named " + method.name() + ".");
      require(
          saved
                  .method(method.name())
                  .filter(old -> old.returnType().equals(method.returnType()))
                  .isPresent()
              || ValueType.named(method.returnType()).isPresent(),
          "A token cannot be a " + method.returnType() + ".");
      check(method.annotations(), saved.annotationsOf(method.name()));
    }
  }

  private static void check(List<Declaration> annotations, List<Declaration> saved) {
    for (Declaration annotation : annotations) {
      if (saved.contains(annotation)) {
        continue;
      }
      Set<String> unknown = new TreeSet<>(annotation.attributes().keySet());
      for (Schema.Field attribute : Schema.of(annotation.type())) {
        List<String> values = annotation.attributes().getOrDefault(attribute.name(), List.of());
        boolean fits =
            unknown.remove(attribute.name())
                ? (attribute.many() || values.size() == 1)
                    && values.stream().allMatch(value -> fits(value, attribute))
                : !attribute.required();
        require(
            fits, attribute.name() + " of @" + annotation.type() + " cannot be " + values + ".");
      }
      require(unknown.isEmpty(), "@" + annotation.type() + " has no " + unknown + ".");
    }
  }

  private static boolean fits(String value, Schema.Field attribute) {
    return switch (attribute.kind()) {
      case TEXT -> true;
      case NUMBER -> NUMBER.matcher(value).matches();
      case INTEGER -> INTEGER.matcher(value).matches();
      case FLAG -> value.equals("true") || value.equals("false");
      case CHOICE -> attribute.choices().contains(value);
    };
  }

  private static boolean isName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidDraftException(message);
    }
  }
}
