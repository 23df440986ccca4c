package dev.hueproof.prelink;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * One class that stands for many lambdas of an interface. An instance holds the number of its
 * lambda and what that captured, and its one method switches on the number.
 */
final class LambdaClass {
  /** Keeps the switch small enough for the JIT compiler to inline. */
  private static final int MOST_CASES = 32;

  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");
  private static final String ID = "id";
  private static final String CAPTURED = "captured";

  /** A lambda, by its accessor and by how many values it captures. */
  record Case(
      String owner, boolean isInInterface, String accessor, String descriptor, int captured) {}

  private final Type self;
  private final Type face;
  private final Method method;
  private final List<Case> cases = new ArrayList<>();
  private final Set<Method> factories = new LinkedHashSet<>();

  LambdaClass(String name, Type face, String methodName, Type signature) {
    this.self = Type.getObjectType(name);
    this.face = face;
    this.method = new Method(methodName, signature.getDescriptor());
  }

  String name() {
    return self.getInternalName();
  }

  boolean isFull() {
    return cases.size() == MOST_CASES;
  }

  /** Returns the lambda's number. */
  int add(Case lambda) {
    cases.add(lambda);
    return cases.size() - 1;
  }

  /** The static method that makes an instance from these values, followed by a lambda's number. */
  Method factory(List<Type> captured) {
    List<Type> parameters = new ArrayList<>(captured);
    parameters.add(Type.INT_TYPE);
    Method factory = new Method("of", face, parameters.toArray(Type[]::new));
    factories.add(factory);
    return factory;
  }

  byte[] write() {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
    out.visit(
        Opcodes.V17,
        access,
        name(),
        null,
        OBJECT.getInternalName(),
        new String[] {face.getInternalName()});
    int fields = cases.stream().mapToInt(Case::captured).max().orElse(0);
    // They are final, so that a lambda may be shared between threads as safely as before.
    out.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, ID, "I", null, null);
    for (int i = 0; i < fields; i++) {
      out.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          CAPTURED + i,
          OBJECT.getDescriptor(),
          null,
          null);
    }
    for (Method factory : factories) {
      Method constructor =
          new Method(CONSTRUCTOR.getName(), Type.VOID_TYPE, factory.getArgumentTypes());
      writeConstructor(new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, out));
      writeFactory(new GeneratorAdapter(Opcodes.ACC_STATIC, factory, null, null, out), constructor);
    }
    writeSwitch(new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, null, null, out));
    return out.toByteArray();
  }

  private void writeConstructor(GeneratorAdapter code) {
    Type[] parameters = code.getArgumentTypes();
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    for (int i = 0; i < parameters.length; i++) {
      code.loadThis();
      code.loadArg(i);
      if (i == parameters.length - 1) {
        code.putField(self, ID, Type.INT_TYPE);
      } else {
        code.valueOf(parameters[i]);
        code.putField(self, CAPTURED + i, OBJECT);
      }
    }
    code.returnValue();
    code.endMethod();
  }

  private void writeFactory(GeneratorAdapter code, Method constructor) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    code.returnValue();
    code.endMethod();
  }

  private void writeSwitch(GeneratorAdapter code) {
    Label[] labels = cases.stream().map(any -> new Label()).toArray(Label[]::new);
    code.loadThis();
    code.getField(self, ID, Type.INT_TYPE);
    code.visitTableSwitchInsn(0, labels.length - 1, labels[0], labels);
    for (int id = 0; id < labels.length; id++) {
      Case lambda = cases.get(id);
      code.mark(labels[id]);
      for (int i = 0; i < lambda.captured(); i++) {
        code.loadThis();
        code.getField(self, CAPTURED + i, OBJECT);
      }
      code.loadArgs();
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          lambda.owner(),
          lambda.accessor(),
          lambda.descriptor(),
          lambda.isInInterface());
      code.returnValue();
    }
    code.endMethod();
  }
}
