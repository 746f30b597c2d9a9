import { EmbeddedActionsParser, type IOrAlt } from "chevrotain";
import {
  Begin,
  Continuation,
  Control,
  Directive,
  End,
  EndData,
  Head,
  LINE_TOKENS,
  type Line,
  Stray,
} from "./line-tokens";

/** Receives what the grammar recognises. A card or a run of unreadable text is `lines` from `from` to `to`. */
export interface EntrySink {
  card(lines: readonly Line[], from: number, to: number): void;
  unreadable(lines: readonly Line[], from: number, to: number): void;
  control(line: Line): void;
  begin(line: Line): void;
  end(line: Line): void;
  endData(line: Line): void;
  directive(line: Line): void;
}

/**
 *     entries    = (card+ | unreadable | Control | Begin | End | EndData | Directive)*
 *     card       = Head Continuation*
 *     unreadable = (Stray | Continuation) Continuation*
 *
 * Every run of lines matches, so a fault never costs more than the lines up to the next card.
 */
class LineGrammar extends EmbeddedActionsParser {
  private sink: EntrySink | undefined;
  private lines: readonly Line[] = [];
  /** How many lines the rules have consumed. */
  private consumed = 0;

  // The bodies of the loops are made once; a closure for each card would cost as much as the parse.
  private readonly continuation = (): void => {
    this.CONSUME(Continuation);
    this.consumed++;
  };

  private readonly card = (): void => {
    const from = this.consumed++;
    this.CONSUME(Head);
    // Most cards have one line, and entering the loop only to leave it costs as much as the rest of the rule.
    if (this.RECORDING_PHASE || this.LA(1).tokenType === Continuation) this.MANY(this.continuation);
    this.sink?.card(this.lines, from, this.consumed);
  };

  private readonly cards = this.RULE("cards", () => this.AT_LEAST_ONE(this.card));

  private readonly unreadable = this.RULE("unreadable", () => {
    const from = this.consumed++;
    this.OR([{ ALT: () => this.CONSUME(Stray) }, { ALT: () => this.CONSUME1(Continuation) }]);
    this.MANY(this.continuation);
    this.sink?.unreadable(this.lines, from, this.consumed);
  });

  private readonly alternatives: IOrAlt<void>[] = [
    { ALT: () => this.SUBRULE(this.cards) },
    { ALT: () => this.SUBRULE(this.unreadable) },
    ...(
      [
        [Control, "control"],
        [Begin, "begin"],
        [End, "end"],
        [EndData, "endData"],
        [Directive, "directive"],
      ] as const
    ).map(([type, event]) => ({
      ALT: () => {
        const line = this.CONSUME(type) as Line;
        this.consumed++;
        this.sink?.[event](line);
      },
    })),
  ];

  private readonly entries = this.RULE("entries", () => this.MANY(() => this.OR(this.alternatives)));

  constructor(validate: boolean) {
    super(LINE_TOKENS, { maxLookahead: 1, skipValidations: !validate });
    this.performSelfAnalysis();
  }

  parse(lines: Line[], sink: EntrySink): void {
    [this.input, this.lines, this.sink, this.consumed] = [lines, lines, sink, 0];
    try {
      this.entries();
    } finally {
      [this.input, this.lines, this.sink] = [[], [], undefined];
    }
  }
}

let grammar: LineGrammar | undefined;

export function parseLines(lines: Line[], sink: EntrySink): void {
  (grammar ??= new LineGrammar(false)).parse(lines, sink);
}

/** Runs Chevrotain's checks for ambiguity, which start-up skips. Throws if the grammar fails them. */
export function validateLineGrammar(): void {
  new LineGrammar(true);
}
