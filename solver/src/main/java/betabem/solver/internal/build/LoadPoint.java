package betabem.solver.internal.build;

import betabem.internal.solver.Vec;

/**
 * A point of the segment or path that a load is attached to, as the load sees it.
 *
 * @param position in the model's coordinates
 * @param tangent along the path as it was written
 * @param normal out of the material, which on a crack is the material of its left face
 * @param fraction how far along the segment or path it lies, from 0 to 1
 * @param length the length of that segment or path
 */
record LoadPoint(
    Vec position, Vec tangent, Vec normal, double fraction, double length, boolean onCrack) {}
