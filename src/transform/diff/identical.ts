/** Sets aside the cards that two decks spell with the same values, without making objects of them. */
import type { Deck } from "../../deck/deck";
import type { CardStore } from "../../syntax/card-store";
import { BLANK, WORD } from "../../syntax/field-store";

const mixed = (hash: number, word: number): number => Math.imul(hash ^ word, 0x9e3779b1) ^ (hash >>> 15);
const hashOfText = (text: string): number =>
  Array.from(text).reduce((hash, each) => mixed(hash, each.charCodeAt(0)), 7);

function hashesOf({ contents: { store }, members }: Deck): Int32Array {
  const { fields } = store;
  const { kinds, words } = fields;
  const [ofName, ofWord] = [store.names.names, words.upper].map((texts) => Int32Array.from(texts, hashOfText));
  const number = new Float64Array(1);
  const bits = new Int32Array(number.buffer);
  const hashes = new Int32Array(members.length);
  for (let at = 0; at < members.length; at++) {
    const card = members[at];
    let hash = ofName[store.name[card]];
    for (let field = store.first[card], end = field + store.count[card]; field < end; field++) {
      const kind = kinds[field];
      number[0] = fields.value(field);
      const word = kind === WORD ? ofWord[number[0]] : kind === BLANK ? 1 : bits[0] ^ bits[1];
      hash = mixed(hash, word ^ (word >>> 16));
    }
    hashes[at] = hash ^ (hash >>> 13);
  }
  return hashes;
}

function isIdentical(a: CardStore, first: number, b: CardStore, second: number): boolean {
  const count = a.count[first];
  if (count !== b.count[second] || a.nameOf(first) !== b.nameOf(second)) return false;
  for (let slot = 0, i = a.first[first], j = b.first[second]; slot < count; slot++, i++, j++) {
    const kind = a.fields.kinds[i];
    const x = a.fields.value(i);
    const y = b.fields.value(j);
    if (kind !== b.fields.kinds[j]) return false;
    if (kind === WORD ? a.fields.words.upper[x] !== b.fields.words.upper[y] : kind !== BLANK && x !== y) return false;
  }
  return true;
}

/** The cards of each part that have no identical twin in the other, in the order read. */
export function unmatchedCards(before: Deck, after: Deck): [number[], number[]] {
  const [hashes, others] = [hashesOf(before), hashesOf(after)];
  const mask = 2 ** Math.ceil(Math.log2(hashes.length + 2)) - 1;
  // Chains of places plus 1. A match leaves its chain, so that many equal cards stay linear.
  const [heads, next] = [new Int32Array(mask + 1), new Int32Array(hashes.length + 1)];
  for (let at = hashes.length; at > 0; at--) {
    next[at] = heads[hashes[at - 1] & mask];
    heads[hashes[at - 1] & mask] = at;
  }
  const matched = new Uint8Array(hashes.length);
  const added: number[] = [];
  const [a, b] = [before.contents.store, after.contents.store];
  for (let at = 0; at < others.length; at++) {
    const card = after.members[at];
    let previous = 0;
    let link = heads[others[at] & mask];
    while (link > 0 && !(hashes[link - 1] === others[at] && isIdentical(a, before.members[link - 1], b, card)))
      link = next[(previous = link)];
    if (link === 0) added.push(card);
    else if (previous === 0) heads[others[at] & mask] = next[link];
    else next[previous] = next[link];
    if (link > 0) matched[link - 1] = 1;
  }
  return [Array.from(before.members.filter((_, at) => !matched[at])), added];
}
