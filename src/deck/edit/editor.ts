import type { CardMeta, RawValue } from "../../../cards/define";
import { BLANK, WORD } from "../../syntax/field-store";
import type { Landmark } from "../../syntax/structure";
import { CardFinder, type CardHandle, type ReadCard } from "../card-handles";
import type { Card, CardInput, UntypedCard } from "../card-types";
import type { Deck } from "../deck";
import type { Values } from "../decode";
import type { FieldFormat } from "../write/lines";
import { type WarningOptions, WriteWarnings } from "../write/warnings";
import { Changes, type Insertion, KEPT, REMOVED } from "./changes";
import { ControlEditor, type TextEdit } from "./control-editor";
import { CardEncoder, isSame } from "./encode";
import { RAW_FIELD, UNFIT, kindFor } from "./field-values";
import { InputError, shown } from "./input-error";
import { isObject } from "../../support/is-object";
import { reread } from "./reread";
import { Rewriter } from "./rewrite";
import type { Spelling } from "./slot-writer";

/** A card to write: typed, or as a name and raw fields. Of `meta`, only the comment of an added card is used. */
export type NewCard = CardInput | (Omit<UntypedCard, "meta"> & { meta?: Partial<CardMeta> });

export type { CardHandle, ReadCard };

export interface AddOptions {
  /** Puts the card just below this one, in the same file. */
  readonly after?: CardHandle;
  /** Puts the card just above this one and its comments. */
  readonly before?: CardHandle;
  /** Otherwise it goes to the end of this part, by its place in `deck.parts`: by default, of the deck or part edited. */
  readonly part?: number;
  /** By default, the format of the last card of its name. */
  readonly field?: FieldFormat;
}

export interface ApplyOptions extends WarningOptions {
  /** Rounds reals to this many characters, with a warning, instead of widening their cards. */
  readonly round?: 8 | 16;
}

/** Gathers changes to a deck, which itself stays as it is. A card that cannot be written throws an `InputError` at once. */
export class DeckEditor {
  /** Changes the statements and subcases above the bulk section. */
  readonly control: ControlEditor;
  private readonly changes: Changes;
  private readonly encoder: CardEncoder;
  private readonly finder: CardFinder;
  private readonly part: number;
  private readonly commentEdits: TextEdit[] = [];

  /** @internal */
  constructor(private readonly deck: Deck) {
    this.control = new ControlEditor(deck);
    this.changes = new Changes(deck.contents);
    this.encoder = new CardEncoder(deck.dialect, deck.contents.choice.chosen);
    this.finder = new CardFinder(deck);
    this.part = deck.parts.indexOf(deck.scope);
  }

  // Every `Card` is a `NewCard`, but TypeScript takes seconds to prove that unless the signature names both.
  add(card: NewCard | Card, options: AddOptions = {}): this {
    const { drafts } = this.insertionFor(options);
    const draft = this.draft(card);
    if (card.meta?.comment) this.changes.comments.set(draft, card.meta.comment);
    if (options.field) this.changes.formats.set(draft, options.field);
    drafts.push(draft);
    return this;
  }

  /** The new card takes the old one's place, comments and field format. */
  replace(old: CardHandle, card: NewCard | Card): this {
    return this.replaceAt(this.indexOf(old), card);
  }

  /** Replaces some values of a card, on top of its earlier changes; `undefined` blanks a field. */
  update<Read extends ReadCard>(card: Read, values: Partial<Omit<Read, "card" | "dialect" | "meta">>): this {
    const index = this.indexOf(card);
    const { fate } = this.changes;
    if (fate[index] === REMOVED) throw new Error(`cannot update a ${card.card} that has been removed`);
    const base = fate[index] === KEPT ? this.deck.contents.values(index) : this.drafted(index);
    return this.replaceAt(index, { ...base, ...values });
  }

  /** Comments above the card and between its lines stay. */
  remove(card: CardHandle): this {
    this.changes.fate[this.indexOf(card)] = REMOVED;
    return this;
  }

  /**
   * @internal Sets one slot without making objects, for edits of millions of cards; null blanks it. A whole number is
   * an integer unless `real` is set.
   */
  setField(card: number, slot: number, value: RawValue | null, real = false): this {
    const { changes } = this;
    const { fate } = changes;
    if (fate[card] === REMOVED) return this;
    const given = real && typeof value === "number" ? { real: value } : value;
    const kind = given === null ? BLANK : kindFor(RAW_FIELD, given);
    if (kind === UNFIT)
      throw new InputError([], `cannot write ${shown(value)} on a ${this.deck.contents.store.nameOf(card)}`);
    if (fate[card] === KEPT) fate[card] = changes.draftStored(card);
    const number =
      typeof value === "string"
        ? changes.fields.words.add(value)
        : typeof value === "number"
          ? value
          : (value?.real ?? 0);
    changes.set(fate[card], slot, kind, number);
    return this;
  }

  /** @internal Replaces comment lines that stand between cards. */
  replaceComment(edit: TextEdit): void {
    this.commentEdits.push(edit);
  }

  /** The whole deck with the changes made, in memory. Its files differ from the old ones only in the changed cards. */
  apply(options: ApplyOptions = {}): Deck {
    const { contents } = this.deck;
    const warnings = new WriteWarnings();
    const edited = reread(
      contents,
      new Rewriter(contents, this.changes, warnings, options.round).rewrite([
        ...this.control.textEdits(),
        ...this.commentEdits,
      ]),
    );
    edited.contents.lineage.descendFrom(contents.lineage, this.changes.unmoved);
    warnings.report(options);
    return edited;
  }

  private replaceAt(index: number, card: unknown): this {
    const { store } = this.deck.contents;
    const { fields } = store;
    const { kinds, words } = fields;
    // A default that the old card spelled out stays spelled out.
    const draft = this.draft(card, (slot, { fallback }) => {
      const at = store.first[index] + slot;
      if (slot >= store.count[index] || kinds[at] === BLANK) return false;
      return fallback === (kinds[at] === WORD ? words.upper[fields.value(at)] : fields.value(at));
    });
    // The old card may be spread over its fields in another way, and still have these values.
    const same = isSame(this.encoder.decode(), this.deck.contents.values(index));
    this.changes.fate[index] = same ? KEPT : draft;
    return this;
  }

  private drafted(index: number): Values {
    const { names, fields, first, count, fate } = this.changes;
    const draft = fate[index];
    const layout = this.deck.contents.typedLayout(index);
    if (layout?.definition.name !== names[draft])
      throw new Error(`cannot update a card that a ${names[draft]} has replaced`);
    this.encoder.load(layout.definition, fields, first[draft], count[draft]);
    return this.encoder.decode();
  }

  private draft(card: unknown, spells?: Spelling): number {
    try {
      this.encoder.encode(card, spells);
    } catch (error) {
      if (!(error instanceof InputError) || !isObject(card)) throw error;
      const id = Object.values(card).find((value) => typeof value === "number");
      throw new InputError(error.path, error.reason, `${String(card.card)} ${id ?? ""}`.trim());
    }
    return this.changes.draftEncoded(this.encoder);
  }

  private indexOf(handle: CardHandle): number {
    return this.finder.indexOf(handle);
  }

  private insertionFor({ after, before, part = this.part }: AddOptions): Insertion {
    const { insertions } = this.changes;
    const anchor = after ?? before;
    const card = anchor === undefined ? undefined : this.indexOf(anchor);
    const below = after !== undefined;
    const key = card === undefined ? -1 - part : 2 * card + Number(below);
    let insertion = insertions.get(key);
    if (!insertion)
      insertions.set(key, (insertion = { place: card === undefined ? this.endOf(part) : { card, below }, drafts: [] }));
    return insertion;
  }

  /** The last line that closes the part. */
  private endOf(part: number): Insertion["place"] {
    const { structure, controlLines, store } = this.deck.contents.entries;
    let [open, opened] = [0, false];
    let closing: { at: Landmark; opensBulk: boolean } | undefined;
    for (const at of structure.landmarks) {
      const closes = at.part !== open || at.kind === "enddata" || (at.kind === "eof" && at.source.index === 0);
      if (open === part && closes) closing = { at, opensBulk: !opened && at.cards === 0 && controlLines.length > 0 };
      if (at.kind === "enddata") break;
      open = at.part;
      opened ||= at.kind === "begin";
    }
    if (closing)
      return {
        source: closing.at.source,
        offset: closing.at.start,
        opensBulk: closing.opensBulk,
        cards: closing.at.cards,
      };
    throw new RangeError(
      part === 0 ? `cannot add to ${store.files[0].path}, which was not read` : `the deck has no part ${part}`,
    );
  }
}

/** Starts a set of changes to a deck, or to one of its `parts`. */
export const editDeck = (deck: Deck): DeckEditor => new DeckEditor(deck);
