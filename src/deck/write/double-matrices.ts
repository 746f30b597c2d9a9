import { type FieldStore, INTEGER, WORD } from "../../syntax/field-store";
import type { Contents } from "../contents";

const MATRIX_CARDS = ["DMI", "DMIAX", "DMIG", "DMIJ", "DMIJI", "DMIK"];
const [HEADER_SLOT, TIN_SLOT] = [1, 3];

const keyOf = (name: string, fields: FieldStore, first: number): string =>
  `${name} ${fields.kinds[first] === WORD ? fields.words.upper[fields.value(first)] : fields.value(first)}`;

/** The matrices whose header declares double precision. Nastran wants a D exponent on each of their terms. */
export class DoubleMatrices {
  private readonly keys = new Set<string>();

  constructor({ store }: Contents) {
    const { names, name, fields, first, count } = store;
    const isMatrix = names.names.map((each) => MATRIX_CARDS.includes(each));
    for (let card = 0, end = isMatrix.includes(true) ? store.length : 0; card < end; card++)
      if (isMatrix[name[card]]) this.note(store.nameOf(card), fields, first[card], count[card]);
  }

  /** Takes a card in, if it is a matrix's header. */
  note(name: string, fields: FieldStore, first: number, count: number): void {
    const integerAt = (slot: number): number =>
      fields.kinds[first + slot] === INTEGER ? fields.value(first + slot) : NaN;
    if (count <= TIN_SLOT || !MATRIX_CARDS.includes(name) || integerAt(HEADER_SLOT) !== 0) return;
    if ([2, 4].includes(integerAt(TIN_SLOT))) this.keys.add(keyOf(name, fields, first));
    else this.keys.delete(keyOf(name, fields, first));
  }

  has(name: string, fields: FieldStore, first: number): boolean {
    return this.keys.size > 0 && MATRIX_CARDS.includes(name) && this.keys.has(keyOf(name, fields, first));
  }
}
