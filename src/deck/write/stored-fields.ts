import type { FieldNode } from "../../../cards/define";
import { spellingOf } from "../../syntax/card-lines";
import { NOTED } from "../../syntax/card-store";
import { BLANK, type FieldStore, INTEGER, REAL, WORD } from "../../syntax/field-store";
import type { Contents } from "../contents";
import type { CardVisitor } from "../cursor";
import type { CompiledLayout } from "../layout";
import { Walker, meaningOf } from "../walker";

/** What a slot of the prefix does to an integer or real that is copied. */
const needsLook = (meanings: readonly FieldNode[], kind: number): boolean => {
  const type = meanings.length > 0 ? meaningOf(meanings, kind).type : undefined;
  return type === "name" || (kind === INTEGER && type === "real");
};

/**
 * Copies the fields of stored cards as they should be written: an integer in a real field becomes a real, and a name
 * that looks like a number keeps its spelling.
 */
export class FieldCopier implements CardVisitor {
  private readonly walker: Walker;
  /** For each layout, the slots and kinds (`4 * slot + kind`) that are not copied as they are. */
  private readonly special = new Map<CompiledLayout, boolean[]>();
  private start = 0;

  constructor(
    private readonly contents: Contents,
    private readonly into: FieldStore,
  ) {
    this.walker = new Walker(contents.store);
  }

  /** Appends the card's fields and gives their count. */
  copy(card: number): number {
    const { into } = this;
    const { store } = this.contents;
    const [first, count] = [store.first[card], store.count[card]];
    const layout = this.contents.typedLayout(card);
    const special = layout && this.specialOf(layout);
    let walk = count > (layout?.prefix.length ?? 0) || (store.flags[card] & NOTED) !== 0;
    this.start = into.length;
    into.append(store.fields, first, count);
    for (let slot = 0; special && !walk && slot < count; slot++)
      walk = special[4 * slot + store.fields.kinds[first + slot]];
    if (layout && walk) this.walker.walk(card, layout, this);
    return count;
  }

  field(node: FieldNode, slot: number): void {
    const { into, walker } = this;
    const kind = walker.kind(slot);
    if (kind === INTEGER && node.type === "real") into.kinds[this.start + slot] = REAL;
    if (node.type !== "name" || kind === WORD || kind === BLANK) return;
    const spelling = spellingOf(walker.store, walker.card, slot);
    // A replication code or a symbol may stand where the number is.
    if (!/^[-+.\d]/.test(spelling)) return;
    into.kinds[this.start + slot] = WORD;
    into.setValue(this.start + slot, into.words.add(spelling));
  }

  private specialOf(layout: CompiledLayout): boolean[] {
    let special = this.special.get(layout);
    if (special) return special;
    special = layout.prefix.flatMap((meanings) => [
      false,
      needsLook(meanings, INTEGER),
      needsLook(meanings, REAL),
      false,
    ]);
    this.special.set(layout, special);
    return special;
  }
}
