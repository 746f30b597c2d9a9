/** What the code that interprets a card's layout works out once about it. */
import type { CardDefinition, FieldNode, LayoutNode, SectionNode } from "../../cards/define";
import { append } from "../support/grouping";

export interface CompiledLayout {
  readonly definition: CardDefinition;
  readonly nodes: readonly LayoutNode[];
  /** Every field, wherever it stands. */
  readonly fields: readonly FieldNode[];
  /** The meanings of each slot up to the first part whose place or length can vary; none for an unused slot. */
  readonly prefix: readonly (readonly FieldNode[])[];
  /** Whether each of those slots must be filled. */
  readonly required: readonly boolean[];
  /** The same for a card that holds no word, and so takes no branch that a word such as THRU chooses. */
  readonly wordless: Pick<CompiledLayout, "prefix" | "required" | "tailOptional">;
  /** The slots of the prefix by field name; an array has several. */
  readonly slots: ReadonlyMap<string, readonly number[]>;
  /** A card that ends within the prefix lacks nothing beyond it. */
  readonly tailOptional: boolean;
  /** The words that open a section, each with the columns (0 to 7) where it does. */
  readonly keywords: ReadonlyMap<string, readonly number[]>;
  /** Fields on whose value the layout of later ones, or their meaning, depends. */
  readonly watched: ReadonlySet<string>;
  /** A number in one field can decide what another field is. */
  readonly branchesOnValues: boolean;
}

export function childrenOf(node: LayoutNode): readonly LayoutNode[] {
  switch (node.kind) {
    case "either":
      return node.fields;
    case "array":
    case "list":
      return [node.field];
    case "when":
      return [...node.then, ...node.otherwise];
    case "row":
    case "repeat":
    case "section":
      return node.nodes;
    default:
      return [];
  }
}

const descendants = (nodes: readonly LayoutNode[]): LayoutNode[] =>
  nodes.flatMap((node) => [node, ...descendants(childrenOf(node))]);

export const keywordsOf = (section: SectionNode): string[] => [section.keyword, ...(section.aliases ?? [])];

export const columnOf = (section: SectionNode): number => (section.field ?? 2) - 2;

function watchedBy(node: LayoutNode): readonly (string | undefined)[] {
  if (node.kind === "when") return "field" in node.condition ? [node.condition.field] : [];
  if (node.kind === "array") return typeof node.count === "number" ? [] : node.count.from;
  return node.kind === "field" ? [node.refers?.by?.field, node.sameAs] : [];
}

function mayBeAbsent(node: LayoutNode): boolean {
  switch (node.kind) {
    case "section":
    case "gap":
      return true;
    case "repeat":
      return !node.min && node.end === undefined;
    case "field":
      return !node.required;
    case "either":
      return node.fields.some(mayBeAbsent);
    case "literal":
      return false;
    default:
      return childrenOf(node).every(mayBeAbsent);
  }
}

const isChosenByWord = (node: LayoutNode): node is LayoutNode & { kind: "when" } =>
  node.kind === "when" && "ahead" in node.condition && typeof node.condition.is !== "string";

class Prefix {
  readonly meanings: (readonly FieldNode[])[] = [];
  readonly required: boolean[] = [];
  readonly tail: LayoutNode[] = [];

  constructor(private readonly isWordless = false) {}

  get summary(): CompiledLayout["wordless"] {
    return { prefix: this.meanings, required: this.required, tailOptional: this.tail.every(mayBeAbsent) };
  }

  add(nodes: readonly LayoutNode[]): void {
    for (const node of nodes) {
      if (this.tail.length > 0) this.tail.push(node);
      else if (node.kind === "field") this.push([node], node.required);
      else if (node.kind === "either") this.push(node.fields, !mayBeAbsent(node));
      else if (node.kind === "gap") for (let at = 0; at < node.count; at++) this.push([], false);
      else if (node.kind === "array" && typeof node.count === "number")
        for (let at = 0; at < node.count; at++)
          this.push([node.field], node.field.required && at < (node.required ?? node.count));
      else if (node.kind === "row" && !node.omissible) {
        this.align();
        this.add(node.nodes);
        this.align();
      } else if (this.isWordless && isChosenByWord(node)) this.add(node.otherwise);
      else this.tail.push(node);
    }
  }

  private push(meanings: readonly FieldNode[], required: boolean): void {
    this.meanings.push(meanings);
    this.required.push(required);
  }

  private align(): void {
    while (this.tail.length === 0 && this.meanings.length % 8 !== 0) this.push([], false);
  }
}

const compiled = new WeakMap<CardDefinition, CompiledLayout>();

export function layoutOf(definition: CardDefinition): CompiledLayout {
  let layout = compiled.get(definition);
  if (layout) return layout;
  const nodes = definition.layout();
  const all = descendants(nodes);
  const prefix = new Prefix();
  prefix.add(nodes);
  const wordless = prefix.tail.some(isChosenByWord) ? new Prefix(true) : prefix;
  if (wordless !== prefix) wordless.add(nodes);
  const slots = new Map<string, number[]>();
  prefix.meanings.forEach((meanings, slot) => {
    for (const { name } of meanings) append(slots, name, slot);
  });
  const keywords = new Map<string, number[]>();
  for (const section of all.filter((node) => node.kind === "section"))
    for (const word of keywordsOf(section)) append(keywords, word, columnOf(section));
  layout = {
    definition,
    nodes,
    fields: all.filter((node) => node.kind === "field"),
    ...prefix.summary,
    wordless: wordless.summary,
    slots,
    keywords,
    watched: new Set(all.flatMap(watchedBy).filter((name) => name !== undefined)),
    branchesOnValues: all.some((node) =>
      node.kind === "when" ? "field" in node.condition : node.kind === "array" && typeof node.count !== "number",
    ),
  };
  compiled.set(definition, layout);
  return layout;
}
