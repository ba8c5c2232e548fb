package betabem.solver.internal.galerkin;

import betabem.solver.internal.quadrature.Panel;

/**
 * The two layers on a panel.
 *
 * @param jump the displacement on the panel's left less that on its right, by value function
 * @param slope the derivative of the jump by u, by slope function
 * @param force the force per unit u, by slope function
 * @param region the region whose field they are part of
 */
record Layer(Panel panel, Terms jump, Terms slope, Terms force, int region) {
  static Layer of(Panel panel, Terms jump, Terms force, int region) {
    return new Layer(panel, jump, jump.slopes(), force, region);
  }

  /** Returns the image in the x axis, on which left and right change places. */
  Layer mirrored() {
    return of(panel.mirrored(), jump.scaled(-1, 1), force.scaled(1, -1), region);
  }
}
