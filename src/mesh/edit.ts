/** What all edits share: their options and result, new IDs, and the check that they add no error. */
import { type Space, spaceTraits } from "../../cards/define";
import { Deck } from "../deck/deck";
import type { DeckEditor } from "../deck/edit/editor";
import { roundToWidth } from "../deck/write/reals";
import type { Finding } from "../lint/finding";
import { lint } from "../lint/lint";
import type { RuleSettings } from "../lint/settings";
import { gridDefaultsOf } from "../model/geometry/systems";
import { walkReferences } from "../model/ids/reference-walk";
import { counted } from "../support/phrases";
import type { Vector } from "../support/vector";
import { INTEGER } from "../syntax/field-store";
import { MeshError } from "./mesh-error";
import { significant } from "../support/numbers";

export interface EditOptions {
  /** Rounds the reals of changed and new cards to this many characters. Otherwise a card that needs it goes into large field. */
  readonly round?: 8 | 16;
}

export interface MeshEdit {
  /** The whole deck with the edit made, in memory; `saveDeck` writes it. The deck that was given stays as it is. */
  readonly deck: Deck;
  /** What the analyst should know about the result. */
  readonly notes: string[];
}

const errorsOf = (deck: Deck, rules: RuleSettings | undefined): Finding[] =>
  lint(deck, { maxPerRule: 1000, rules }).filter(({ severity }) => severity === "error");

function totalsByRule(findings: readonly Finding[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { rule, omitted = 0 } of findings) totals.set(rule, (totals.get(rule) ?? 0) + 1 + omitted);
  return totals;
}

interface NewErrors {
  readonly rule: string;
  readonly count: number;
  readonly findings: readonly Finding[];
}

/** Errors are compared by rule and number, because an edit may change the lines and figures of those that were there. */
function newErrorsIn(after: Deck, sources: readonly Deck[], rules: RuleSettings | undefined): NewErrors[] {
  const errors = errorsOf(after, rules);
  if (errors.length === 0) return [];
  const earlier = sources.flatMap((before) =>
    errorsOf(before.parts.length > 1 ? new Deck(before.contents) : before, rules),
  );
  const [had, known] = [totalsByRule(earlier), new Set(earlier.map(({ message }) => message))];
  return [...totalsByRule(errors)].flatMap(([rule, total]) => {
    const [count, all] = [total - (had.get(rule) ?? 0), errors.filter((each) => each.rule === rule)];
    const added = all.filter(({ message }) => !known.has(message));
    return count > 0 ? [{ rule, count, findings: added.length > 0 ? added : all }] : [];
  });
}

function refuse(errors: readonly NewErrors[]): void {
  if (errors.length === 0) return;
  const findings = errors.flatMap((each) => each.findings);
  const count = errors.reduce((sum, each) => sum + each.count, 0);
  const what = count === 1 ? "an error" : `${counted(count, "error")}, the first`;
  throw new MeshError(`the edit would add ${what}: ${findings[0].message} [${findings[0].rule}]`, findings);
}

export function refuseNewErrors(sources: readonly Deck[], after: Deck, rules: RuleSettings | undefined): void {
  refuse(newErrorsIn(after, sources, rules));
}

/** The rules by which a solver refuses an element for its shape alone. */
const SHAPE_LIMIT = /^quality\/|^geometry\/concave$/;

/** As `finish`, for an edit whose shapes the user dictates: an element past a solver's limit gives a note, and no refusal. */
export function finishAsShaped(deck: Deck, editor: DeckEditor, { round }: EditOptions, notes: string[]): MeshEdit {
  const edited = editor.apply({ round, onWarning: ({ message }) => notes.push(message) });
  const errors = newErrorsIn(edited, [deck], undefined);
  refuse(errors.filter(({ rule }) => !SHAPE_LIMIT.test(rule)));
  for (const { rule, findings } of errors)
    notes.push(`the solver will refuse a shape: ${findings[0].message} [${rule}]`);
  return { deck: edited, notes };
}

/** Makes the changes, unless they would add a lint error. `rules` may raise warnings to errors. */
export function finish(
  deck: Deck,
  editor: DeckEditor,
  { round }: EditOptions,
  notes: string[],
  rules?: RuleSettings,
): MeshEdit {
  const edited = editor.apply({ round, onWarning: ({ message }) => notes.push(message) });
  refuseNewErrors([deck], edited, rules);
  return { deck: edited, notes };
}

/** The part of an edited deck that `original` is of its own. */
export const samePart = (edited: Deck, original: Deck): Deck => edited.parts[original.parts.indexOf(original.scope)];

const SIGNIFICANT_DIGITS = 14;

/** Drops the noise that arithmetic on numbers as large as `size` leaves, so that 3 x 0.1 is written `.3`. */
export function tidy(value: number, size = Math.abs(value)): number {
  const digits = SIGNIFICANT_DIGITS - Math.round(Math.log10(size / Math.abs(value)));
  if (!(digits >= 1)) return 0;
  const short = significant(value, Math.min(digits, SIGNIFICANT_DIGITS));
  return Math.abs(short) >= 0.1 && Math.abs(short) < 1e12 ? short : roundToWidth(short, 16);
}

export function tidyVector(
  [x, y, z]: Vector,
  size = Math.max(Math.abs(x), Math.abs(y), Math.abs(z)),
): [number, number, number] {
  return [tidy(x, size), tidy(y, size), tidy(z, size)];
}

/** The fields that keep a new grid in the basic system and free, whatever GRDSET says. */
export function despiteDefaults(deck: Deck): { cp?: 0; cd?: 0; ps?: 0 } {
  const { cp, cd, ps } = gridDefaultsOf(deck) ?? {};
  return { cp: cp ? 0 : undefined, cd: cd ? 0 : undefined, ps: ps ? 0 : undefined };
}

const GREATEST_ID = 99_999_999;
/** A range that runs this far means "all", and leaves no room above it. */
const OPEN_END = 90_000_000;

/**
 * Hands out IDs above all that any part defines, and above all that a card refers to in vain or by THRU, which would
 * take in the new cards by accident. It passes over those that lead a card with no definition.
 */
export class FreeIds {
  private readonly next = new Map<Space, number>();
  private readonly spoken = new Set<number>();
  private readonly reached = new Map<Space, number>();

  constructor(private readonly deck: Deck) {
    const { binding, store } = deck.contents;
    for (let card = 0; card < store.length; card++)
      if (!binding.layoutOf(card) && store.count[card] > 0 && store.fields.kinds[store.first[card]] === INTEGER)
        this.spoken.add(store.fields.value(store.first[card]));
    const reach = (spaces: readonly Space[], id: number): void => {
      for (const space of id < OPEN_END ? spaces : [])
        this.reached.set(space, Math.max(this.reached.get(space) ?? 0, id));
    };
    walkReferences(deck, {
      one: (_card, _slot, _node, resolver, key) => {
        if (resolver.resolve(key) >= 0) return;
        this.spoken.add(key);
        reach(resolver.target.spaces, key);
      },
      range: (_card, _slot, _node, { target }, _from, to) => reach(target.spaces, to),
    });
    for (const { ids } of deck.scope.cards("SET", "SET1", "SET3"))
      for (const each of ids ?? []) if (typeof each === "object") reach(["grid", "element"], each.to);
  }

  take(space: Space): number {
    let id = this.next.get(space) ?? this.highest(space) + 1;
    // A deck that has used the greatest ID still has gaps further down.
    for (let wrapped = false; id > GREATEST_ID || this.isTaken(space, id); id++)
      if (id > GREATEST_ID) {
        if (wrapped) throw new MeshError(`no ${spaceTraits(space).noun} ID is free`);
        [id, wrapped] = [0, true];
      }
    this.next.set(space, id + 1);
    return id;
  }

  /** The ID that the user asks for, or else a new one. */
  claim(space: Space, id: number | undefined): number {
    if (id === undefined) return this.take(space);
    if (!Number.isInteger(id) || id < 1 || id > GREATEST_ID)
      throw new MeshError(`an ID must be from 1 to ${GREATEST_ID}`);
    if (this.deck.indicesById(space, id).length > 0)
      throw new MeshError(`${spaceTraits(space).noun} ID ${id} is taken`);
    this.spoken.add(id);
    return id;
  }

  private isTaken(space: Space, id: number): boolean {
    return this.spoken.has(id) || this.deck.parts.some((part) => part.ids(space).cardOf(id) >= 0);
  }

  private highest(space: Space): number {
    let highest = this.reached.get(space) ?? 0;
    for (const { keys, length, ranges } of this.deck.parts.map((part) => part.ids(space))) {
      for (let entry = 0; entry < length; entry++) highest = Math.max(highest, keys[entry]);
      for (const { to } of ranges) highest = Math.max(highest, to);
    }
    return highest;
  }
}
