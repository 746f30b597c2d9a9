import type {
  ArrayNode,
  Columns,
  Condition,
  EitherNode,
  FieldNode,
  LayoutNode,
  ListNode,
  RepeatNode,
  RowNode,
  SectionNode,
} from "../../cards/define";
import { BLANK, INTEGER, REAL, WORD } from "../syntax/field-store";
import { type CardVisitor, Cursor, KINDS, nextSection } from "./cursor";
import { type CompiledLayout, keywordsOf } from "./layout";
import { fitted, nextLine, widthOf } from "./placement";

/** The alternative that takes a value of this kind best. */
export function meaningOf(fields: readonly FieldNode[], kind: number, word = ""): FieldNode {
  if (fields.length === 1) return fields[0];
  const typed = (...types: string[]): FieldNode | undefined => fields.find((field) => types.includes(field.type));
  if (kind === BLANK) return fields.find((field) => field.fallback !== undefined) ?? fields[0];
  if (kind === INTEGER) return typed("integer", "components") ?? typed("real", "value", "name") ?? fields[0];
  if (kind === REAL) return typed("real", "value") ?? typed("name") ?? fields[0];
  const listed = fields.find((field) => field.words?.includes(word));
  return listed ?? typed("word", "name", "value", "text") ?? fields.find((field) => field.labels) ?? fields[0];
}

/** Lays a card's fields against its layout and tells a visitor what each is. It is the only reader of layouts. */
export class Walker extends Cursor {
  private layout!: CompiledLayout;
  private visitor!: CardVisitor;

  walk(card: number, layout: CompiledLayout, visitor: CardVisitor): void {
    const { store } = this;
    this.card = card;
    this.layout = layout;
    this.visitor = visitor;
    this.first = store.first[card];
    this.count = store.count[card];
    this.at = 0;
    this.limit = nextSection(store, card, layout, 1);
    if (layout.watched.size > 0) this.seen.clear();
    this.run(layout.nodes);
    this.at = Math.min(this.at, this.limit);
    this.limit = this.count;
    this.skipTo(this.count);
  }

  private run(nodes: readonly LayoutNode[]): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (node.kind === "field") this.field(node, this.at++, node.required);
      else if (node.kind === "row") this.row(node);
      else if (node.kind === "gap") this.skipTo(this.at + node.count);
      else if (node.kind === "array") this.array(node);
      else if (node.kind === "list") this.list(node);
      else if (node.kind === "either") this.either(node);
      else if (node.kind === "repeat") this.repeat(node);
      else if (node.kind === "when") this.run(this.holds(node.condition) ? node.then : node.otherwise);
      else if (node.kind === "section") index = this.sections(nodes, index);
      else if (this.word(this.at++) !== node.word) this.visitor.lacks?.(`the word ${node.word}`, this.at - 1);
    }
  }

  private field(node: FieldNode, slot: number, required: boolean): void {
    if (this.layout.watched.size > 0 && this.layout.watched.has(node.name)) this.remember(node, slot);
    this.visitor.field(node, slot, required);
  }

  private either({ fields }: EitherNode): void {
    const slot = this.at++;
    const required = fields.every((field) => field.required);
    if (this.layout.watched.size > 0) for (const { name } of fields) this.seen.delete(name);
    this.field(meaningOf(fields, this.kind(slot), this.word(slot)), slot, required);
  }

  /** Passes fields that the layout does not use. */
  private skipTo(slot: number): void {
    for (; this.at < slot; this.at++) if (this.kind(this.at) !== BLANK) this.visitor.surplus?.(this.at);
  }

  private row(node: RowNode): void {
    this.skipTo(nextLine(this.at));
    const { at, limit } = this;
    const omitted = node.omissible && this.kind(at) === WORD;
    if (omitted) this.limit = at;
    this.run(node.nodes);
    if (omitted) [this.at, this.limit] = [at, limit];
    else this.skipTo(Math.max(at + 8, nextLine(this.at)));
  }

  private readonly lengthOf = ({ count }: ArrayNode): number => {
    const length = typeof count === "number" ? count : (count.count(this.earlier) ?? this.limit - this.at);
    // A count that the deck gives may be absurd; past the card's end, a few blanks show the lack as well as millions.
    return Math.max(0, Math.min(length, Math.max(this.count, 64)));
  };

  private array(node: ArrayNode): void {
    const { field } = node;
    const length = this.lengthOf(node);
    const open = typeof node.count !== "number" && node.count.count(this.earlier) === undefined;
    const required = field.required && !open ? (node.required ?? length) : 0;
    this.visitor.openList?.(field.name);
    for (let index = 0; index < length; index++) this.visitor.field(field, this.at++, index < required);
    this.visitor.closeList?.(true, !field.required);
  }

  /** Moves on to where `width` fields fit within the columns. */
  private fit(columns: Columns | undefined, width: number): void {
    if (columns) this.skipTo(fitted(this.at, columns, width));
  }

  private leavesIndent({ indented, columns }: ListNode | RepeatNode): boolean {
    if (!indented) return false;
    const next = columns ? fitted(this.at, columns, 1) : this.at;
    const lineStart = next - (next % 8);
    return lineStart >= this.at && this.kind(lineStart) !== BLANK;
  }

  /** Makes the closing word, if the card has it, the limit. Gives the limit to go back to. */
  private stopAt(word: string | undefined): number {
    const { limit } = this;
    if (word !== undefined)
      for (let slot = this.at; slot < this.limit; slot++) if (this.word(slot) === word) this.limit = slot;
    return limit;
  }

  private resume(word: string | undefined, limit: number): void {
    if (word === undefined) return;
    if (this.limit === limit) return this.visitor.unclosed?.(word, limit - 1);
    this.skipTo(this.limit);
    [this.at, this.limit] = [this.limit + 1, limit];
  }

  private list(node: ListNode): void {
    const { field, form, columns } = node;
    const until = node.until === undefined ? -1 : KINDS[node.until];
    const limit = this.stopAt(node.end);
    const start = this.at;
    let length = 0;
    this.visitor.openList?.(field.name);
    while (!this.leavesIndent(node)) {
      this.fit(columns, 1);
      if (this.at >= this.limit) break;
      const kind = this.kind(this.at);
      if (kind === until && !(kind === WORD && field.words?.includes(this.word(this.at)))) break;
      if (kind !== BLANK) length++;
      if (form === "ranges" && kind === INTEGER && this.range(field)) continue;
      if (kind !== BLANK || form === "positions") this.visitor.field(field, this.at, false);
      this.at++;
    }
    if (length === 0 && field.required) this.visitor.field(field, Math.max(start, this.nextBlank(start)), true);
    this.visitor.closeList?.(form === "positions", false);
    this.resume(node.end, limit);
  }

  private nextBlank(slot: number): number {
    return this.kind(slot) === BLANK ? slot : this.limit;
  }

  private range(field: FieldNode): boolean {
    const thru = this.nextFilled(this.at + 1);
    if (this.word(thru) !== "THRU" && this.word(thru) !== "TO") return false;
    const to = this.nextFilled(thru + 1);
    if (this.kind(to) !== INTEGER) return false;
    const byWord = this.nextFilled(to + 1);
    const step = this.word(byWord) === "BY" ? this.nextFilled(byWord + 1) : -1;
    const by = step >= 0 && this.kind(step) === INTEGER ? step : -1;
    this.visitor.range?.(field, this.at, to, by);
    this.at = Math.max(to, by) + 1;
    return true;
  }

  private repeat(node: RepeatNode): void {
    const { nodes, min = 0, max = Infinity } = node;
    const [lead] = nodes;
    const byLine = lead.kind === "row";
    const width = widthOf(nodes, this.lengthOf);
    const blankWidth = width || (byLine ? 8 : lead.kind === "field" && lead.required ? 1 : 0);
    const limit = this.stopAt(node.end);
    const start = this.at;
    let length = 0;
    this.visitor.openList?.(node.name);
    while (length < max && !this.leavesIndent(node)) {
      if (byLine) this.skipTo(nextLine(this.at));
      else this.fit(node.columns, Math.max(1, width));
      const { at } = this;
      if (at >= this.limit) break;
      const kind = this.kind(at);
      const foreign = (node.while && kind !== KINDS[node.while]) ?? (node.until && kind === KINDS[node.until]);
      const blank = blankWidth > 0 && this.isBlank(at, blankWidth);
      if (foreign && (byLine || !blank) && (length >= min || kind !== INTEGER)) break;
      if (blank) this.at += blankWidth;
      else {
        this.visitor.openObject?.(undefined, at);
        this.run(nodes);
        this.visitor.closeObject?.();
        length++;
        if (this.at <= at) break;
      }
    }
    if (length < min) this.visitor.lacks?.(`${min > 1 ? `${min} entries` : "an entry"} in its ${node.name}`, start);
    this.visitor.closeList?.(false, false);
    this.resume(node.end, limit);
  }

  private holds(condition: Condition): boolean {
    if ("field" in condition) return condition.in.includes(this.earlier(condition.field));
    const { is } = condition;
    const slot = this.at + condition.ahead;
    if (typeof is === "string") return this.kind(slot) === KINDS[is];
    // The keyword of the next section, such as GSET, may decide what the fields before it mean.
    const { kinds, words } = this.store.fields;
    const isWord = slot <= this.limit && slot < this.count && kinds[this.first + slot] === WORD;
    return isWord && is.includes(words.upper[this.number(slot)]);
  }

  /** Reads the sections that stand side by side from `index` on, in any order. Gives the index of the last. */
  private sections(nodes: readonly LayoutNode[], index: number): number {
    let end = index;
    while (nodes[end]?.kind === "section") end++;
    const closesCard = nodes === this.layout.nodes && end === nodes.length;
    const met: SectionNode[] = [];
    while (this.limit < this.count && (closesCard || this.nextFilled(this.at) >= this.limit)) {
      const slot = this.limit;
      const { fields } = this.store;
      const { kinds, words } = fields;
      const word = kinds[this.first + slot] === WORD ? words.upper[fields.value(this.first + slot)] : "";
      const section = (nodes.slice(index, end) as SectionNode[]).find((each) => keywordsOf(each).includes(word));
      const fits = section && (section.many || !met.includes(section));
      if (!fits && !closesCard) break;
      this.skipTo(slot);
      this.at = slot;
      this.limit = nextSection(this.store, this.card, this.layout, slot + 1);
      if (!fits) continue;
      if (!section.many) met.push(section);
      this.at++;
      this.visitor.openObject?.(section, slot);
      this.run(section.nodes);
      this.visitor.closeObject?.();
      this.skipTo(nextLine(this.at));
    }
    return end - 1;
  }
}
