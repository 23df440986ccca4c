package dev.hueproof.processor;

import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/** Compiles the examples of a page or of a Javadoc comment, with the processor. */
final class DocExamples {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:@.* )?(?:public )?(?:final )?(?:interface|class|record) (\\w+)");
  private static final String JDK_IMPORTS =
      "import java.time.Duration; import java.util.*; import javax.swing.JFrame;"
          + " import javax.swing.JButton; import javax.swing.JLabel; ";

  private DocExamples() {}

  /**
   * An example with a package line is a whole file, and is compiled as it is. Any other gets
   * imports for the given packages and, unless it declares a type, becomes the body of a method.
   *
   * @param importPath the folder in which {@code @ImportTokens} finds its files
   */
  static Compilation compile(List<String> examples, Collection<String> packages, Path importPath) {
    String header =
        "package com.acme; "
            + JDK_IMPORTS
            + packages.stream().map(name -> "import " + name + ".*; ").collect(joining());
    List<JavaFileObject> files = new ArrayList<>();
    for (String code : examples) {
      Matcher type = TYPE.matcher(code);
      if (type.find()) {
        String source = PACKAGE.matcher(code).find() ? code : header + code;
        files.add(JavaFileObjects.forSourceString(type.group(1), source));
      } else {
        String name = "Snippet" + files.size();
        String source = "class " + name + " { void run() throws Exception {\n" + code + "}}";
        files.add(JavaFileObjects.forSourceString(name, header + source));
      }
    }
    return Compiler.javac()
        .withProcessors(new HueproofProcessor())
        .withOptions("-Ahueproof.importPath=" + importPath)
        .compile(files);
  }
}
