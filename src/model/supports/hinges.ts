/** Which card lets a mechanism move. */
import type { Deck } from "../../deck/deck";
import { norm } from "../../support/vector";
import { rigidsOf } from "../constraints/links";
import { elementsOf } from "../geometry/elements";
import { gridsOf } from "../geometry/grids";
import { Fields } from "../geometry/line-elements";
import { measureIn } from "./moving-parts";
import { type Looseness, MOVING } from "./solution";
import { PARTIAL } from "./classes";
import { classesOf, hasPins, kindOf } from "./stiffness";
import { frameStrains, gridsOfElement } from "./strains";
import { type System, typicalLengthOf } from "./system";

/** From the likeliest cause to the least likely. */
const KINDS = [
  "pin",
  "joint",
  "bush",
  "fastener",
  "section",
  "link",
  "shared",
  "spring",
  "mpc",
  "membrane",
  "shear",
  "rod",
] as const;

export type HingeKind = (typeof KINDS)[number];

export interface Hinge {
  readonly kind: HingeKind;
  readonly card: number;
  readonly field: string | number;
  /** The element that the card is, if it is one. */
  readonly element?: number;
  /** Where the part meets the rest only by sharing grids, those grids. */
  readonly shared: readonly number[];
}

/** Only so many cards of one kind are tried, to find one that the motion opens. */
const MOST_TRIED = 200;

function kindOfSource(deck: Deck, source: number): HingeKind {
  if (source < 0) return "shared";
  const [element, name] = [elementsOf(deck).indexOfCard(source), deck.contents.store.nameOf(source)];
  if (element < 0) return name === "MPC" ? "mpc" : "link";
  const kind = kindOf(deck, element);
  if (kind === "beam") return hasPins(deck, element) ? "pin" : "section";
  if (kind === "joint" || kind === "bush" || kind === "shear" || kind === "rod") return kind;
  return kind === "connector" ? "fastener" : kind === "shell" || kind === "plane" ? "membrane" : "spring";
}

/** Whether the grids of an element move against one another, as they would not if it resisted everything. */
function opens(system: System, { motions }: Looseness, card: number): boolean {
  const { deck } = system;
  const element = elementsOf(deck).indexOfCard(card);
  const grids = element < 0 || classesOf(deck)[element] !== PARTIAL ? [] : gridsOfElement(deck, element);
  if (grids.length < 2 || !grids.every((grid) => gridsOf(deck).isGrid(grid))) return true;
  const strains = frameStrains(deck, grids);
  const weights = strains.map(
    (measure) => (measure.every(({ triple }) => triple & 1) ? typicalLengthOf(deck) : 1) / norm(measure[0].along),
  );
  return motions().some((motion) =>
    strains.some((measure, at) => Math.abs(measureIn(system, motion, measure)) * weights[at] > MOVING),
  );
}

/** The moving piece at a grid that it shares with the rest. */
function pieceAt(
  { deck, bodies, blocks }: System,
  roots: ReadonlySet<number>,
  grid: number,
): Pick<Hinge, "card" | "field" | "element"> {
  const elements = elementsOf(deck);
  const piece = bodies
    .piecesAt(grid)
    .find((each) => each < bodies.firstTie && roots.has(blocks.rootOf(bodies.ofPiece[each])));
  if (piece === undefined) return { card: gridsOf(deck).cards[grid], field: 0 };
  if (piece >= elements.count) return { card: rigidsOf(deck).cards[bodies.frames[piece - elements.count]], field: 0 };
  const field = elements.type(piece).nodeSlots[elements.nodesOf(piece).indexOf(grid)];
  return { card: elements.cards[piece], field, element: piece };
}

export function hingeOf(system: System, looseness: Looseness): Hinge | undefined {
  const { deck, rows } = system;
  const roots = new Set(looseness.blocks);
  const [outer, inner] = [new Set<number>(), new Set<number>()];
  for (const root of roots)
    for (const row of rows.at(root))
      (rows.start[row + 1] - rows.start[row] > 1 && rows.blocksOf(row).every((block) => roots.has(block))
        ? inner
        : outer
      ).add(rows.sources[row]);
  const sources = [...new Set([...outer, ...inner])];
  const kinds = sources.map((source) => kindOfSource(deck, source));
  for (const kind of KINDS) {
    const alike = sources.filter((_, at) => kinds[at] === kind).slice(0, MOST_TRIED);
    const source = alike.find((each) => each < 0 || opens(system, looseness, each));
    if (source === undefined) continue;
    const shared = [...outer].every((each) => each < 0) ? Array.from(outer, (each) => ~each).sort((a, b) => a - b) : [];
    if (source < 0) return { kind, ...pieceAt(system, roots, ~source), shared };
    const element = elementsOf(deck).indexOfCard(source);
    const field = kind !== "pin" ? 0 : new Fields(deck, source).number("pa") ? "pa" : "pb";
    return { kind, card: source, field, ...(element >= 0 && { element }), shared: [] };
  }
  return undefined;
}
