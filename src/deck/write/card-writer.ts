/** Writes a card's fields as lines, in the format asked for or the next one that holds them. */
import { type Dialect, FREE_TEXT, type FreeText, holdsText } from "../../../cards/define";
import { linesOf, splitCard } from "../../syntax/card-lines";
import { isAssignment } from "../../syntax/classify";
import { BLANK, FieldStore, INTEGER, REAL, WORD } from "../../syntax/field-store";
import { readCodes, replicates } from "../../syntax/replication";
import { SourceFile } from "../../syntax/source-file";
import { type Cell, Splitter } from "../../syntax/splitter";
import type { ByteSink } from "./byte-sink";
import type { DoubleMatrices } from "./double-matrices";
import { FREE, type FieldFormat, LARGE, LARGE_FREE, LINE_COLUMNS, type LineForm, SMALL, writeLines } from "./lines";
import { roundToWidth, spellDouble, spellReal } from "./reals";
import type { TextStyle } from "./text-style";
import { WriteWarnings } from "./warnings";

export interface WriterSettings {
  /** Absent for text that only this reader will see, which holds every value exactly at any length. */
  readonly dialect?: Dialect;
  readonly style: TextStyle;
  /** Reals are rounded to this many characters rather than widening their card. */
  readonly round?: 8 | 16;
  readonly doubles?: DoubleMatrices;
}

/** A form, and the most characters that a value may have in it. */
type Step = readonly [form: LineForm, width: number];

/** The forms to try in turn before anything is rounded. */
function stepsFor(format: FieldFormat, dialect: Dialect | undefined): Step[] {
  const fixed: Step[] = [
    [SMALL, 8],
    [LARGE, 16],
  ];
  const free: Step[] = [
    [FREE, Infinity],
    [LARGE_FREE, Infinity],
  ];
  // Simcenter takes eight characters in a free field. Only OptiStruct's manual promises to read more than 16.
  if (format === "free") return dialect === "nx" ? [[FREE, 8], fixed[1], fixed[0]] : [...free, ...fixed];
  const own = format === "small" ? fixed : fixed.reverse();
  return dialect === "optistruct" || dialect === undefined ? [...own, ...free] : own;
}

/** A name of eight letters leaves no room for the star, and a card of commands would take the second line for one. */
const mayBeLarge = (name: string): boolean => name.length < 8 && !FREE_TEXT[name]?.continuations;

/** With these, a word could be read as two fields, a marker or a replication code. */
const AWKWARD = /[\s,$]|^[+*=]/;

export const UNWRITABLE =
  "no field format holds its words: one has a blank or comma and is too long, or reads as a replication code";

export class CardWriter {
  private readonly steps: Record<FieldFormat, readonly Step[]>;
  private values: string[] = [];
  private name = "";
  private fields = new FieldStore();
  private first = 0;
  private awkward = false;
  private inText = false;
  private spellReal = spellReal;

  constructor(
    private readonly sink: ByteSink,
    private readonly settings: WriterSettings,
    private readonly warnings = new WriteWarnings(),
  ) {
    const { dialect } = settings;
    this.steps = {
      small: stepsFor("small", dialect),
      large: stepsFor("large", dialect),
      free: stepsFor("free", dialect),
    };
  }

  /** Writes nothing and gives false if a word of the card would read back as something else in every format. */
  write(name: string, fields: FieldStore, first: number, count: number, format: FieldFormat): boolean {
    this.take(name, fields, first);
    const freeText = FREE_TEXT[name];
    if (!freeText) return this.writeSlots(0, count, format);
    const start = this.sink.length;
    this.inText = false;
    for (let from = 0; from < Math.max(1, count); from += 8) {
      const to = Math.min(count, from + 8);
      const lead = this.fieldsBeforeText(freeText, from);
      if (lead === undefined ? this.writeSlots(from, to, format) : this.writeText(from, to, lead)) continue;
      this.sink.length = start;
      return false;
    }
    return true;
  }

  /** Writes the card as if it had no free text. */
  writeFields(name: string, fields: FieldStore, first: number, count: number, format: FieldFormat): boolean {
    this.take(name, fields, first);
    return this.writeSlots(0, count, format);
  }

  private take(name: string, fields: FieldStore, first: number): void {
    this.name = name;
    this.fields = fields;
    this.first = first;
    const { dialect, doubles } = this.settings;
    this.spellReal = dialect !== "optistruct" && doubles?.has(name, fields, first) ? spellDouble : spellReal;
  }

  private readonly title = (): string => {
    const { fields, first } = this;
    return `${this.name} ${fields.kinds[first] === WORD ? fields.words.written[fields.value(first)] : this.spell(0)}`.trim();
  };

  private spell(slot: number): string {
    const { fields } = this;
    const { kinds, words } = fields;
    const kind = kinds[this.first + slot];
    const value = fields.value(this.first + slot);
    if (kind === INTEGER) return String(value);
    if (kind === REAL) return this.spellReal(value);
    if (kind === BLANK) return "";
    this.awkward ||= AWKWARD.test(words.written[value]);
    return this.settings.style.encode(words.written[value]);
  }

  private spellAll(from: number, to: number): void {
    this.awkward = false;
    this.values = [];
    for (let slot = from; slot < to; slot++) this.values.push(this.spell(slot));
  }

  private writeSlots(from: number, to: number, format: FieldFormat): boolean {
    const { round, dialect } = this.settings;
    const name = from === 0 ? this.name : "";
    const steps = this.steps[format];
    this.spellAll(from, to);
    if (round && this.tryRounded(name, steps, round, from)) return true;
    if (this.tryEach(name, steps)) return true;
    // Where there is no large field, a free one is the next best.
    const wider = mayBeLarge(name) ? steps : [...steps, ...this.steps.free];
    for (const width of mayBeLarge(name) ? [16] : [16, 8]) {
      if (!dialect || !this.wordsFit(from, width)) break;
      if (this.tryRounded(name, wider, width, from)) return true;
    }
    const written = [FREE, LARGE_FREE].some((form) => this.attempt(name, form, LINE_COLUMNS));
    if (!written && !this.attempt(name, FREE, Infinity)) return false;
    this.warnings.tooLong(this.title());
    return true;
  }

  private wordsFit(from: number, width: number): boolean {
    return this.values.every((text, at) => text.length <= width || this.fields.kinds[this.first + from + at] === REAL);
  }

  /** Warns only if the rounded values are written. */
  private tryRounded(name: string, steps: readonly Step[], width: number, from: number): boolean {
    const { fields, values: exact } = this;
    const rounded: [given: number, written: number][] = [];
    this.values = exact.map((text, at) => {
      const field = this.first + from + at;
      if (text.length <= width || fields.kinds[field] !== REAL) return text;
      const value = roundToWidth(fields.value(field), width, this.spellReal);
      rounded.push([fields.value(field), value]);
      return this.spellReal(value);
    });
    const fits = this.tryEach(name, steps);
    if (fits) for (const [given, written] of rounded) this.warnings.round(this.title, given, written);
    this.values = exact;
    return fits;
  }

  private tryEach(name: string, steps: readonly Step[]): boolean {
    let longest = 0;
    for (const value of this.values) if (value.length > longest) longest = value.length;
    for (const [form, width] of steps) if (longest <= width && this.attempt(name, form, LINE_COLUMNS)) return true;
    return false;
  }

  private attempt(name: string, form: LineForm, columns: number): boolean {
    if (form.perLine === 4 && !mayBeLarge(name)) return false;
    const { sink } = this;
    const start = sink.length;
    const fits = writeLines(sink, name, this.values, form, this.settings.style.lineEnd) <= columns;
    if (fits && (!this.awkward || this.readsBack(name, start))) return true;
    sink.length = start;
    return false;
  }

  /** Splits what was written from `start` on as the reader would, and holds it against the values. */
  private readsBack(name: string, start: number): boolean {
    // Continuations alone get a blank line to continue.
    const [head, skipped] = name ? ["", 0] : ["X\n", 8];
    const content = new Uint8Array(head.length + this.sink.length - start);
    new TextEncoder().encodeInto(head, content);
    content.set(this.sink.written.subarray(start), head.length);
    const source = new SourceFile(0, { path: "", content });
    const fields = new FieldStore();
    const splitter = new Splitter(fields);
    const cells: (Cell | undefined)[] = (splitter.cells = []);
    const lines = linesOf([{ source, start: 0, end: source.end, line: 1 }]);
    splitCard(splitter, "", lines);
    if (splitter.hasCodes && isAssignment(lines[0].text)) return false;
    if (!FREE_TEXT[this.name] && replicates(readCodes(fields, 0, fields.length))) return false;
    return this.values.every((value, at) => {
      const cell = at + skipped < fields.length && fields.kinds[at + skipped] !== BLANK && cells[at + skipped];
      return value === (cell ? String.fromCharCode(...cell.line.bytes.subarray(cell.from, cell.to)) : "");
    });
  }

  /** How many fields stand before the text on this line, if it is a line of text. */
  private fieldsBeforeText({ afterFields, continuations, keyed }: FreeText, from: number): number | undefined {
    if (from === 0) return afterFields;
    if (!keyed) return continuations ? 0 : undefined;
    this.inText = holdsText(keyed, this.spell(from).toUpperCase(), this.inText);
    return this.inText ? keyed.afterFields : undefined;
  }

  /** Solvers want such a line in small field whatever the format of the deck; it is free only where it must be. */
  private writeText(from: number, to: number, lead: number): boolean {
    this.spellAll(from, to);
    if (this.values.slice(lead + 1).some(Boolean)) return false;
    const head = from === 0 ? this.name : "+";
    const leading = Array.from({ length: lead }, (_, at) => this.values[at] ?? "");
    const text = this.values[lead] ?? "";
    const fixed = ([head, ...leading].map((value) => value.padEnd(8)).join("") + text).replace(/ +$/, "");
    const fits = fixed.length <= 72 && leading.every((value) => value.length <= 8);
    if (!fits && leading.some((value) => value.includes(","))) return false;
    const line = fits ? fixed : [head, ...leading, text].join(",");
    if (line.length > LINE_COLUMNS) this.warnings.tooLong(this.title());
    this.sink.raw(line + this.settings.style.lineEnd);
    return true;
  }
}
