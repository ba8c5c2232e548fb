package betabem.jobs.internal;

import betabem.internal.templates.deck.DeckModel;
import betabem.internal.templates.deck.DeckText;
import betabem.internal.templates.model.LocatedModel;
import betabem.internal.templates.model.ModelReader;
import betabem.solver.Solution;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A model as read from a model file or from a deck.
 *
 * @param deck the deck that it came from, if it did
 */
public record ModelInput(LocatedModel model, @Nullable DeckModel deck) {
  /** Reads text in either format. Messages refer to it by {@code name}. */
  public static ModelInput parse(String name, String text) {
    return DeckText.looksLikeDeck(text)
        ? of(DeckModel.parse(name, text))
        : new ModelInput(ModelReader.parse(name, text), null);
  }

  /** Returns a deck's model. */
  public static ModelInput of(DeckModel deck) {
    return new ModelInput(deck.spec(), deck);
  }

  /** Returns what the user should be told about how it was read. */
  public List<String> warnings() {
    return deck == null ? List.of() : deck.warnings();
  }

  /** Describes a deck's growth steps, if there are any. */
  public Optional<String> growthSteps() {
    return deck == null ? Optional.empty() : DeckGrowth.fields(deck);
  }

  /** Solves it, after any growth steps, and adds the warnings of that with their lines. */
  public Solution solve(Tolerance tolerance, List<String> warnings) {
    Solver solver = new Solver(tolerance);
    Solution solution =
        deck == null ? model.solve(solver) : DeckGrowth.solve(deck, solver, warnings);
    solution.diagnostics().forEach(warning -> warnings.add(model.locate(warning)));
    return solution;
  }
}
