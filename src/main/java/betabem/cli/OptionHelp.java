package betabem.cli;

import java.util.ListResourceBundle;

/** The help of a {@link CommonOptions common option}, for each command where it differs. */
final class OptionHelp extends ListResourceBundle {
  @Override
  protected Object[][] getContents() {
    return new Object[][] {
      {
        "betabem.grow.tolerance",
        "Bound on the relative error of K, from 1e-9 to 0.1 (default 1e-6);"
            + " one above 1e-3 acts as 1e-3."
      },
      {
        "betabem.fisheye.tolerance",
        "Bound on the relative error of the integration, from 1e-12 to 0.1"
            + " (default 1e-6, or 1e-3 for a list)."
      },
      {"betabem.sn.tolerance", "Has no effect here."}
    };
  }
}
