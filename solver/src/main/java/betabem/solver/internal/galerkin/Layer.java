package betabem.solver.internal.galerkin;

import betabem.solver.internal.quadrature.Panel;

/**
 * The two layers on a panel.
 *
 * @param jump the displacement on the panel's left less that on its right, by value function
 * @param slope the derivative of the jump by u, by slope function
 * @param force the force per unit u, by slope function
 */
record Layer(Panel panel, Terms jump, Terms slope, Terms force) {
  static Layer of(Panel panel, Terms jump, Terms force) {
    return new Layer(panel, jump, jump.slopes(), force);
  }

  /** Returns the image in the x axis, on which left and right change places. */
  Layer mirrored() {
    return of(panel.mirrored(), jump.scaled(-1, 1), force.scaled(1, -1));
  }
}
