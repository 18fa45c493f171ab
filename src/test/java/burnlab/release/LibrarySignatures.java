package burnlab.release;

import burnlab.burn.Algorithm;
import burnlab.burn.result.ResultCheck;
import burnlab.burn.result.ResultJson;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whatever a program can name in the library of docs/code.md, one fact a line. */
final class LibrarySignatures {
  /** Marks a duty of implementers. A new duty breaks them, and a dropped one does not. */
  static final String REQUIRES = " requires ";

  static final String EXTENSIBLE = " can be extended";

  private static final Set<String> PACKAGES =
      Set.of(
          "burnlab.graph",
          "burnlab.format",
          "burnlab.burn",
          "burnlab.burn.verify",
          "burnlab.burn.proof",
          "burnlab.burn.catalogue",
          "burnlab.jgrapht");
  private static final Set<Class<?>> CLASSES = Set.of(ResultJson.class, ResultCheck.class);

  private LibrarySignatures() {}

  static SortedSet<String> current() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("burnlab.graph", "burnlab.format", "burnlab.burn", "burnlab.jgrapht")
            .stream()
            .map(JavaClass::reflect)
            .filter(LibrarySignatures::inLibrary)
            .flatMap(type -> facts(type).stream().map(fact -> type.getName() + fact))
            .map(line -> line.replace("java.lang.", ""))
            .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean inLibrary(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers())
        && (outer != null
            ? inLibrary(outer)
            : PACKAGES.contains(type.getPackageName())
                || CLASSES.contains(type)
                || Algorithm.class.isAssignableFrom(type));
  }

  private static Set<String> facts(Class<?> type) {
    Set<String> facts = new LinkedHashSet<>();
    facts.add(type.isInterface() ? " is an interface" : " is a class");
    boolean extensible = extensible(type);
    if (extensible) {
      facts.add(EXTENSIBLE);
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> facts.add(REQUIRES + method.getName() + parameters(method)));
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (reachable(constructor, extensible)) {
        String use = Modifier.isAbstract(type.getModifiers()) ? " super" : " new";
        facts.add(use + parameters(constructor));
      }
    }
    // An inherited member counts as the type's own, so it may move up or down.
    for (Class<?> owner : lineage(type)) {
      boolean ours = owner.getName().startsWith("burnlab.");
      if (owner != type && owner != Object.class && (!ours || inLibrary(owner))) {
        facts.add(" is a " + owner.getName());
      }
      if (ours) {
        Stream.of(owner.getDeclaredMethods())
            .filter(method -> reachable(method, extensible))
            .forEach(method -> facts.add(describe(method)));
        Stream.of(owner.getDeclaredFields())
            .filter(field -> reachable(field, extensible))
            .forEach(field -> facts.add(describe(field)));
      }
    }
    return facts;
  }

  private static boolean extensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(it -> reachable(it, true)));
  }

  private static boolean reachable(Member member, boolean bySubclasses) {
    int modifiers = member.getModifiers();
    return !member.isSynthetic()
        && !(member instanceof Executable call && takesInternals(call))
        && (Modifier.isPublic(modifiers) || (bySubclasses && Modifier.isProtected(modifiers)));
  }

  private static boolean takesInternals(Executable call) {
    return Stream.of(call.getParameterTypes())
        .anyMatch(type -> type.getName().startsWith("burnlab.") && !inLibrary(type));
  }

  private static Set<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(Set.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .forEach(parent -> all.addAll(lineage(parent)));
    return all;
  }

  private static String describe(Method method) {
    return name(method) + parameters(method) + ": " + method.getGenericReturnType().getTypeName();
  }

  private static String describe(Field field) {
    return name(field) + ": " + field.getGenericType().getTypeName();
  }

  private static String name(Member member) {
    return (Modifier.isProtected(member.getModifiers()) ? " protected" : "")
        + (Modifier.isStatic(member.getModifiers()) ? " static " : " ")
        + member.getName();
  }

  /** With the checked exceptions, since a caller must catch exactly those. */
  private static String parameters(Executable executable) {
    String checked =
        names(
            Arrays.stream(executable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown)));
    return "("
        + names(Arrays.stream(executable.getGenericParameterTypes()))
        + (executable.isVarArgs() ? "...)" : ")")
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String names(Stream<? extends Type> types) {
    return types.map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
