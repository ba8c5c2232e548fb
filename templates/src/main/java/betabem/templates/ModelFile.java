package betabem.templates;

import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Solution;
import betabem.solver.Solver;
import betabem.templates.internal.TextFile;
import betabem.templates.internal.model.ModelReader;
import betabem.templates.internal.model.ModelSpec;
import java.nio.file.Path;

/**
 * A model file in TOML. Every {@link InvalidInputException} from this class names the file, and the
 * line where one is at fault.
 */
public final class ModelFile {
  private final ModelSpec spec;
  private final Model model;

  private ModelFile(ModelSpec spec) {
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
