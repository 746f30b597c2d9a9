/** The outline, folds and links of one file of a deck. */
import {
  type DocumentLink,
  type DocumentSymbol,
  type FoldingRange,
  FoldingRangeKind,
  SymbolKind,
} from "vscode-languageserver";
import { named } from "../../deck/card-label";
import type { Deck } from "../../deck/deck";
import { lineStartsOf, positionOf } from "../../lint/fixes/text-edits";
import { counted } from "../../support/phrases";
import { NO_NAME } from "../../syntax/card-names";
import { type ControlStatement, syntaxOf } from "../../syntax/control/statements";
import type { SourceFile } from "../../syntax/source-file";
import { rangeOn } from "../ranges";
import type { Uris } from "./open-texts";

/** A longer run of cards is listed without them, and no list grows past `MOST_ITEMS`. */
const MOST_CHILDREN = 200;
const MOST_ITEMS = 5000;

/** Lines count from 1, as in the deck. */
function symbolOf(source: SourceFile, name: string, kind: SymbolKind, first: number, last: number): DocumentSymbol {
  const starts = lineStartsOf(source);
  const widthOf = (line: number): number => positionOf(source, source.lineEnd(starts[line - 1])).column - 1;
  const selectionRange = rangeOn(first - 1, 0, widthOf(first));
  return {
    name,
    kind,
    selectionRange,
    range: { start: selectionRange.start, end: { line: last - 1, character: widthOf(last) } },
  };
}

/** Cards of one name that follow each other in the file. */
function runsIn({ contents: { store } }: Deck, source: SourceFile): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (let card = 0; card < store.length && runs.length < MOST_ITEMS; card++) {
    if (store.file[card] !== source.index || store.name[card] === NO_NAME) continue;
    const run = runs.at(-1);
    if (run?.[1] === card - 1 && store.name[run[1]] === store.name[card] && store.part[run[1]] === store.part[card])
      run[1] = card;
    else runs.push([card, card]);
  }
  return runs;
}

function subcasesIn({ subcases }: Deck, source: SourceFile): DocumentSymbol[] {
  const isHere = (statement: ControlStatement): boolean => syntaxOf(statement).lines[0].source === source;
  return subcases.flatMap(({ id, kind, label, opening, own }) => {
    if (!opening || !isHere(opening)) return [];
    const last = syntaxOf(own.findLast(isHere) ?? opening).lines.findLast((line) => line.source === source);
    return {
      ...symbolOf(source, `${kind} ${id}`, SymbolKind.Function, opening.line, last?.line ?? opening.line),
      detail: label,
    };
  });
}

export function outlineOf(deck: Deck, source: SourceFile): DocumentSymbol[] {
  const { store, entries } = deck.contents;
  const cards = (name: string, kind: SymbolKind, first: number, last: number): DocumentSymbol =>
    symbolOf(
      source,
      name,
      kind,
      store.line[first],
      Math.max(store.line[last], positionOf(source, store.spansOf(last)[0].end).line),
    );
  const one = (card: number): DocumentSymbol => cards(named(deck, card), SymbolKind.Struct, card, card);
  let listed = 0;
  const runs = runsIn(deck, source).map(([first, last]): DocumentSymbol => {
    const length = last - first + 1;
    if (length === 1) return one(first);
    const children =
      length <= MOST_CHILDREN && (listed += length) <= MOST_ITEMS
        ? Array.from({ length }, (_, at) => one(first + at))
        : [];
    return { ...cards(store.nameOf(first), SymbolKind.Array, first, last), detail: counted(length, "card"), children };
  });
  const marks = entries.structure.landmarks.flatMap(({ kind, source: own, name = "", line, start, end }) => {
    if (own !== source || (kind !== "include" && kind !== "begin")) return [];
    const title = kind === "include" ? `INCLUDE ${name}` : source.text(start, end).split("$", 1)[0].trim();
    return symbolOf(source, title, kind === "include" ? SymbolKind.File : SymbolKind.Namespace, line, line);
  });
  return [...subcasesIn(deck, source), ...marks, ...runs].sort((a, b) => a.range.start.line - b.range.start.line);
}

export function foldsOf(deck: Deck, source: SourceFile): FoldingRange[] {
  const folds: FoldingRange[] = outlineOf(deck, source)
    .flatMap((symbol) => [symbol, ...(symbol.children ?? [])])
    .map(({ range }) => ({ startLine: range.start.line, endLine: range.end.line }));
  const starts = lineStartsOf(source);
  const isRemark = (line: number): boolean => {
    const end = line < starts.length ? source.lineEnd(starts[line]) : 0;
    return end > starts[line] && source.isComment(starts[line], end);
  };
  for (let line = 0; line < starts.length && folds.length < 2 * MOST_ITEMS; line++) {
    const startLine = line;
    while (isRemark(line)) line++;
    if (line > startLine + 2) folds.push({ startLine, endLine: line - 1, kind: FoldingRangeKind.Comment });
  }
  return folds.filter(({ startLine, endLine }) => endLine > startLine).sort((a, b) => a.startLine - b.startLine);
}

export function linksOf({ contents }: Deck, source: SourceFile, uris: Uris): DocumentLink[] {
  return contents.entries.structure.landmarks.flatMap(({ source: own, included, name = "", start, line }) => {
    if (own !== source || !included) return [];
    const text = source.text(start, source.lineEnd(start));
    const at = text.indexOf(name, text.search(/INCLUDE/i) + "INCLUDE".length);
    // A name that runs over lines is linked by its first line.
    const range = at < 0 ? rangeOn(line - 1, 0, text.length) : rangeOn(line - 1, at, at + name.length);
    return { range, target: uris.of(included.path) };
  });
}
