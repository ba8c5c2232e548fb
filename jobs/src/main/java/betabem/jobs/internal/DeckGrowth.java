package betabem.jobs.internal;

import betabem.fatigue.Growth;
import betabem.fatigue.History;
import betabem.fatigue.StopReason;
import betabem.internal.solver.Numbers;
import betabem.internal.templates.deck.DeckModel;
import betabem.internal.templates.deck.ParsedDeck;
import betabem.internal.templates.model.LocatedModel;
import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.NumericalException;
import betabem.solver.Solution;
import betabem.solver.Solver;
import java.util.List;
import java.util.Optional;

/** Solves a deck after the growth steps that it asks for. */
final class DeckGrowth {
  private DeckGrowth() {}

  /** Describes the deck's growth fields, if it has any steps. */
  static Optional<String> fields(DeckModel deck) {
    ParsedDeck.Growth growth = deck.parsed().growth();
    return growth.steps() == 0
        ? Optional.empty()
        : Optional.of(
            growth.steps()
                + (growth.steps() == 1 ? " growth step of " : " growth steps of ")
                + Numbers.plain(growth.increment())
                + " with exponent "
                + Numbers.plain(growth.exponent()));
  }

  /**
   * Returns the solution after the last step, and adds what happened on the way to the warnings.
   */
  static Solution solve(DeckModel deck, Solver solver, List<String> warnings) {
    LocatedModel spec = deck.spec();
    if (deck.parsed().growth().steps() == 0 || spec.cracks().isEmpty()) {
      return spec.solve(solver);
    }
    History history = grow(deck, warnings);
    try {
      Solution solution = solver.solve(history.model());
      // The caller adds the solution's own warnings, with their lines.
      history.diagnostics().stream()
          .filter(warning -> !solution.diagnostics().contains(warning))
          .forEach(warning -> warnings.add(warning.message()));
      return solution;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(deck.aboutGrowth("after growth, " + e.getMessage()));
    }
  }

  private static History grow(DeckModel deck, List<String> warnings) {
    ParsedDeck.Growth fields = deck.parsed().growth();
    Model model = deck.spec().toModel();
    Growth growth =
        Growth.byIncrements(model, fields.steps(), fields.increment(), fields.exponent());
    History history = deck.spec().located(growth::run);
    int made = history.steps().size() - 1;
    String next = "growth step " + (made + 1) + " of " + fields.steps();
    if (history.partial()) {
      throw new NumericalException(
          deck.aboutGrowth(next + " failed: " + history.failure().orElseThrow()));
    }
    if (history.stopReason() == StopReason.SEPARATION) {
      throw new InvalidInputException(
          deck.aboutGrowth("the body comes apart in " + next + "; ask for fewer or shorter steps"));
    }
    warnings.add(
        deck.aboutGrowth(
            made == fields.steps()
                ? "the results are for the cracks after " + fields(deck).orElseThrow()
                : next + " and those after it were not made: no open tip is left"));
    for (History.Event event : history.events()) {
      warnings.add("crack " + (event.crack() + 1) + " grew into " + event.other());
    }
    return history;
  }
}
