import { FREE_TEXT, type FreeText } from "../../cards/define";
import { EQUALS, SPACE, skipBlanks } from "./bytes";
import { nameEndOf, spansOf } from "./card-lines";
import { NO_NAME } from "./card-names";
import { COMMENTED, type CardStore, MARKED, REPLICATED } from "./card-store";
import { isAssignment } from "./classify";
import { isNamedOtherwise } from "./continuations";
import { noteStray } from "./damage/note-damage";
import { LIMITS } from "./limits";
import { Continuation, type Line } from "./line-tokens";
import type { SyntaxProblems } from "./problems";
import { type Code, applyCodes, readCodes, replicates } from "./replication";
import { Splitter } from "./splitter";

/** The last use of replication codes, which `=(n)` repeats: on a whole card, or on one more line of a card. */
interface Step {
  readonly card: number;
  readonly codes: readonly Code[];
  readonly addsLine: boolean;
}

/** Puts the cards that the grammar finds in the store. */
export class CardBuilder {
  readonly splitter: Splitter;
  /** Cards with a named continuation that the line above does not name. */
  readonly doubtful: number[] = [];
  part = 0;
  /** By the number of the name. */
  private readonly freeTexts: (FreeText | undefined)[] = [];
  private step: Step | undefined;
  private replicatedFields = 0;

  constructor(
    private readonly store: CardStore,
    private readonly problems: SyntaxProblems,
  ) {
    this.splitter = new Splitter(store.fields);
  }

  get hasReplicated(): boolean {
    return this.step !== undefined;
  }

  card(lines: readonly Line[], from: number, to: number): void {
    const { store, splitter } = this;
    const head = lines[from];
    const nameStart = head.bytes[head.from] === SPACE ? skipBlanks(head.bytes, head.from, head.to) : head.from;
    if (head.bytes[nameStart] === EQUALS) return this.replicated(lines, from, to);
    const name = store.names.read(head, nameStart);
    if (name === NO_NAME) return this.unreadable(lines, from, to);
    const { freeTexts } = this;
    while (freeTexts.length <= name) freeTexts.push(FREE_TEXT[store.names.names[freeTexts.length]]);
    const freeText = freeTexts[name];

    const card = this.split(name, lines, from, to, store.names.nameEnd, freeText);
    if (splitter.hasCodes && isAssignment(head.text) && !freeText) {
      this.takeBack(card);
      return this.unreadable(lines, from, to);
    }
    if (nameStart > head.from) {
      const text = head.source.bytesAround(head.startOffset, head.end);
      const mends = [{ start: head.startOffset, end: skipBlanks(text, head.startOffset, head.end), text: "" }];
      const message = `${store.names.names[name]} does not start in column 1`;
      this.problems.add("indented-name", head.place, message, undefined, { mends: head.free ? mends : undefined });
    }
    if (splitter.hasCodes && !freeText) this.resolveCodes(card, lines, from, to, false);
  }

  /** Forgets the newest card. */
  private takeBack(card: number): void {
    const { store } = this;
    store.fields.length = store.first[card];
    store.flags[card] = 0;
    store.scattered.delete(card);
    store.length = card;
    if (this.doubtful.at(-1) === card) this.doubtful.pop();
  }

  /** Keeps lines that are no card as a card with no name, so that their text is not lost. */
  unreadable(lines: readonly Line[], from: number, to: number): void {
    const head = lines[from];
    const card = this.keepText(lines, from, to);
    // A continuation's parent may still come; `reportOrphans` has the last word.
    if (head.tokenType === Continuation) this.doubtful.push(card);
    else if (head.end > head.startOffset) noteStray(this.problems, head);
  }

  private keepText(lines: readonly Line[], from: number, to: number): number {
    const { store } = this;
    const flags = lines[from].afterComment ? COMMENTED : 0;
    const card = store.add(NO_NAME, this.part, lines[from], lines[to - 1], store.fields.length, flags);
    const spans = to - from > 1 ? spansOf(lines.slice(from, to)) : [];
    if (spans.length > 1) store.scattered.set(card, spans);
    return card;
  }

  private split(
    name: number,
    lines: readonly Line[],
    from: number,
    to: number,
    nameEnd: number,
    text?: FreeText,
  ): number {
    const { store, splitter } = this;
    const first = store.fields.length;
    let commented = lines[from].afterComment;
    let doubtful = false;
    let scattered = false;
    let marked = false;
    splitter.head(lines[from], nameEnd, text, from + 1 < to);
    for (let at = from + 1; at < to; at++) {
      const line = lines[at];
      if (line.afterComment) commented = true;
      if (line.passages) scattered = true;
      if (isNamedOtherwise(line, lines[at - 1], splitter.markerFrom, splitter.markerTo)) {
        doubtful = true;
        marked ||= splitter.markerTo > splitter.markerFrom;
      }
      splitter.continuation(line, at + 1 < to);
    }
    marked ||= splitter.markerTo > splitter.markerFrom;
    const flags = splitter.flags | (commented ? COMMENTED : 0) | (marked ? MARKED : 0);
    const card = store.add(name, this.part, lines[from], lines[to - 1], first, flags);
    if (doubtful) this.doubtful.push(card);
    if (scattered) store.scattered.set(card, spansOf(lines.slice(from, to)));
    return card;
  }

  private replicated(lines: readonly Line[], from: number, to: number): void {
    const { store } = this;
    const head = lines[from];
    const previous = store.length - 1;
    const times = /^\s*=[\s,]*(?:\(\s*(\d+)\s*\)|(\d+))[\s,]*(\$|$)/.exec(head.text);
    if (previous < 0 || store.name[previous] === NO_NAME)
      this.refuse(lines, from, to, "there is no card above to replicate");
    else if (times) this.repeat(lines, from, to, Number(times[1] ?? times[2]));
    else this.resolveCodes(this.split(store.name[previous], lines, from, to, nameEndOf(head)), lines, from, to, true);
  }

  /** Replaces the codes on the newest card by the values that they stand for. */
  private resolveCodes(card: number, lines: readonly Line[], from: number, to: number, copiesName: boolean): void {
    const { store } = this;
    const { fields } = store;
    const first = store.first[card];
    const codes = readCodes(fields, first, fields.length);
    if (!copiesName && !replicates(codes)) return;
    const fromCard = copiesName || replicates(codes.slice(0, 8));
    if (fromCard && (card === 0 || store.name[card - 1] === NO_NAME)) {
      this.takeBack(card);
      return this.refuse(lines, from, to, "there is no card above to replicate");
    }
    if (fromCard && store.name[card] !== store.name[card - 1] && FREE_TEXT[store.nameOf(card - 1)]) {
      this.takeBack(card);
      return this.refuse(lines, from, to, "the text of the card above cannot be replicated on another kind of card");
    }
    let sound = true;
    fields.length = first;
    if (fromCard) {
      sound = applyCodes(fields, codes, store.first[card - 1], store.count[card - 1]);
      this.step = { card, codes, addsLine: false };
    } else
      for (let at = 0; at < codes.length && sound; at += 8) {
        this.step = { card, codes: codes.slice(at, at + 8), addsLine: true };
        sound = this.addLine(first, this.step.codes);
      }
    store.count[card] = fields.trim(first);
    store.flags[card] |= REPLICATED;
    if (!sound)
      this.problems.add("replication", lines[from].place, "an increment is added to a field that holds a word");
  }

  /** Applies codes to the last line of the card at `first`, to make one more. */
  private addLine(first: number, codes: readonly Code[]): boolean {
    const { fields } = this.store;
    fields.reserve(16);
    fields.pad(first, 8);
    const sound = applyCodes(fields, codes, fields.length - 8, fields.length > first ? 8 : 0);
    fields.pad(first, 8);
    return sound;
  }

  private repeat(lines: readonly Line[], from: number, to: number, times: number): void {
    const { store, step } = this;
    const head = lines[from];
    if (step?.card !== store.length - 1)
      return this.refuse(lines, from, to, "the line above has no replication to repeat");
    const cost = times * Math.max(8, step.codes.length, step.addsLine ? 0 : store.count[step.card]);
    if (this.replicatedFields + cost > LIMITS.replicatedFields) {
      const cause = `repeating this ${times} times passes the limit of ${LIMITS.replicatedFields} replicated fields`;
      return this.refuse(lines, from, to, cause);
    }
    this.replicatedFields += cost;
    let { card } = step;
    if (step.addsLine) {
      for (let time = 0; time < times; time++) this.addLine(store.first[card], step.codes);
      store.count[card] = store.fields.trim(store.first[card]);
      if (store.files[store.file[card]] === head.source) store.end[card] = head.end;
    } else
      for (let time = 0; time < times; time++) {
        const first = store.fields.length;
        applyCodes(store.fields, step.codes, store.first[card], store.count[card]);
        card = store.add(store.name[card], this.part, head, head, first, REPLICATED | (time === 0 ? COMMENTED : 0));
      }
    this.step = { ...step, card };
    if (from + 1 < to) this.unreadable(lines, from + 1, to);
  }

  private refuse(lines: readonly Line[], from: number, to: number, cause: string): void {
    this.keepText(lines, from, to);
    this.problems.add("replication", lines[from].place, cause);
  }
}
