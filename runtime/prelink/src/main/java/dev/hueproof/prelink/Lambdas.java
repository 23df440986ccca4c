package dev.hueproof.prelink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns lambdas and method references into instances of plain classes.
 *
 * <p>The lambdas of one package that have the same interface share a {@link LambdaClass}, because
 * loading a class for each would cost half of what linking does. That class cannot call a private
 * method, so it goes through an accessor that is added beside the lambda.
 */
final class Lambdas {
  private static final Type OBJECT = Type.getType(Object.class);

  private final List<LambdaClass> classes = new ArrayList<>();
  private final Map<List<Object>, LambdaClass> open = new HashMap<>();

  List<LambdaClass> classes() {
    return classes;
  }

  /** Returns false for a call that makes no lambda, or a serializable one. */
  boolean replace(ClassNode owner, MethodNode method, InvokeDynamicInsnNode call) {
    if (!call.bsm.getName().equals("metafactory")) {
      return false;
    }
    Type[] captured = Type.getArgumentTypes(call.desc);
    LambdaClass shared = classFor(owner, call);
    MethodNode accessor = accessor(owner, call);
    owner.methods.add(accessor);
    int id =
        shared.add(
            new LambdaClass.Case(
                owner.name, isInterface(owner), accessor.name, accessor.desc, captured.length));

    MethodNode made = new MethodNode(Opcodes.ACC_STATIC, "", "()V", null, null);
    GeneratorAdapter code = new GeneratorAdapter(made, made.access, made.name, made.desc);
    code.push(id);
    code.invokeStatic(Type.getObjectType(shared.name()), shared.factory(erased(captured)));
    method.instructions.insert(call, made.instructions);
    method.instructions.remove(call);
    return true;
  }

  private LambdaClass classFor(ClassNode owner, InvokeDynamicInsnNode call) {
    String folder = owner.name.substring(0, owner.name.lastIndexOf('/') + 1);
    Type face = Type.getReturnType(call.desc);
    Type signature = (Type) call.bsmArgs[0];
    List<Object> key = List.of(folder, face, signature);
    LambdaClass shared = open.get(key);
    if (shared == null || shared.isFull()) {
      String simpleName =
          face.getInternalName().substring(face.getInternalName().lastIndexOf('/') + 1);
      shared =
          new LambdaClass(
              folder + "Lambda$" + simpleName + classes.size(), face, call.name, signature);
      classes.add(shared);
      open.put(key, shared);
    }
    return shared;
  }

  /** Takes what the lambda captured, as objects, and then the interface's arguments. */
  private static MethodNode accessor(ClassNode owner, InvokeDynamicInsnNode call) {
    Type[] captured = Type.getArgumentTypes(call.desc);
    Type signature = (Type) call.bsmArgs[0];
    Handle target = (Handle) call.bsmArgs[1];
    Type instantiated = (Type) call.bsmArgs[2];

    List<Type> given = new ArrayList<>();
    Arrays.stream(captured).forEach(any -> given.add(OBJECT));
    given.addAll(List.of(signature.getArgumentTypes()));
    List<Type> actual = new ArrayList<>(List.of(captured));
    actual.addAll(List.of(instantiated.getArgumentTypes()));

    int access =
        Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | (isInterface(owner) ? Opcodes.ACC_PUBLIC : 0);
    String descriptor =
        Type.getMethodDescriptor(signature.getReturnType(), given.toArray(Type[]::new));
    MethodNode accessor =
        new MethodNode(access, "link$" + owner.methods.size(), descriptor, null, null);
    GeneratorAdapter code = new GeneratorAdapter(accessor, access, accessor.name, descriptor);

    Type targetClass = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (constructs) {
      code.newInstance(targetClass);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, targetClass);
    }
    for (int i = 0; i < given.size(); i++) {
      code.loadArg(i);
      convert(code, given.get(i), actual.get(i));
      convert(code, actual.get(i), wanted.get(i));
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (signature.getReturnType().getSort() != Type.VOID) {
      convert(
          code,
          constructs ? targetClass : Type.getReturnType(target.getDesc()),
          signature.getReturnType());
    }
    code.returnValue();
    return accessor;
  }

  /** Casts, boxes, unboxes or widens, as {@code LambdaMetafactory} does. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      // It is no Number, and yet it widens to one.
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  private static List<Type> erased(Type[] types) {
    return Arrays.stream(types).map(type -> isPrimitive(type) ? type : OBJECT).toList();
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static boolean isInterface(ClassNode type) {
    return (type.access & Opcodes.ACC_INTERFACE) != 0;
  }
}
