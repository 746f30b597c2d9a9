/** Checks a STEP file's text, because the kernel reads on past damage and gives what is left without a word. */
import { pointerIn } from "../../support/pointer-files";
import { GeometryError } from "../geometry-error";
import { LENGTH_UNITS, type LengthUnit, MILLIMETRES } from "../units";

export interface StepFacts {
  /** Absent if the file states none that is known. */
  readonly unit?: LengthUnit;
  readonly faces: number;
}

/** Strings, comments, names of entities, and what gives a statement its shape. */
const TOKENS = /'[^']*'|\/\*[^]*?\*\/|#\d+(?:\s*=)?|[();]/g;
const OPENING = /^(?:\xef\xbb\xbf)?(?:\s|\/\*[^]*?\*\/)*ISO-10303-21\s*;/;
/** Exporters leave loose ends in colours and notes, which do no harm. */
const SHAPE_ENTITY =
  /^[^'#]*(?:POINT|CURVE|SURFACE|EDGE|LOOP|FACE|SHELL|BREP|AXIS2|LINE|CIRCLE|ELLIPSE|PLANE|VECTOR|SHAPE_REPRESENTATION)/;
const STYLE_ENTITY = /^[^'#]*(?:STYLE|ANNOTATION|DRAUGHTING)/;

const PREFIXES: Readonly<Record<string, number>> = { MICRO: 0.001, MILLI: 1, CENTI: 10, KILO: 1e6, $: 1000 };

const referencesIn = (body: string): number[] => Array.from(body.matchAll(/#(\d+)/g), ([, id]) => Number(id));

/** The size in millimetres of a unit of length, which may be defined as a multiple of another. */
function sizeOfUnit(id: number, units: ReadonlyMap<number, string>, depth = 0): number {
  const body = units.get(id) ?? "";
  const prefix = /SI_UNIT\(\.?(\w+|\$)\.?,\.METRE\./.exec(body)?.[1];
  if (prefix !== undefined) return PREFIXES[prefix];
  const measure = units.get(Number(/CONVERSION_BASED_UNIT\('[^']*',#(\d+)/.exec(body)?.[1])) ?? "";
  const [, factor, base] = /\(([-+.\dE]+)\)?,#(\d+)/i.exec(measure) ?? [];
  return base !== undefined && depth < 4 ? Number(factor) * sizeOfUnit(Number(base), units, depth + 1) : NaN;
}

/** The first that a context assigns. The kernel converts the parts of an assembly that have another. */
function unitAmong(units: ReadonlyMap<number, string>): LengthUnit | undefined {
  const sizes = [...units.values()]
    .flatMap((body) => referencesIn(/GLOBAL_UNIT_ASSIGNED_CONTEXT\([^)]*/.exec(body)?.[0] ?? ""))
    .map((id) => sizeOfUnit(id, units));
  const size = sizes.find(Number.isFinite) ?? NaN;
  return LENGTH_UNITS.find((unit) => Math.abs(size / MILLIMETRES[unit] - 1) < 1e-4);
}

function faultOfWhole(text: string): string | undefined {
  if (text.trim() === "") return "it is empty";
  if (text.startsWith("PK\x03\x04")) return "it is a zip archive; unpack the STEP file from it";
  const pointer = pointerIn(text.slice(0, 200));
  if (pointer) return `${pointer.failure}; ${pointer.help}`;
  return OPENING.test(text.slice(0, 2 ** 16)) ? undefined : "it is not a STEP file, which starts with ISO-10303-21;";
}

export function inspectStep(bytes: Uint8Array, name: string): StepFacts {
  if (bytes.length > 500e6) throw new GeometryError(`cannot read ${name}: it is larger than 500 MB`);
  const text = new TextDecoder("latin1").decode(bytes);
  const faultAt = (offset: number, fault: string): GeometryError =>
    new GeometryError(`${name}:${text.slice(0, offset).split("\n").length}: ${fault}`);
  const whole = faultOfWhole(text);
  if (whole) throw new GeometryError(`cannot read ${name}: ${whole}`);
  if (!text.includes("END-ISO-10303-21"))
    throw faultAt(text.trimEnd().length, "the file is cut short: it ends here, without END-ISO-10303-21;");

  const [defined, units] = [new Set<number>(), new Map<number, string>()];
  /** Where each entity that a shape needs is first named. */
  const needed = new Map<number, number>();
  let entity: { id: number; start: number; references: number[] } | undefined;
  let [depth, faces] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKENS))
    if (token === "(" || token === ")") depth += token === "(" ? 1 : -1;
    else if (token[0] === "#") {
      const id = parseInt(token.slice(1));
      if (!token.endsWith("=")) entity?.references.push(id);
      else if (entity)
        throw faultAt(entity.start, `entity #${entity.id} is damaged: it does not end before #${id} starts`);
      else if (defined.has(id)) throw faultAt(index, `entity #${id} is defined twice`);
      else entity = { id, start: index + token.length, references: [] };
    } else if (token === ";") {
      if (depth !== 0) throw faultAt(entity?.start ?? index, "this statement is damaged: its brackets do not match");
      if (!entity) continue;
      const body = text.slice(entity.start, index);
      defined.add(entity.id);
      if (body.includes("UNIT")) units.set(entity.id, body.replace(/\s+/g, ""));
      if (/^\s*(?:ADVANCED_FACE|FACE_SURFACE)\s*\(/.test(body)) faces++;
      if (SHAPE_ENTITY.test(body) && !STYLE_ENTITY.test(body))
        for (const id of entity.references) if (!needed.has(id)) needed.set(id, entity.start);
      entity = undefined;
    }
  for (const [id, offset] of needed)
    if (!defined.has(id)) throw faultAt(offset, `entity #${id} is needed here, but the file does not define it`);
  return { unit: unitAmong(units), faces };
}
