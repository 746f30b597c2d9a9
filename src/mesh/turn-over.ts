/** Numbers reflected elements the other way round, so that shells keep their sides and solids their handedness. */
import type { Deck } from "../deck/deck";
import { rawValue } from "../deck/decode";
import type { DeckEditor } from "../deck/edit/editor";
import { type ElementType, elementsOf } from "../model/geometry/elements";
import { gridsOf } from "../model/geometry/grids";
import { pickedFace } from "../model/geometry/loaded-faces";
import { SHAPES } from "../model/geometry/shapes";
import { TURNED_CORNERS, turnedEdges } from "../model/geometry/turned-nodes";
import { REAL } from "../syntax/field-store";

interface Turn {
  readonly corners: readonly number[];
  /** Each slot that takes the value of another, and that other. */
  readonly moves: readonly (readonly [to: number, from: number])[];
  readonly angleSlot: number | undefined;
}

function turnOf({ shape, nodeSlots, layout }: ElementType): Turn | undefined {
  const corners = TURNED_CORNERS[shape];
  if (!corners) return undefined;
  const edges = turnedEdges(shape, corners);
  const lists = [
    [nodeSlots, [...corners, ...edges.map((edge) => corners.length + edge)]],
    [layout.slots.get("t") ?? [], corners],
    [layout.slots.get("edgeT") ?? [], edges],
  ];
  const moves = lists.flatMap(([slots, order]) => slots.map((slot, at) => [slot, slots[order[at] ?? at]] as const));
  const isFlat = shape === "tria" || shape === "quad";
  return { corners, moves, angleSlot: isFlat ? layout.slots.get("theta")?.[0] : undefined };
}

export interface TurnedOver {
  readonly elements: number;
  /** Pressures that vary over several elements, or along an edge, and need the analyst's eye. */
  readonly doubtfulLoads: number[];
}

/**
 * Turns over each element of a part whose corners are all among the reflected grids, and has its thicknesses, material
 * angle and pressures follow. `isReflected` takes a grid's number in `gridsOf`.
 */
export function turnOver(deck: Deck, editor: DeckEditor, isReflected: (grid: number) => boolean): TurnedOver {
  const { store } = deck.contents;
  const [elements, grids] = [elementsOf(deck), gridsOf(deck)];
  const turns = elements.types.map(turnOf);
  const turned = new Map<number, number>();
  for (let element = 0; element < elements.count; element++) {
    const [turn, card, nodes] = [
      turns[elements.typeIndex[element]],
      elements.cards[element],
      elements.nodesOf(element),
    ];
    if (!turn || !elements.placed[element] || !turn.corners.every((corner) => isReflected(nodes[corner]))) continue;
    turned.set(elements.id(element), element);
    for (const [to, from] of turn.moves) editor.setField(card, to, rawValue(store, card, from));
    const { angleSlot } = turn;
    // An integer there is a material system.
    if (
      angleSlot !== undefined &&
      angleSlot < store.count[card] &&
      store.fields.kinds[store.first[card] + angleSlot] === REAL
    )
      editor.setField(card, angleSlot, 0 - store.fields.value(store.first[card] + angleSlot), true);
  }

  /** The old corner for each of a PLOAD4's. On a solid they start at G1 and run round the outward normal. */
  function pressureOrder(element: number, g1 = 0, g34 = 0): readonly number[] | undefined {
    const { faces } = SHAPES[elements.type(element).shape];
    if (faces.length === 0) return turns[elements.typeIndex[element]]?.corners;
    const face = faces[pickedFace(deck, element, g1, g34) % 8];
    return face && (face.length === 3 ? [0, 2, 1] : [0, 3, 2, 1]);
  }

  const doubtfulLoads: number[] = [];
  for (const load of deck.cards("PLOAD4")) {
    const { eid, eid2, g1, g34, p = [], sorl, meta } = load;
    const element = typeof eid === "number" ? turned.get(eid) : undefined;
    const pressures = [0, 1, 2, 3].map((corner) => p[corner] ?? p[0] ?? 0);
    if (element === undefined || (sorl !== "LINE" && pressures.every((each) => each === pressures[0]))) continue;
    const order = sorl === "LINE" ? undefined : pressureOrder(element, g1, g34);
    if (order) editor.update(load, { p: order.map((corner) => pressures[corner]) });
    if (!order || eid2 !== undefined) doubtfulLoads.push(meta.index);
  }
  for (const load of deck.cards("PLOAD")) {
    const corners = load.g.filter((id): id is number => Boolean(id));
    const order = TURNED_CORNERS[corners.length === 3 ? "tria" : "quad"] ?? [];
    if (corners.length >= 3 && corners.every((id) => isReflected(grids.indexOf(id))))
      editor.update(load, { g: order.map((corner) => corners[corner]) });
  }
  return { elements: turned.size, doubtfulLoads };
}
