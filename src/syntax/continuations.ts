/** Joins named continuations to parents that stand elsewhere in the deck. */
import { append } from "../support/grouping";
import { decodeText, skipBlanks, trimEnd } from "./bytes";
import { linesOf, nameEndOf, splitCard } from "./card-lines";
import { NO_NAME } from "./card-names";
import { COMMENTED, type CardStore, MARKED, REPLICATED, type Span } from "./card-store";
import { FieldStore } from "./field-store";
import type { Line } from "./line-tokens";
import { Splitter } from "./splitter";

/** Whether the continuation has a name, and another one than the marker that ends `previous`. */
export function isNamedOtherwise(line: Line, previous: Line, markerFrom: number, markerTo: number): boolean {
  const { bytes, headEnd } = line;
  const from = skipBlanks(bytes, line.from + 1, headEnd);
  if (from >= headEnd || line.flows) return false;
  const length = trimEnd(bytes, from, headEnd) - from;
  markerFrom = skipBlanks(previous.bytes, markerFrom, markerTo);
  if (length !== markerTo - markerFrom) return true;
  for (let at = 0; at < length; at++)
    if ((bytes[from + at] | 32) !== (previous.bytes[markerFrom + at] | 32)) return true;
  return false;
}

/** Lines that belong together by position and by name. */
interface Piece {
  readonly card: number;
  readonly lines: Line[];
  /** The marker that ends it. */
  marker: string;
  /** The piece that its marker names, and the one below it that no marker names. */
  named?: Piece;
  below?: Piece;
  claimed?: boolean;
}

const nameIn = (bytes: Uint8Array, from: number, to: number): string =>
  decodeText(bytes, from, to).trim().toUpperCase();

function piecesOf(store: CardStore, card: number, splitter: Splitter): Piece[] {
  const pieces: Piece[] = [];
  const lines = linesOf(store.spansOf(card));
  lines.forEach((line, at) => {
    if (at === 0 || isNamedOtherwise(line, lines[at - 1], splitter.markerFrom, splitter.markerTo))
      pieces.push({ card, lines: [], marker: "" });
    if (at === 0) splitter.head(line, store.name[card] === NO_NAME ? line.headEnd : nameEndOf(line), undefined, false);
    else splitter.continuation(line, false);
    const piece = pieces[pieces.length - 1];
    piece.lines.push(line);
    piece.marker = nameIn(line.bytes, splitter.markerFrom, splitter.markerTo);
  });
  return pieces;
}

const spanOf = ({ source, startOffset: start, end, line }: Line): Span => ({ source, start, end, line });

function chainFrom(head: Piece): Line[] {
  const lines: Line[] = [];
  const pending = [head];
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    for (const line of piece.lines) lines.push(line);
    if (piece.below) pending.push(piece.below);
    if (piece.named) pending.push(piece.named);
  }
  return lines;
}

/**
 * `doubtful` cards hold a continuation whose name the line above does not give. Most are mere labels and stay where
 * they are; one that another card's last marker names moves there. Gives the nameless cards left with no lines.
 */
export function joinDistantContinuations(store: CardStore, doubtful: readonly number[], splitter: Splitter): number[] {
  const marked = doubtful.length > 0 ? store.flagged(MARKED) : [];
  if (marked.length === 0) return [];

  const scratch = new FieldStore();
  const probe = new Splitter(scratch);
  const cards = [...new Set([...doubtful, ...marked])].filter((card) => !(store.flags[card] & REPLICATED));
  const byCard = cards.sort((a, b) => a - b).map((card) => (scratch.clear(), piecesOf(store, card, probe)));
  const isHead = (piece: Piece, at: number): boolean => at === 0 && store.name[piece.card] !== NO_NAME;

  const keyOf = (piece: Piece, name: string): string => `${store.part[piece.card]} ${name}`;
  const waiting = new Map<string, Piece[]>();
  for (const piece of byCard.flat().reverse())
    if (piece.marker) {
      const key = keyOf(piece, piece.marker);
      append(waiting, key, piece);
    }
  const changed = new Set<number>();
  for (const pieces of byCard) {
    let above: Piece | undefined;
    pieces.forEach((piece, at) => {
      const { bytes, from, headEnd } = piece.lines[0];
      const parent = isHead(piece, at) ? undefined : waiting.get(keyOf(piece, nameIn(bytes, from + 1, headEnd)))?.pop();
      if (parent && parent !== piece) {
        [parent.named, piece.claimed] = [piece, true];
        changed.add(parent.card).add(piece.card);
      } else if (above) above.below = piece;
      above = piece;
    });
  }

  const emptied: number[] = [];
  for (const [head] of changed.size > 0 ? byCard : []) {
    const { card } = head;
    if (head.claimed) emptied.push(card);
    if (head.claimed || !changed.has(card)) continue;
    const lines = chainFrom(head);
    store.scattered.set(card, lines.map(spanOf));
    store.flags[card] |= COMMENTED;
    if (store.name[card] === NO_NAME) continue;
    store.first[card] = store.fields.length;
    splitCard(splitter, store.nameOf(card), lines);
    store.count[card] = store.fields.trim(store.first[card]);
  }
  return emptied;
}
