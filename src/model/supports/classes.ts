/** The classes of element, by what they resist. */

/** Masses, dampers and plot elements. */
export const SLACK = 0;
/** Unstrained, these three move as rigid bodies. They tie three, five and all six components of their grids. */
export const [SOLID, PLATE, FRAME] = [1, 2, 3];
/** It resists only the measures that `strainsOf` gives. */
export const PARTIAL = 4;
/** It finds its grids as the solver runs; see `tiesOf`. */
export const CONNECTOR = 5;
/** What it resists cannot be told, so that its grids count as held. */
export const UNKNOWN = 6;
