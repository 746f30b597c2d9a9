/**
 * Fasteners and rigid links often reach a body only through loose grids, each of which waits for that body in turn. Taking
 * those grids out one by one shows after a few that the body is held, and spares the elimination of them all.
 */
import { BODY, type Blocks, type Rows } from "./blocks";
import { addInto, addSquare, invert, isDefinite } from "./gram";
import { FIRM, MOST_SPOKES, type Spread } from "./spread";

/** Rounding adds up over the bridges, and stays far below `FIRM` within so many. */
const MOST_BRIDGES = 1000;

/** What a loose block passes on to the body from all that is reached. Undefined if it is not firm while the body stands. */
function passedOn(rows: Rows, spread: Spread, loose: number, body: number): Float64Array | undefined {
  const { start, blockOf, values } = rows;
  const own = spread.heldSoFar(loose);
  const coupling = new Float64Array(18);
  const passed = new Float64Array(36);
  for (const row of rows.at(loose)) {
    const open = rows.blocksOf(row).filter((block) => !spread.has(block));
    if (open.length !== 2 || !open.includes(body)) continue;
    const near = 6 * blockOf.indexOf(loose, start[row]);
    const far = 6 * blockOf.indexOf(body, start[row]);
    addSquare(own, 3, values, near);
    addSquare(passed, 6, values, far);
    for (let i = 0; i < 3; i++) for (let j = 0; j < 6; j++) coupling[6 * i + j] += values[near + i] * values[far + j];
  }
  const { inverse, nulls } = invert(own, 3, FIRM);
  if (nulls.length > 0) return undefined;
  for (let i = 0; i < 3; i++)
    for (let k = 0; k < 3; k++)
      for (let at = 0; at < 36; at++)
        passed[at] -= coupling[6 * i + Math.floor(at / 6)] * inverse[3 * i + k] * coupling[6 * k + (at % 6)];
  return passed;
}

function isHeldOverBridges(blocks: Blocks, rows: Rows, spread: Spread, body: number): boolean {
  const gram = spread.heldSoFar(body);
  const seen = new Set<number>();
  for (const row of rows.at(body)) {
    const members = rows.blocksOf(row);
    const [loose, other] =
      members.length > MOST_SPOKES ? [] : members.filter((each) => each !== body && !spread.has(each));
    if (loose === undefined || other !== undefined || blocks.kinds[loose] === BODY || seen.has(loose)) continue;
    if (seen.add(loose).size > MOST_BRIDGES) break;
    if (rows.at(loose).length > MOST_SPOKES) continue;
    addInto(gram, passedOn(rows, spread, loose, body));
    if (isDefinite(gram, 6, FIRM)) return true;
  }
  return false;
}

/** Spreads on to each of these roots that is a body and is held so. */
export function crossBridges(blocks: Blocks, rows: Rows, spread: Spread, roots: readonly number[]): void {
  for (const root of roots)
    if (blocks.kinds[root] === BODY && !spread.has(root) && isHeldOverBridges(blocks, rows, spread, root)) {
      spread.hold(root);
      spread.run();
    }
}
