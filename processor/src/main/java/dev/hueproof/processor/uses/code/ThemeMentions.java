package dev.hueproof.processor.uses.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;

/** Finds the checked themes that a class names. A class that names none is left alone. */
final class ThemeMentions extends TreeScanner<Void, Void> {
  private final Code code;
  private final ThemesInCode themes;
  private final Set<Name> otherNames = new HashSet<>();
  private final Set<ThemeInCode> found = new LinkedHashSet<>();
  private boolean looksUpColors;

  private ThemeMentions(Code code, ThemesInCode themes) {
    this.code = code;
    this.themes = themes;
  }

  static Optional<List<ThemeInCode>> find(ClassTree type, Code code, ThemesInCode themes) {
    ThemeMentions mentions = new ThemeMentions(code, themes);
    mentions.scan(code.unit().getImports(), null);
    mentions.scan(type, null);
    if (mentions.found.isEmpty() && mentions.looksUpColors && code.element(type) != null) {
      themes.onlyOneFor(Objects.requireNonNull(code.element(type))).ifPresent(mentions.found::add);
    }
    return mentions.found.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(mentions.found));
  }

  @Override
  public Void visitIdentifier(IdentifierTree tree, Void unused) {
    note(tree.getName(), tree);
    return null;
  }

  @Override
  public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
    note(tree.getIdentifier(), tree);
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public Void visitLiteral(LiteralTree tree, Void unused) {
    looksUpColors |= tree.getValue() instanceof String text && text.contains("-token-");
    return null;
  }

  private void note(Name name, Tree tree) {
    if (otherNames.contains(name)) {
      return;
    }
    if (!ThemesInCode.mayBeGenerated(name.toString())) {
      otherNames.add(name);
    } else if (code.element(tree) instanceof TypeElement type) {
      themes.of(type).ifPresent(found::add);
    }
  }
}
