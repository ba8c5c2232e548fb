package betabem.cli;

import betabem.internal.io.Decimals;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How every command reads numbers. Java's own parser would let NaN, "1d" and "0x1p3" through. */
final class Converters {
  /** The type of an option that takes a LIST. */
  record ValueList(List<BigDecimal> values) {}

  private Converters() {}

  /** Applies to the subcommands that have been added so far. */
  static void register(CommandLine parser) {
    List<Class<?>> types =
        List.of(Double.class, double.class, BigDecimal.class, Tolerance.class, ValueList.class);
    for (Class<?> type : types) {
      register(parser, type);
    }
  }

  private static <T> void register(CommandLine parser, Class<T> type) {
    parser.registerConverter(type, new Converter<>(type));
  }

  /**
   * A class and not a lambda: picocli's class files are so old that a lambda for one of its
   * interfaces keeps every class with that interface out of the class archive. Nor a record:
   * picocli calls toString, which a record is slow to start.
   */
  private static final class Converter<T> implements ITypeConverter<T> {
    private final Class<T> type;

    Converter(Class<T> type) {
      this.type = type;
    }

    @Override
    @SuppressWarnings("unchecked") // Class.cast cannot give a double.
    public T convert(String text) {
      try {
        return (T) parse(text);
      } catch (InvalidInputException e) {
        // This has picocli name the option in front of our message.
        throw new TypeConversionException(e.getMessage());
      }
    }

    private Object parse(String text) {
      if (type == ValueList.class) {
        return new ValueList(Decimals.parseList(text));
      }
      BigDecimal number = Decimals.parse(text);
      if (type == BigDecimal.class) {
        return number;
      }
      return type == Tolerance.class ? Tolerance.of(number.doubleValue()) : number.doubleValue();
    }
  }
}
