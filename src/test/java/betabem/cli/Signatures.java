package betabem.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes what users can compile against as one line for each fact, alike on every JDK. */
final class Signatures {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int SHOWN =
      Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;

  private Signatures() {}

  /** Returns the lines of every visible type outside the command line and the internal packages. */
  static SortedSet<String> ofPublicApi(JavaClasses classes) {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass type : classes) {
      if (!type.getPackageName().matches("betabem\\.cli\\b.*|.*\\.internal\\b.*")
          && visible(type.reflect())) {
        for (String fact : facts(type.reflect())) {
          lines.add(type.getName() + " " + fact.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""));
        }
      }
    }
    return lines;
  }

  private static boolean visible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return (type.getModifiers() & VISIBLE) != 0 && (outer == null || visible(outer));
  }

  private static List<String> facts(Class<?> type) {
    List<String> facts = new ArrayList<>(List.of(": " + kind(type)));
    Class<?> parent = type.getSuperclass();
    if (parent != null && !List.of(Object.class, Enum.class, Record.class).contains(parent)) {
      facts.add(": extends " + type.getGenericSuperclass().getTypeName());
    }
    for (Type face : type.getGenericInterfaces()) {
      facts.add(": implements " + face.getTypeName());
    }
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredFields()));
    members.addAll(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(type.getDeclaredMethods()));
    members.stream()
        .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
        .map(Signatures::describe)
        // Every object has these, whether or not its class declares them.
        .filter(fact -> !fact.matches("(toString\\(|hashCode\\(|equals\\(java.lang.Object)\\).*"))
        .forEach(facts::add);
    return facts;
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "enum";
    }
    if (type.isInterface()) {
      return "interface";
    }
    return type.isRecord() ? "record" : modifiers(type.getModifiers()) + "class";
  }

  private static String describe(Member member) {
    String modifiers = modifiers(member.getModifiers());
    if (member instanceof Field field) {
      return field.getName() + " : " + modifiers + field.getGenericType().getTypeName();
    }
    Executable code = (Executable) member;
    String parameters = names(code.getGenericParameterTypes());
    String call =
        "(" + (code.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")";
    String thrown = names(code.getGenericExceptionTypes());
    return (code instanceof Method method
            ? method.getName()
                + call
                + " : "
                + modifiers
                + method.getGenericReturnType().getTypeName()
            : "new" + call + " : " + modifiers + "constructor")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String modifiers(int bits) {
    return (bits & SHOWN) == 0 ? "" : Modifier.toString(bits & SHOWN) + " ";
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
