/** Writes a card's values as JSON straight from the store, byte for byte as `JSON.stringify` writes its object. */
import type { FieldNode, SectionNode } from "../../../cards/define";
import type { Contents } from "../../deck/contents";
import type { CardVisitor } from "../../deck/cursor";
import { valueAt } from "../../deck/decode";
import type { CompiledLayout } from "../../deck/layout";
import { Walker } from "../../deck/walker";
import type { ByteSink } from "../../deck/write/byte-sink";
import { COMMA } from "../../syntax/bytes";
import { BLANK } from "../../syntax/field-store";
import { CardPattern, type Gap, patternKey } from "./card-pattern";
import { writeNumber } from "./numbers";

const [QUOTE, COLON, OPEN_LIST, OPEN_OBJECT] = [34, 58, 91, 123];
/** For each layout. Lists with gaps at random could otherwise make a pattern of every card. */
const MOST_PATTERNS = 64;

export class CardJson implements CardVisitor {
  /** The values of the card last written may not show how it was laid out: some are surplus, or follow a blank line. */
  needsText = false;
  private readonly walker: Walker;
  private readonly heads = new Map<CompiledLayout, string>();
  /** The card has a section or surplus values, whose keys do not come in the order of its fields. */
  private irregular = false;
  private inList = false;
  /** By the layout's number and `patternKey`. */
  private readonly patterns: Map<number, CardPattern>[];
  /** The numbers of the card that is being walked, as long as it can serve as a pattern. */
  private gaps: Gap[] | undefined;
  /** Where the key of the open list starts, and where its last entry that is not null ends. */
  private listStart = 0;
  private listFilled = 0;

  constructor(
    private readonly contents: Contents,
    private readonly sink: ByteSink,
  ) {
    this.walker = new Walker(contents.store);
    this.patterns = contents.binding.layouts.map(() => new Map<number, CardPattern>());
  }

  /** Writes the card's object without its closing brace. */
  open(card: number): void {
    this.needsText = false;
    const { sink, contents } = this;
    const layout = contents.typedLayout(card);
    const start = sink.length;
    if (layout) {
      const { first, count, fields } = contents.store;
      const key = layout.branchesOnValues ? -1 : patternKey(fields.kinds, first[card], count[card]);
      const patterns = this.patterns[contents.binding.layoutIndex[card]];
      const pattern = patterns.get(key);
      if (pattern) return pattern.write(sink, fields, first[card]);
      this.irregular = false;
      this.gaps = key >= 0 && patterns.size < MOST_PATTERNS ? [] : undefined;
      sink.raw(this.headOf(layout));
      this.walker.walk(card, layout, this);
      if (this.gaps && !this.irregular) patterns.set(key, new CardPattern(sink.written, start, this.gaps));
      if (!this.irregular) return;
    }
    sink.length = start;
    sink.text(JSON.stringify(contents.values(card)).slice(0, -1));
  }

  field(node: FieldNode, slot: number): void {
    const value = valueAt(this.walker, node, slot);
    if (this.inList) this.separate();
    else if (value === undefined) return;
    else this.key(node.name);
    const from = this.sink.length;
    if (typeof value === "number") writeNumber(this.sink, value);
    else if (value === undefined) return this.sink.raw("null");
    else this.sink.text(JSON.stringify(value));
    this.listFilled = this.sink.length;
    if (!this.gaps || this.walker.kind(slot) === BLANK) return;
    // These keep a number's spelling, or whether it was a real.
    if (node.type === "name" || node.type === "text" || node.type === "value") this.gaps = undefined;
    else this.gaps.push({ slot, from, to: this.sink.length });
  }

  range(node: FieldNode, from: number, to: number, by: number): void {
    const [first, last] = [valueAt(this.walker, node, from), valueAt(this.walker, node, to)];
    this.separate();
    this.sink.text(JSON.stringify({ from: first, to: last, by: by < 0 ? undefined : valueAt(this.walker, node, by) }));
  }

  openList(name: string): void {
    this.listStart = this.sink.length;
    this.key(name);
    this.sink.raw("[");
    this.listFilled = this.sink.length;
    this.inList = true;
  }

  closeList(sparse: boolean, optional: boolean): void {
    const { sink } = this;
    if (sparse) sink.length = this.listFilled;
    if (optional && sink.bytes[sink.length - 1] === OPEN_LIST) sink.length = this.listStart;
    else sink.raw("]");
    this.inList = false;
  }

  openObject(section: SectionNode | undefined, slot: number): void {
    if (section) this.irregular = true;
    // A flag such as GSET gives the fields their meaning only from the very next line.
    if (section?.nodes.length === 0 && slot >= 16 && this.walker.isBlank(slot - 8, 8)) this.needsText = true;
    this.separate();
    this.sink.raw("{");
    this.inList = false;
  }

  closeObject(): void {
    this.sink.raw("}");
    // After a section this is wrong, but such a card is written again from its object.
    this.inList = !this.irregular;
  }

  surplus(): void {
    this.irregular = this.needsText = true;
  }

  private headOf(layout: CompiledLayout): string {
    let head = this.heads.get(layout);
    const { name, variant } = layout.definition;
    if (!head) this.heads.set(layout, (head = JSON.stringify({ card: name, dialect: variant }).slice(0, -1)));
    return head;
  }

  private separate(): void {
    const { sink } = this;
    const last = sink.bytes[sink.length - 1];
    sink.reserve(1);
    if (last !== OPEN_LIST && last !== OPEN_OBJECT) sink.bytes[sink.length++] = COMMA;
  }

  private key(name: string): void {
    const { sink } = this;
    this.separate();
    sink.reserve(name.length + 3);
    const { bytes } = sink;
    let end = sink.length;
    bytes[end++] = QUOTE;
    for (let at = 0; at < name.length; at++) bytes[end++] = name.charCodeAt(at);
    bytes[end++] = QUOTE;
    bytes[end++] = COLON;
    sink.length = end;
  }
}
