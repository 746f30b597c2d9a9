import { HASH, OPEN_BRACE, isComment } from "./bytes";
import { classifyBulk, isSurelyBulk, isSurelyControl, opensBulk } from "./classify";
import { damageInComment } from "./damage/diagnose";
import { noteDamage } from "./damage/note-damage";
import { readInclude } from "./include-statement";
import { LIMITS } from "./limits";
import { Begin, Continuation, Control, Directive, EndData, Head, Line, type Passage, Stray } from "./line-tokens";
import type { SyntaxProblems } from "./problems";
import type { SourceFile, SourcePlace } from "./source-file";

const BATCH_LINES = 400;
/** A file that shows no sign of a control section in this many lines has none. */
const MOST_UNDECIDED_LINES = 5000;
const LOOKAHEAD_BYTES = 2 ** 18;

export interface OpenFile {
  readonly source: SourceFile;
  /** Where the next line starts, and the number of the one before it. */
  at: number;
  line: number;
  /** The scanner hands the file back on reaching this offset, where a card must start. Its taker may move all three on. */
  pause: number;
}

export interface PendingInclude {
  readonly name: string;
  readonly place: SourcePlace;
  readonly passage: Passage;
}

/** Turns bytes into one token a line, in batches that end between cards. Comments and INCLUDE lines give no token. */
export class Scanner {
  /** Bytes of the files that have been read to their end. */
  private closedBytes = 0;
  private readonly open: OpenFile[] = [];
  private batch: Line[] = [];
  /** The batch that the grammar had last. Only its lines that are no part of a card may still be in use. */
  private parsed: Line[] = [];
  private previous: Line | undefined;
  private passages: Passage[] | undefined;
  private afterComment = false;
  private bulkOpensLater: boolean | undefined;

  constructor(
    private readonly problems: SyntaxProblems,
    /** `undecided` lines are held back until it is known whether the file has a control section. */
    private section: "undecided" | "control" | "bulk" | "verbatim" = "undecided",
  ) {}

  enter(source: SourceFile, pause = Infinity): void {
    this.open.push({ source, at: source.start, line: 0, pause });
  }

  /** All that it has passed is with the grammar, and what follows is bulk data. */
  get isBetweenCards(): boolean {
    return this.section === "bulk" && this.batch.length === 0 && !this.passages && !this.afterComment;
  }

  get openFiles(): SourceFile[] {
    return this.open.map((file) => file.source);
  }

  get bytesRead(): number {
    return this.open.reduce((sum, file) => sum + file.at, this.closedBytes);
  }

  /** What was passed after the last token. */
  get finalPassages(): Passage[] {
    return this.passages ?? [];
  }

  /** Scans on until a batch is full, an INCLUDE needs loading, a file pauses, or all is read. */
  next(): Line[] | PendingInclude | OpenFile | undefined {
    for (let file = this.open.at(-1); file; file = this.open.at(-1)) {
      const found = this.scan(file);
      if (found) return found;
      this.close(file);
    }
    if (this.section === "undecided") this.enterBulkUnannounced();
    return this.batch.length > 0 ? this.batch.splice(0) : undefined;
  }

  private scan(file: OpenFile): Line[] | PendingInclude | OpenFile | undefined {
    const { source } = file;
    while (file.at < source.end) {
      const start = file.at;
      if (start >= file.pause) return this.pauseIn(file);
      const end = source.lineEnd(start);
      const hasTab = source.sawTab;
      const bytes = source.bytesAround(start, end);
      file.at = source.nextLine(end);
      file.line++;
      if (end - start > LIMITS.lineBytes) {
        this.refuseLongLine(file, start, end);
        continue;
      }
      if (isComment(bytes, start, end)) {
        this.afterComment = true;
        if (bytes[start] === HASH || bytes[start + 1] === OPEN_BRACE || source.sawNul)
          this.checkComment(file, start, end);
        continue;
      }
      if (bytes[start] <= 32 || (bytes[start] | 32) === 105) {
        const include = this.include(file, start, end);
        if (include === "faulty") continue;
        if (include) return include;
      }
      const line = this.tokenFor(file, start, end, hasTab);
      if (this.section === "bulk") classifyBulk(line, this.previous);
      else this.classifyOther(line, file);
      const full = this.add(line);
      if (line.tokenType === EndData) this.stopAtEndData(line);
      else if (line.tokenType === Begin) this.section = /^\s*BEGIN\s+UDS/i.test(line.text) ? "verbatim" : "bulk";
      if (full) return full;
    }
    return undefined;
  }

  /** Gives the lines that are held first, if the file stands just where a card starts. */
  private pauseIn(file: OpenFile): Line[] | OpenFile {
    if (file.at !== file.pause || this.section !== "bulk" || this.batch.length === 0) return file;
    // Whatever comes after the pause does not follow this line.
    this.previous = undefined;
    return this.batch.splice(0);
  }

  private checkComment({ source, line }: OpenFile, start: number, end: number): void {
    const damage = damageInComment(source.text(start, end));
    if (damage) noteDamage(this.problems, new Line(source, start, end, line, false), damage);
  }

  private tokenFor({ source, line }: OpenFile, start: number, end: number, hasTab: boolean): Line {
    const used = this.parsed.pop();
    return used?.tokenType === Head || used?.tokenType === Continuation
      ? used.moveTo(source, start, end, line, hasTab)
      : new Line(source, start, end, line, hasTab);
  }

  /** Gives the batch before `line` if that is full. */
  private add(line: Line): Line[] | undefined {
    line.afterComment = this.afterComment;
    line.passages = this.passages;
    this.afterComment = false;
    this.passages = undefined;
    this.previous = line;
    const { batch } = this;
    if (batch.length < BATCH_LINES || line.tokenType === Continuation || this.section === "undecided") {
      batch.push(line);
      return undefined;
    }
    this.batch = [line];
    return (this.parsed = batch);
  }

  private classifyOther(line: Line, file: OpenFile): void {
    const { text } = line;
    if (opensBulk(text)) {
      if (this.section === "undecided" && !/BULK/i.test(text)) this.enterBulkUnannounced();
      line.as(Begin);
    } else if (/^\s*ENDDATA/i.test(text)) {
      if (this.section === "undecided") this.enterBulkUnannounced();
      line.as(EndData);
    } else if (this.section === "verbatim") line.as(Directive);
    else if (
      (isSurelyBulk(text) && !this.opensBulkLater(file)) ||
      (this.section === "undecided" && this.batch.length > MOST_UNDECIDED_LINES)
    ) {
      this.enterBulkUnannounced();
      classifyBulk(line, this.previous);
    } else {
      if (isSurelyControl(text)) this.section = "control";
      line.as(Control);
    }
  }

  private opensBulkLater({ source, at }: OpenFile): boolean {
    if (this.section !== "control") return false;
    const ahead = (): string => source.text(at, Math.min(source.end, at + LOOKAHEAD_BYTES));
    return (this.bulkOpensLater ??= /^[ \t]*BEGIN[ \t]+BULK[ \t]*(\$|$)/im.test(ahead()));
  }

  /** With no BEGIN BULK, the lines held back are cards too unless one of them proved to be control. */
  private enterBulkUnannounced(): void {
    if (this.section === "undecided")
      this.batch.forEach((line, at) => line.tokenType === Control && classifyBulk(line, this.batch[at - 1]));
    this.section = "bulk";
  }

  private include(file: OpenFile, start: number, lineEnd: number): PendingInclude | "faulty" | undefined {
    const { source, line } = file;
    const statement = readInclude(source, start, lineEnd);
    if (!statement) return undefined;
    const { name, end } = statement;
    const { place } = new Line(source, start, lineEnd, line, true);
    file.at = source.nextLine(end);
    file.line += statement.lines - 1;
    const passage = this.pass({ kind: "include", source, start, end, line, name });
    if (name) return { name, place, passage };
    const cause = name === undefined ? "the quote round the file name is never closed" : "INCLUDE names no file";
    this.problems.add("include", place, cause);
    return "faulty";
  }

  private pass(passage: Passage): Passage {
    (this.passages ??= []).push(passage);
    this.afterComment = false;
    return passage;
  }

  private close({ source, line }: OpenFile): void {
    this.open.pop();
    this.closedBytes += source.end;
    if (this.previous?.tokenType !== EndData)
      this.pass({ kind: "eof", source, start: source.end, end: source.end, line: line + 1 });
  }

  private refuseLongLine({ source, line }: OpenFile, start: number, end: number): void {
    const message = `the line is ${end - start} bytes long, and the limit is ${LIMITS.lineBytes}`;
    const help =
      source.bytesAround(end - 1, end)[end - 1] === 0
        ? "it ends in NUL bytes, which a crash or a broken transfer leaves; copy or export the file again"
        : "check that the file is a deck and has kept its line ends";
    this.problems.add("line-too-long", { source, lineStart: start, line, column: 1, length: 1 }, message, help);
    this.problems.cardsLost = true;
    // Keeps the lines after it from continuing the card before it.
    this.batch.push(new Line(source, start, start, line, false).as(Stray));
  }

  /** ENDDATA ends the whole deck, also from within an included file. */
  private stopAtEndData(line: Line): void {
    const including = this.open.slice(0, -1).find((file) => this.hasCardsLeft(file));
    if (including) {
      const message = `ENDDATA in an included file ends the deck, so the rest of ${including.source.path} is not read`;
      this.problems.add("ignored-text", line.place, message, "remove ENDDATA from the included file");
    }
    for (const file of this.open) file.at = file.source.end;
  }

  private hasCardsLeft({ source, at }: OpenFile): boolean {
    for (let end; at < source.end; at = source.nextLine(end)) {
      end = source.lineEnd(at);
      if (!source.isComment(at, end)) return !/^\s*ENDDATA/i.test(source.text(at, Math.min(end, at + 80)));
    }
    return false;
  }
}
