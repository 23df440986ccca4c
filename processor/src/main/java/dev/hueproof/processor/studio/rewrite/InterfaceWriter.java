package dev.hueproof.processor.studio.rewrite;

import dev.hueproof.model.source.Declaration;
import dev.hueproof.model.source.MethodSource;
import dev.hueproof.processor.fix.Annotations;
import dev.hueproof.processor.fix.Draft;
import dev.hueproof.processor.studio.document.Document;
import dev.hueproof.processor.studio.document.SourceMap.Owner;
import dev.hueproof.processor.studio.document.SourceMap.Span;
import dev.hueproof.processor.studio.document.SourceMap.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a draft into its document's text. Only what was edited is rewritten, so comments,
 * constants, helper methods and annotations that the studio does not know all stay as they were.
 */
public final class InterfaceWriter {
  private final Document document;
  private final Draft saved;
  private final Draft draft;
  private final TextEdits splices;
  private final ImportEditor imports;
  private final AnnotationWriter annotations;

  private InterfaceWriter(Document document, Draft draft) {
    this.document = document;
    this.saved = document.draft();
    this.draft = draft;
    this.splices = new TextEdits(document.text());
    this.imports = new ImportEditor(document.map());
    this.annotations = new AnnotationWriter(document.text(), imports);
  }

  public static String write(Document document, Draft draft) {
    return new InterfaceWriter(document, draft).write();
  }

  private String write() {
    if (document.file().isEmpty()) {
      nameStarter();
    }
    update("");
    for (MethodSource method : saved.methods()) {
      if (declares(draft, method)) {
        update(method.name());
      } else {
        splices.delete(withJavadoc(owner(method.name()).span()));
      }
    }
    append(draft.methods().stream().filter(each -> !declares(saved, each)).toList());
    imports.addTo(splices);
    return splices.apply();
  }

  /** A method of the same name with another type is another method. */
  private static boolean declares(Draft draft, MethodSource method) {
    return draft
        .method(method.name())
        .filter(found -> found.returnType().equals(method.returnType()))
        .isPresent();
  }

  private void nameStarter() {
    int name = document.text().indexOf(saved.typeName());
    splices.replace(new Span(name, name + saved.typeName().length()), draft.typeName());
    if (!draft.packageName().isEmpty()) {
      splices.insert(0, "package " + draft.packageName() + ";\n\n");
    }
  }

  private void update(String name) {
    List<Declaration> before = saved.annotationsOf(name);
    List<Declaration> after = draft.annotationsOf(name);
    Stream.concat(before.stream(), after.stream())
        .map(Declaration::type)
        .distinct()
        .filter(type -> !ofType(type, before).equals(ofType(type, after)))
        .forEach(type -> update(owner(name), type, ofType(type, before), ofType(type, after)));
  }

  /** Updates the annotations of one type. Their order matters, but the order of types does not. */
  private void update(Owner owner, String type, List<Declaration> before, List<Declaration> after) {
    List<Written> places =
        owner.annotations().stream().filter(each -> each.type().equals(type)).toList();
    if (places.stream().anyMatch(Written::isContainer)) {
      places.forEach(place -> splices.delete(place.span()));
      after.forEach(annotation -> add(owner, places, annotation));
      return;
    }
    int next = 0;
    int toDelete = before.size() - after.size();
    for (int i = 0; i < before.size(); i++) {
      Written place = places.get(i);
      if (next == after.size()
          || (toDelete > 0 && Annotations.find(before.get(i), after).isEmpty())) {
        splices.delete(place.span());
        toDelete--;
        continue;
      }
      Declaration now = after.get(next++);
      if (!now.equals(before.get(i))) {
        String indent = splices.indentAt(place.span().start());
        splices.replace(place.span(), annotations.rewrite(now, before.get(i), place, indent));
      }
    }
    after.subList(next, after.size()).forEach(annotation -> add(owner, places, annotation));
  }

  /** Adds an annotation after the last one of its type, or after the last one of any type. */
  private void add(Owner owner, List<Written> ofItsType, Declaration annotation) {
    List<Written> others = ofItsType.isEmpty() ? owner.annotations() : ofItsType;
    String indent = splices.indentAt(owner.span().start());
    String code = annotations.write(annotation, indent);
    if (others.isEmpty()) {
      splices.insert(owner.span().start(), code + "\n" + indent);
    } else {
      int end = others.get(others.size() - 1).span().end();
      splices.insert(end, (splices.endsLine(end) ? "\n" + indent : " ") + code);
    }
  }

  private void append(List<MethodSource> methods) {
    if (methods.isEmpty()) {
      return;
    }
    Span type = owner("").span();
    String outer = splices.indentAt(type.start());
    String indent =
        saved.methods().stream()
            .map(method -> splices.indentAt(owner(method.name()).span().start()))
            .filter(found -> found.length() > outer.length())
            .findFirst()
            .orElse(outer + "  ");
    Span gap = new Span(splices.blankBefore(type.end() - 1), type.end() - 1);
    boolean empty = document.text().charAt(gap.start() - 1) == '{';
    splices.replace(
        gap,
        methods.stream()
            .map(method -> method(method, indent))
            .collect(Collectors.joining("\n\n", empty ? "\n" : "\n\n", "\n" + outer)));
  }

  private String method(MethodSource method, String indent) {
    List<String> lines = new ArrayList<>();
    if (document.theme().inherited().methods().stream()
        .anyMatch(inherited -> inherited.name().equals(method.name()))) {
      lines.add("@Override");
    }
    method.annotations().forEach(annotation -> lines.add(annotations.write(annotation, indent)));
    lines.add(imports.name(method.returnType()) + " " + method.name() + "();");
    return indent + String.join("\n" + indent, lines);
  }

  private Span withJavadoc(Span method) {
    String before = document.text().substring(0, splices.blankBefore(method.start()));
    int start = before.lastIndexOf("/**");
    boolean documented = start >= 0 && before.indexOf("*/", start) == before.length() - 2;
    return documented ? new Span(start, method.end()) : method;
  }

  private Owner owner(String name) {
    return Objects.requireNonNull(document.map().owners().get(name));
  }

  private static List<Declaration> ofType(String type, List<Declaration> all) {
    return all.stream().filter(annotation -> annotation.type().equals(type)).toList();
  }
}
