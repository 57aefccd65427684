package org.backshift.knime.harness;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.backshift.operation.Operation;

/** A node's parameters class, loaded against the declarations in {@code src/knime-api}. */
record DeclaredDialog(Operation operation, Object defaults) {
  private static final String HOST = "org.backshift.knime.";

  /** A field that gives a setting, and the groups that it lies in, the outermost first. */
  record Option(Field field, List<Field> groups) {
    /** The fields that the user sees: itself, or those that give it together. */
    List<Option> parts() {
      List<Field> around = Stream.concat(groups.stream(), Stream.of(field)).toList();
      return isGroup(field)
          ? fields(field.getType())
              .filter(part -> !Modifier.isPrivate(part.getModifiers()))
              .map(part -> new Option(part, around))
              .toList()
          : List.of(this);
    }

    Field head() {
      return parts().get(0).field;
    }
  }

  /** Those of all nodes in {@code plugin.xml}. */
  static List<DeclaredDialog> all(Path folder) throws Exception {
    Javac.compile(Path.of("src/knime-api"), List.of(), folder);
    ClassLoader loader = new HostLoader(folder);
    List<DeclaredDialog> dialogs = new ArrayList<>();
    for (MatchResult node :
        Pattern.compile("factory-class=\"(.*?)\"")
            .matcher(Files.readString(Path.of("plugin.xml")))
            .results()
            .toList()) {
      Object factory = loader.loadClass(node.group(1)).getConstructor().newInstance();
      Constructor<?> parameters =
          ((Class<?>) call(factory, "parametersClass")).getDeclaredConstructor();
      parameters.setAccessible(true);
      dialogs.add(
          new DeclaredDialog((Operation) call(factory, "operation"), parameters.newInstance()));
    }
    return dialogs;
  }

  /** The fields' values as the node hands them to its operation. */
  Map<?, ?> rawValues() throws ReflectiveOperationException {
    ClassLoader loader = defaults.getClass().getClassLoader();
    return (Map<?, ?>)
        loader
            .loadClass(HOST + "dialog.RawValues")
            .getMethod("of", loader.loadClass("org.knime.node.parameters.NodeParameters"))
            .invoke(null, defaults);
  }

  Option option(String key) {
    return options(defaults.getClass(), List.of())
        .filter(option -> option.field.getName().equals(key))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Option> options(Class<?> type, List<Field> groups) {
    return fields(type)
        .flatMap(
            field ->
                Stream.concat(
                        isGroup(field)
                            ? options(
                                field.getType(),
                                Stream.concat(groups.stream(), Stream.of(field)).toList())
                            : Stream.empty(),
                        isGroup(field) && !implementsInterface(field.getType(), "CompositeSetting")
                            ? Stream.empty()
                            : Stream.of(new Option(field, groups)))
                    .filter(
                        option ->
                            option.groups.stream()
                                .noneMatch(
                                    group ->
                                        implementsInterface(group.getType(), "CompositeSetting"))));
  }

  private static Stream<Field> fields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(one -> Stream.of(one.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()));
  }

  private static boolean isGroup(Field field) {
    return implementsInterface(field.getType(), "NodeParameters");
  }

  private static boolean implementsInterface(Class<?> type, String name) {
    return type != null
        && (type.getSimpleName().equals(name)
            || implementsInterface(type.getSuperclass(), name)
            || Stream.of(type.getInterfaces()).anyMatch(one -> implementsInterface(one, name)));
  }

  /** An element of the annotation with this simple name, if there is one. */
  static Optional<Object> element(AnnotatedElement place, String annotation, String name) {
    return Stream.of(place.getAnnotations())
        .filter(one -> one.annotationType().getSimpleName().equals(annotation))
        .findFirst()
        .map(one -> call(one, name));
  }

  /**
   * The conditions of the rules that KNIME applies: the nearest to the field, and its section's.
   */
  static Set<Object> conditions(Option option) throws ReflectiveOperationException {
    List<AnnotatedElement> outwards = new ArrayList<>(List.of(option.field));
    for (int i = option.groups.size() - 1; i >= 0; i--) {
      outwards.addAll(List.of(option.groups.get(i), option.groups.get(i).getType()));
    }
    List<Object> rules = new ArrayList<>();
    nearest(outwards, "Effect", "predicate").ifPresent(rules::add);
    nearest(outwards, "Layout", "value")
        .flatMap(section -> element((Class<?>) section, "Effect", "predicate"))
        .ifPresent(rules::add);
    Set<Object> conditions = new HashSet<>();
    for (Object rule : rules) {
      Constructor<?> constructor = ((Class<?>) rule).getDeclaredConstructor();
      constructor.setAccessible(true);
      // The image port and the switch for the orders exist only in KNIME.
      if (!constructor.getName().matches(".*(HasImagePort|Orders.Switch)")) {
        conditions.addAll((List<?>) call(constructor.newInstance(), "conditions"));
      }
    }
    return conditions;
  }

  private static Optional<Object> nearest(
      List<AnnotatedElement> places, String annotation, String name) {
    return places.stream().flatMap(place -> element(place, annotation, name).stream()).findFirst();
  }

  private static Object call(Object target, String method) {
    try {
      return target.getClass().getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public String toString() {
    return operation.command();
  }

  /** Defines the KNIME side anew, where it can see the declarations, and shares all the rest. */
  private static final class HostLoader extends URLClassLoader {
    HostLoader(Path declarations) throws IOException {
      super(
          new URL[] {
            declarations.toUri().toURL(),
            Operation.class.getProtectionDomain().getCodeSource().getLocation()
          },
          DeclaredDialog.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null
          ? loaded
          : name.startsWith(HOST) ? findClass(name) : super.loadClass(name, resolve);
    }
  }
}
