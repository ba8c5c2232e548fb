package betabem.templates;

import betabem.internal.io.TextFile;
import betabem.internal.templates.model.LocatedModel;
import betabem.internal.templates.model.ModelReader;
import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Solution;
import betabem.solver.Solver;
import java.nio.file.Path;

/**
 * A model file in TOML. Every {@link InvalidInputException} from this class names the file, and the
 * line where one is at fault.
 */
public final class ModelFile {
  private final LocatedModel spec;
  private final Model model;

  private ModelFile(LocatedModel spec) {
    this.spec = spec;
    model = spec.toModel();
  }

  /** Reads a file. Its geometry is checked when it is solved. */
  public static ModelFile read(Path file) {
    return parse(file.toString(), TextFile.read(file));
  }

  /** Reads the text of a file, which messages call by the given name. */
  public static ModelFile parse(String name, String text) {
    return new ModelFile(ModelReader.parse(name, text));
  }

  /** Returns the title, which is empty if the file has none. */
  public String title() {
    return spec.title();
  }

  /** Returns the body and its loads. */
  public Model model() {
    return model;
  }

  /** Returns every result of the model. */
  public Solution solve(Solver solver) {
    return spec.located(() -> solver.solve(model));
  }
}
