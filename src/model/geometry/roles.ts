import type { ElementRole } from "../../../cards/define";
import type { PlainType } from "./plain-mesh";

const CONTINUA: readonly ElementRole[] = ["shell", "shear", "plane", "axisymmetric", "solid"];

/** Whether elements of the type have an area or volume that must not vanish. */
export const isContinuum = ({ role, corners }: PlainType): boolean => CONTINUA.includes(role) && corners > 2;

/** Whether a grid may appear only once in elements of the type. */
export const needsDistinctGrids = (type: PlainType): boolean =>
  isContinuum(type) || type.role === "rod" || type.role === "beam" || type.role === "interface";

/** The number of sides if the type is a shell, else 0. */
export const shellSidesOf = ({ role, corners }: PlainType): number => (role === "shell" ? corners : 0);
