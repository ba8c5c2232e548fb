package betabem.cli;

import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import betabem.tables.internal.Decimals;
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
    ITypeConverter<Double> number = checked(text -> Decimals.parse(text).doubleValue());
    parser.registerConverter(Double.class, number);
    parser.registerConverter(double.class, number);
    parser.registerConverter(BigDecimal.class, checked(Decimals::parse));
    parser.registerConverter(Tolerance.class, checked(text -> Tolerance.of(number.convert(text))));
    parser.registerConverter(
        ValueList.class, checked(text -> new ValueList(Decimals.parseList(text))));
  }

  /** Has picocli name the option in front of our message. */
  private static <T> ITypeConverter<T> checked(ITypeConverter<T> converter) {
    return text -> {
      try {
        return converter.convert(text);
      } catch (InvalidInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }
}
