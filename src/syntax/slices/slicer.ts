import { type Crew, memoryOf } from "../../support/jobs";
import { isLetter } from "../bytes";
import type { Entries } from "../entries";
import type { OpenFile } from "../scanner";
import type { SourceFile } from "../source-file";
import { adoptSlice } from "./adopt-slice";
import { READ_SLICE, type SliceCards, sliceSource } from "./read-slice";
import { SLICE_MEMORY_BYTES, sliceArrays } from "./slice-memory";

/** The start of a file is read in order, since a control section may stand there. This is its share of a slice. */
const HEAD = 1 / 32;
/** So that no thread runs out of slices while the first one reads its own. */
const SLICES_PER_THREAD = 3;

interface Offered {
  readonly from: number;
  readonly memory: ArrayBufferLike;
  readonly result: () => SliceCards | undefined;
}

/** The slices of one file that are on offer, and where the next would start. */
interface Queue {
  readonly offered: Offered[];
  next: number;
  /** A card surely starts there. */
  isCut: boolean;
}

/**
 * Where the last card that surely starts in the text does so, with the comments above it; 0 if none does after the first
 * byte. A line with a letter in column 1 ends the card before it, unless it is an INCLUDE.
 */
function lastCut(text: Uint8Array): number {
  const source = sliceSource(text);
  let cut = source.previousLine(text.length);
  while (cut > 0 && (!isLetter(text[cut]) || (text[cut] | 32) === 105)) cut = source.previousLine(cut);
  for (let above; (above = source.previousLine(cut)) >= 0 && source.isComment(above, source.lineEnd(above));)
    cut = above;
  return Math.max(0, cut);
}

/**
 * Reads ahead of the scanner in large files. It cuts them between cards, has the crew read the slices, and adopts their
 * cards when the scanner gets there. The scanner reads all that is left over, so every slice may be refused.
 */
export class Slicer {
  private readonly queues = new Map<SourceFile, Queue>();
  private readonly spare: ArrayBufferLike[] = [];

  constructor(
    private readonly entries: Entries,
    private readonly crew: Crew,
    private readonly sliceBytes: number,
  ) {}

  /** Gives where the scanner is first to pause in the file. */
  enter(source: SourceFile): number {
    if (source.end < 2 * this.sliceBytes || source.codePage) return Infinity;
    // Of the first piece, only the head lies within the file.
    const next = source.start - Math.floor((1 - HEAD) * this.sliceBytes);
    this.queues.set(source, { offered: [], next, isCut: false });
    return this.offerMore(source);
  }

  /** Takes over where the scanner has paused. */
  resume(file: OpenFile, isBetweenCards: boolean): void {
    const { from, memory, result } = this.queues.get(file.source)?.offered.shift() as Offered;
    const found = result();
    if (found && isBetweenCards && file.at === from && this.entries.symbols.known.size === 0)
      adoptSlice(this.entries, file, memory, found);
    this.spare.push(memory);
    file.pause = this.offerMore(file.source);
  }

  private offerMore(source: SourceFile): number {
    const queue = this.queues.get(source) as Queue;
    const most = this.crew.size > 1 ? SLICES_PER_THREAD * this.crew.size : 1;
    while (queue.offered.length < most && queue.next < source.end) {
      const memory = this.spare.pop() ?? memoryOf(SLICE_MEMORY_BYTES, true);
      const [from, to] = [Math.max(source.start, queue.next), Math.min(source.end, queue.next + this.sliceBytes)];
      const text = sliceArrays(memory).text.subarray(0, to - from);
      source.copy(text, from);
      const length = lastCut(text);
      if (queue.isCut && length > 0)
        queue.offered.push({ from, memory, result: this.crew.offer(READ_SLICE, { memory, length }) });
      else this.spare.push(memory);
      queue.isCut = length > 0;
      queue.next = queue.isCut ? from + length : to;
    }
    return queue.offered.at(0)?.from ?? Infinity;
  }
}
