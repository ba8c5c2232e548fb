package betabem.internal.tables.legacy;

import betabem.internal.io.output.OutputFile;
import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.Progress;
import betabem.tables.TableGrid;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** An item of RunMFADD's menu, and the file that it writes (the report's Appendix D). */
public final class LegacyFile {
  /** What was written: the cases solved, their largest estimated error, and any warnings. */
  public record Written(int cases, double error, boolean converged, List<String> warnings) {}

  @FunctionalInterface
  private interface Producer {
    Written write(Path file, Tolerance tolerance, int threads, Progress progress);
  }

  private static final List<LegacyFile> MENU =
      List.of(
          listing("RookeTweed", Listings::rookeTweed),
          listing("NisitaniIsida", Listings::nisitaniIsida),
          listing("IsidaNakamura", Listings::isidaNakamura),
          listing("Murakami", Listings::murakami),
          listing("AnalyticalEqualCracksIP", Listings::equalInPlate),
          listing("AnalyticalEqualCracksIS", Listings::equalInStrip),
          listing("AnalyticalUnequalCracksIP", Listings::unequalInPlate),
          listing("OtherCases", Listings::shortPlates),
          listing("StressCheck", Listings::harterTaluk),
          listing("AnalyticalCracks", Listings::unequalInStrip),
          new LegacyFile("PlateTables.out", LegacyFile::writeTables));

  private final String name;
  private final Producer producer;

  private LegacyFile(String name, Producer producer) {
    this.name = name;
    this.producer = producer;
  }

  private static LegacyFile listing(String name, Supplier<Listing> listing) {
    return new LegacyFile(
        "PlateTest" + name + ".out",
        (file, tolerance, threads, progress) ->
            writeListing(listing.get(), file, tolerance, threads, progress));
  }

  /** Returns all the items, in the menu's order. */
  public static List<LegacyFile> all() {
    return MENU;
  }

  /**
   * Returns the item with this number, as it was typed.
   *
   * @throws InvalidInputException if there is none
   */
  public static LegacyFile numbered(String text) {
    int number = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > MENU.size()) {
      throw new InvalidInputException(
          "there is no menu item '" + text + "'; give numbers from 1 to " + MENU.size());
    }
    return MENU.get(number - 1);
  }

  /** Returns the number in the menu. */
  public int number() {
    return MENU.indexOf(this) + 1;
  }

  /** Returns the file's path in a folder. */
  public Path in(Path folder) {
    return folder.resolve(name);
  }

  /** Refuses a folder in which {@link #write} could not write this file. */
  public void check(Path folder) {
    destination(in(folder));
  }

  /** Solves the cases and replaces the file atomically. */
  public Written write(Path folder, Tolerance tolerance, int threads, Progress progress) {
    return producer.write(in(folder), tolerance, threads, progress);
  }

  private static OutputFile destination(Path file) {
    return OutputFile.check(file, List.of("out"));
  }

  private static Written writeListing(
      Listing listing, Path file, Tolerance tolerance, int threads, Progress progress) {
    List<BetaFactors> solved =
        ListingSolver.solve(listing.geometries(), tolerance, threads, progress);
    String text = listing.print(solved);
    destination(file).writeText(out -> out.write(text));
    double error = solved.stream().mapToDouble(BetaFactors::error).max().orElse(0);
    boolean converged = error <= tolerance.value();
    String warning = "not every result reached the tolerance " + Numbers.plain(tolerance.value());
    return new Written(solved.size(), error, converged, converged ? List.of() : List.of(warning));
  }

  private static Written writeTables(
      Path file, Tolerance tolerance, int threads, Progress progress) {
    PlateTables tables = PlateTables.solve(TableGrid.report(), tolerance, threads, progress);
    tables.write(file);
    return new Written(
        tables.feasibleCount(), tables.error(), tables.converged(), tables.warnings());
  }
}
