import { CardBuilder } from "./card-builder";
import { linesOf } from "./card-lines";
import { NO_NAME } from "./card-names";
import { CardStore } from "./card-store";
import { joinDistantContinuations } from "./continuations";
import type { EntrySink } from "./grammar";
import type { Line, Passage } from "./line-tokens";
import { SyntaxProblems } from "./problems";
import { Structure } from "./structure";
import { SymbolTable } from "./symbol-table";

/** Everything that the grammar found in a deck, before any card has a meaning. */
export class Entries implements EntrySink {
  readonly store = new CardStore();
  readonly problems = new SyntaxProblems();
  readonly controlLines: Line[] = [];
  readonly structure = new Structure(this.problems, () => ({
    cards: this.store.length,
    controlLines: this.controlLines.length,
  }));
  private readonly builder = new CardBuilder(this.store, this.problems);
  readonly symbols = new SymbolTable();
  /** The cards with a named continuation that the line above does not name. */
  doubtful: number[] = this.builder.doubtful;

  constructor() {
    this.builder.splitter.symbols = this.symbols;
  }

  /** It has met nothing whose meaning or report depends on the text before it, or that changes how the rest is read. */
  get hasOnlyPlainCards(): boolean {
    return this.problems.totals.size + this.structure.landmarks.length === 0 && !this.builder.hasReplicated;
  }

  card(lines: readonly Line[], from: number, to: number): void {
    if (lines[from].passages) this.structure.pass(lines[from].passages);
    this.builder.card(lines, from, to);
    for (let at = from + 1; at < to; at++) if (lines[at].passages) this.structure.pass(lines[at].passages);
  }

  unreadable(lines: readonly Line[], from: number, to: number): void {
    for (let at = from; at < to; at++) this.structure.pass(lines[at].passages);
    this.builder.unreadable(lines, from, to);
  }

  control(line: Line): void {
    this.structure.pass(line.passages);
    this.controlLines.push(line);
    this.symbols.obey(line.text);
  }

  begin(line: Line): void {
    this.structure.pass(line.passages);
    this.structure.begin(line);
    this.builder.part = this.structure.current;
  }

  end(line: Line): void {
    this.structure.pass(line.passages);
    this.structure.end(line);
    this.builder.part = this.structure.current;
  }

  endData(line: Line): void {
    this.structure.pass(line.passages);
    this.structure.mark("enddata", line);
  }

  directive(line: Line): void {
    this.structure.pass(line.passages);
    this.structure.mark("directive", line);
    this.symbols.obey(line.text);
  }

  finish(passages: readonly Passage[]): void {
    const { store, structure, builder } = this;
    structure.pass(passages);
    structure.closeUnended(1);
    const emptied = joinDistantContinuations(store, builder.doubtful, builder.splitter);
    const gone = new Set(emptied);
    for (const card of builder.doubtful) {
      if (store.name[card] !== NO_NAME || gone.has(card)) continue;
      const help = "put it below its card, or give both the same marker";
      this.problems.add("orphan-continuation", linesOf(store.spansOf(card))[0].place, "this continues no card", help);
    }
    if (emptied.length === 0) return;
    const renumbered = store.remove(emptied);
    for (const landmark of structure.landmarks) landmark.cards = renumbered[landmark.cards];
    this.doubtful = builder.doubtful.flatMap((card) => (gone.has(card) ? [] : renumbered[card]));
  }
}
