import type { Job } from "../../support/jobs";
import { Entries } from "../entries";
import { parseLines } from "../grammar";
import { Scanner } from "../scanner";
import { SourceFile } from "../source-file";
import { REHEARSAL, REHEARSALS } from "./rehearsal";
import { SLICE_MEMORY_BYTES, sliceArrays } from "./slice-memory";

export interface Slice {
  readonly memory: ArrayBufferLike;
  /** Of its text, which starts and ends between cards. */
  readonly length: number;
}

/** The cards at the start of a slice that mean the same wherever they stand. Their columns are in the slice's memory. */
export interface SliceCards {
  readonly cards: number;
  /** How many of the wide numbers are in use. */
  readonly wide: number;
  /** How much of the text they take. */
  readonly bytes: number;
  readonly lines: number;
  readonly addedFlags: number;
  /** What the numbers of names and words stand for. */
  readonly names: readonly string[];
  readonly words: readonly string[];
  readonly doubtful: readonly number[];
}

export const sliceSource = (content: Uint8Array): SourceFile => new SourceFile(0, { path: "", content, isSlice: true });

/** Reads a slice as if it were a file of bulk data, up to the first batch of lines that holds anything but plain cards. */
function readSlice({ memory, length }: Slice): SliceCards | undefined {
  const arrays = sliceArrays(memory);
  const [entries, source] = [new Entries(), sliceSource(arrays.text.subarray(0, length))];
  const { store } = entries;
  Object.assign(store, arrays.cards).files.push(source);
  const fields = Object.assign(store.fields, arrays.fields);
  const scanner = new Scanner(entries.problems, "bulk");
  scanner.enter(source);
  let [cards, wide] = [0, 0];
  for (let lines = scanner.next(); Array.isArray(lines); lines = scanner.next()) {
    parseLines(lines, entries);
    const hasOutgrown =
      store.name !== arrays.cards.name || fields.kinds !== arrays.fields.kinds || fields.wide !== arrays.fields.wide;
    if (hasOutgrown || !entries.hasOnlyPlainCards) break;
    cards = store.length;
    wide = fields.wideLength;
  }
  if (cards === 0) return undefined;
  let [bytes, lines] = [store.start[cards - 1], store.line[cards - 1] - 1];
  for (; bytes < store.end[cards - 1]; lines++) bytes = source.nextLine(source.lineEnd(bytes));
  return {
    cards,
    wide,
    bytes,
    lines,
    addedFlags: store.addedFlags,
    names: store.names.names,
    words: fields.words.written,
    doubtful: entries.doubtful.filter((card) => card < cards),
  };
}

let isRehearsed = false;

function rehearse(): void {
  const [memory, text] = [new ArrayBuffer(SLICE_MEMORY_BYTES), new TextEncoder().encode(REHEARSAL)];
  sliceArrays(memory).text.set(text);
  for (let time = 0; time < REHEARSALS; time++) readSlice({ memory, length: text.length });
  isRehearsed = true;
}

export const READ_SLICE: Job<Slice, SliceCards | undefined> = {
  name: "read-slice",
  run(slice) {
    if (!isRehearsed) rehearse();
    return readSlice(slice);
  },
};
