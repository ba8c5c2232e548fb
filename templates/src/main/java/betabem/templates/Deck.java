package betabem.templates;

import betabem.internal.templates.deck.DeckModel;
import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import java.nio.file.Path;
import java.util.List;

/** A {@code fadd.in} deck, the input of FADD2D's engine MFADD. */
public final class Deck {
  private final DeckModel deck;

  private Deck(DeckModel deck) {
    this.deck = deck;
  }

  /**
   * Reads a deck.
   *
   * @throws InvalidInputException with the file and line, if the deck is faulty or has a value
   *     whose meaning is not known
   */
  public static Deck read(Path file) {
    return new Deck(DeckModel.read(file));
  }

  /** Returns the model before any growth, with the deck's cracks in order, from mouth to tip. */
  public Model model() {
    return deck.spec().model();
  }

  /** Returns the number of growth steps, which is 0 if the cracks are to stay as given. */
  public int growthSteps() {
    return deck.parsed().growth().steps();
  }

  /** Returns how far the fastest tip advances in each step. */
  public double growthIncrement() {
    return deck.parsed().growth().increment();
  }

  /** Returns m, where the tips advance in proportion to K^m. */
  public double parisExponent() {
    return deck.parsed().growth().exponent();
  }

  /** Returns the text of a model file that describes the same body, before any growth. */
  public String toToml() {
    return deck.spec().toToml();
  }

  /** Returns what was assumed or adjusted in reading the deck. */
  public List<String> warnings() {
    return deck.warnings();
  }
}
