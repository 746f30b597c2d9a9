/** Reads the suppression comments of one file. */
import { entryOf } from "../../support/grouping";
import { nearest } from "../../support/phrases";
import type { CardStore } from "../../syntax/card-store";
import { commentLinesWithWord } from "../../syntax/find-word";
import type { SourceFile, SourcePlace } from "../../syntax/source-file";

export type DirectiveKind = "card" | "file" | "disable" | "enable" | "unknown";

/** One rule pattern of one comment. */
export interface Directive {
  readonly kind: DirectiveKind;
  /** `*` when the comment names no rule; for an unknown kind, the keyword as written. */
  readonly pattern: string;
  readonly lineStart: number;
  readonly line: number;
  /** The byte offsets between which a directive for a card holds; for the others, its own line. */
  from: number;
  to: number;
}

const KINDS: Readonly<Record<string, DirectiveKind>> = {
  "bulkdeck-disable-next-card": "card",
  "bulkdeck-disable-next-line": "card",
  "bulkdeck-disable-card": "card",
  "bulkdeck-disable-line": "card",
  "bulkdeck-disable-file": "file",
  "bulkdeck-disable": "disable",
  "bulkdeck-enable": "enable",
};

/** The keyword that a comment was meant to have, if it looks like a suppression at all. */
export function likelyKeyword(written: string): string | undefined {
  const word = written.replace(/[-_: ]+/g, "-").replace(/-(ignore|noqa|suppress)(?=-|$)/, "-disable");
  const keywords = Object.keys(KINDS);
  return word.startsWith("bulkdeck-disable-") ? nearest(word, keywords, Infinity) : nearest(word, keywords, 2);
}

const COMMENT = /(?:\$|^\s*#|^\s*\/\/)\s*(bulkdeck[-_: ]+[a-z][\w-]*):?([^$]*)/i;
const MOST_BYTES = 4096;

const textAt = (source: SourceFile, lineStart: number): string =>
  source.text(lineStart, Math.min(source.lineEnd(lineStart), lineStart + MOST_BYTES));

/** The first line from `at` on that is no comment. */
function dataLineFrom(source: SourceFile, at: number): number {
  for (let end; at < source.end && source.isComment(at, (end = source.lineEnd(at)));) at = source.nextLine(end);
  return at;
}

export function directivesIn(source: SourceFile): Directive[] {
  const directives: Directive[] = [];
  // Comments repeat, and each spelling is worked out and stored once.
  const spellings = new Map<string, string[]>();
  let [at, line, dataLine] = [source.start, 1, -1];
  for (const lineStart of commentLinesWithWord(source, "bulkdeck")) {
    const [, written, rest] = COMMENT.exec(textAt(source, lineStart).toLowerCase()) ?? [];
    const kind = written && (KINDS[written] ?? (likelyKeyword(written) && "unknown"));
    if (!kind) continue;
    for (; at < lineStart; line++) at = source.nextLine(source.lineEnd(at));
    let from = lineStart;
    if (kind === "card") {
      const sought = written.includes("next") ? source.nextLine(source.lineEnd(lineStart)) : lineStart;
      from = dataLine = sought <= dataLine ? dataLine : dataLineFrom(source, sought);
    }
    const list = rest.split(/\s--/, 1)[0];
    const patterns = entryOf(spellings, list, () => [...new Set(list.match(/[^\s,]+/g) ?? ["*"])]);
    for (const pattern of kind === "unknown" ? [written] : patterns)
      directives.push({ kind, pattern, lineStart, line, from, to: from });
  }
  return directives;
}

/** Widens each directive for a card from one line to the whole card. The lists are by the index of their file. */
export function widenToCards(store: CardStore, lists: readonly (readonly Directive[] | undefined)[]): void {
  const waiting = lists.map((list) => list?.filter(({ kind }) => kind === "card").reverse());
  if (!waiting.some((list) => list?.length)) return;
  const { file, start, end, length } = store;
  for (let card = 0; card < length; card++) {
    const list = waiting[file[card]];
    while (list?.length && list[list.length - 1].from <= end[card]) {
      const directive = list.pop() as Directive;
      if (directive.from >= start[card]) [directive.from, directive.to] = [start[card], end[card]];
    }
  }
}

/** Where the directive's pattern is written, or else its keyword. */
export function placeOfDirective(source: SourceFile, { pattern, lineStart, line }: Directive): SourcePlace {
  const columns = source.columns(lineStart).subarray(0, MOST_BYTES);
  const text = String.fromCharCode(...columns).toLowerCase();
  const [whole = "", keyword = "", rest = ""] = COMMENT.exec(text) ?? [];
  const keywordAt = text.indexOf(whole) + whole.indexOf(keyword);
  const written = [...rest.matchAll(/[^\s,]+/g)].find(([word]) => word === pattern);
  if (!written) return { source, lineStart, line, column: keywordAt + 1, length: keyword.length };
  const column = text.indexOf(whole) + whole.length - rest.length + written.index + 1;
  return { source, lineStart, line, column, length: pattern.length };
}
