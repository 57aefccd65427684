package org.backshift.engine;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.backshift.engine.internal.Plumbing;

/** The public classes and members of the engine that is on the class path. */
final class PublicApi {
  static final List<Class<?>> CLASSES =
      new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .importPackages("org.backshift.engine")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicApi::isPublic)
              .sorted(Comparator.comparing(Class::getName))
              .toList();

  private PublicApi() {}

  /** With a released jar in place of the classes, prints the list that ReleasedApiTest holds. */
  public static void main(String[] arguments) {
    CLASSES.forEach(type -> signatures(type).forEach(System.out::println));
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  static List<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic())
        .sorted(Comparator.comparing(PublicApi::signature))
        .toList();
  }

  static boolean isPlumbing(Class<?> type) {
    return type != null
        && (type.isAnnotationPresent(Plumbing.class) || isPlumbing(type.getEnclosingClass()));
  }

  /** The members that are meant for users. */
  static Stream<Member> forUsers(Class<?> type) {
    return members(type).stream()
        .filter(member -> !isPlumbing(type))
        .filter(
            member -> !(member instanceof Executable e && e.isAnnotationPresent(Plumbing.class)));
  }

  /** One line for each fact that a caller, a subclass or an implementer may rely on. */
  static List<String> signatures(Class<?> type) {
    // Only later JDKs print "sealed" here.
    List<String> facts = new ArrayList<>(List.of(type.toGenericString().replace("sealed ", "")));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()).filter(parent -> parent != Object.class),
            Arrays.stream(type.getGenericInterfaces()))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    if (!Modifier.isFinal(type.getModifiers())) {
      Class<?>[] permitted = type.getPermittedSubclasses();
      facts.add("permits " + (type.isSealed() ? Arrays.toString(permitted) : "any"));
    }
    if (type.isEnum()) {
      facts.add("has the constants " + Arrays.toString(type.getEnumConstants()));
    }
    if (type.isInterface()) {
      facts.add(
          "demands "
              + Arrays.stream(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(method -> method.getName() + "/" + method.getParameterCount())
                  .sorted()
                  .toList());
    }
    members(type).stream()
        .filter(member -> !isOfEveryObject(member))
        .forEach(member -> facts.add(signature(member)));
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact.replace(type.getName() + ".", ""))
        .map(line -> line.replace("org.backshift.engine.", "").replace("java.lang.", ""))
        .toList();
  }

  private static boolean isOfEveryObject(Member member) {
    return List.of("equals", "hashCode", "toString").contains(member.getName());
  }

  static String signature(Member member) {
    if (member instanceof Executable executable) {
      return executable.toGenericString();
    }
    Field field = (Field) member;
    boolean inlined =
        Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    try {
      return field.toGenericString() + (inlined ? " = " + field.get(null) : "");
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
