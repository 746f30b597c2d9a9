import { CR, LF, SPACE, TAB, decodeText, findControl, isComment, textKindOf } from "./bytes";
import type { CodePage } from "./code-pages";
import type { Pages } from "./pages";
import { expandTabs } from "./tabs";

export type Encoding = "bytes" | "utf-16le" | "utf-16be";

export interface DiskState {
  /** The file's size and time when last read or saved, and what it then held. */
  stamp: string;
  revision?: symbol;
  /** The working folder from which its path was read. */
  readonly folder: string;
  /** The folder that the deck was confined to, as an absolute path. */
  root?: string;
}

/** What a loader hands over for one file. */
export interface FileContent {
  readonly path: string;
  /** The same for every path to one file; `path` when absent. */
  readonly identity?: string;
  readonly content: Uint8Array | string;
  /** `content` was decompressed from gzip. */
  readonly gzip?: boolean;
  /** The compressed bytes, so that an unchanged file is saved as it was. */
  readonly packed?: Uint8Array;
  /** Set by each edit of the content. */
  readonly revision?: symbol;
  /** All its revisions share this. */
  readonly disk?: DiskState;
  /** The encoding that the user named. */
  readonly codePage?: CodePage;
  /** Its name differs in letter case from the one that the INCLUDE gives. */
  readonly inOtherCase?: boolean;
  /** @internal `content` is their array, and holds only what they have loaded. */
  readonly pages?: Pages;
  /** @internal It is cut from the text of a file, so nothing in it marks an encoding or an end. */
  readonly isSlice?: boolean;
}

const CTRL_Z = 26;
const TRAILING = [CTRL_Z, CR, LF, SPACE, TAB, 0];
const SAMPLE_BYTES = 8192;

export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows as a zero in nearly every other byte and none between.
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  const zeros = [0, 0];
  if (!bytes.subarray(0, 2 * pairs).includes(0)) return "bytes";
  for (let at = 0; at < 2 * pairs; at++) if (bytes[at] === 0) zeros[at & 1]++;
  if (zeros[0] === 0 && zeros[1] > 0.9 * pairs) return "utf-16le";
  return zeros[1] === 0 && zeros[0] > 0.9 * pairs ? "utf-16be" : "bytes";
}

/** In pieces, because a whole file may be longer than a string can be. */
function utf16ToUtf8(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  const step = 2 ** 24;
  const [decoder, encoder] = [new TextDecoder(encoding, { ignoreBOM: true }), new TextEncoder()];
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += step)
    pieces.push(encoder.encode(decoder.decode(bytes.subarray(at, at + step), { stream: at + step < bytes.length })));
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((at, piece) => (joined.set(piece, at), at + piece.length), 0);
  return joined;
}

/** A pair of bytes can be UTF-8 by chance, but East Asian text in UTF-8 has characters of three. */
const isPlainlyUtf8 = (bytes: Uint8Array, { isDoubleByte }: CodePage): boolean =>
  textKindOf(bytes) === "utf-8" && (!isDoubleByte || bytes.some((byte) => byte >= 0xe0));

/**
 * One reading of a file. Its bytes are kept for excerpts, comments and edits. Those of a file in `Pages` are loaded as
 * they are asked for, so code that `lint` runs on every deck uses `bytesAround`, and not `bytes` or `file`.
 */
export class SourceFile {
  readonly path: string;
  readonly identity: string;
  readonly gzip: boolean;
  /** It was given as a string, and not as the bytes of a file. */
  readonly isString: boolean;
  /** How the file is stored. `bytes` holds UTF-16 as UTF-8, byte-order mark included. */
  readonly encoding: Encoding;
  /** The length of `bytes`. */
  readonly size: number;
  /** The encoding that the user named, unless the file plainly has another. */
  readonly codePage: CodePage | undefined;
  /** The text lies between a byte-order mark and a final Ctrl-Z. */
  readonly start: number;
  readonly end: number;
  /** The line that `lineEnd` last measured holds a tab, or a NUL. */
  sawTab = false;
  sawNul = false;
  /** Stretches of whole lines that are known to hold no comment, ascending. */
  readonly uncommented: { readonly from: number; readonly to: number }[] = [];
  private binary: boolean | undefined;
  /** A view of the bytes that are loaded, for reading four at a time. */
  readonly words: DataView;
  private readonly held: Uint8Array;
  private readonly pages: Pages | undefined;

  constructor(
    readonly index: number,
    private readonly given: FileContent,
    /** The INCLUDE statement that brought it in. */
    readonly includedAt?: { readonly file: SourceFile; readonly line: number },
  ) {
    const { content, pages, isSlice, codePage } = given;
    this.path = given.path;
    this.identity = given.identity ?? given.path;
    this.gzip = given.gzip ?? false;
    this.isString = typeof content === "string";
    const stored = typeof content === "string" ? new TextEncoder().encode(content) : content;
    pages?.load(0, SAMPLE_BYTES);
    this.encoding = isSlice ? "bytes" : detectEncoding(stored);
    if (this.encoding === "bytes") this.pages = pages;
    else pages?.load(0, stored.length);
    const text = this.encoding === "bytes" ? stored : utf16ToUtf8(stored, this.encoding);
    // A plain view, so that the hot loops never meet a Buffer as well.
    const bytes = (this.held = new Uint8Array(text.buffer, text.byteOffset, text.length));
    this.words = new DataView(text.buffer, text.byteOffset, text.length);
    this.size = text.length;
    this.start = !isSlice && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
    this.end = isSlice ? text.length : this.findEnd();
    const mayBeLegacy = codePage && !this.isString && this.encoding === "bytes" && this.start === 0;
    this.codePage = mayBeLegacy && !isPlainlyUtf8(this.bytes, codePage) ? codePage : undefined;
  }

  private findEnd(): number {
    let end = this.size;
    for (let at = end - 1; at >= this.start && TRAILING.includes(this.bytesAround(at, at)[at]); at--)
      if (this.held[at] === CTRL_Z) end = at;
    return end;
  }

  get bytes(): Uint8Array {
    return this.bytesAround(0, this.size);
  }

  get file(): FileContent {
    this.pages?.load(0, this.size);
    return this.given;
  }

  /** The array of `bytes`, in which only those from `from` to `to` and the two after them are sure to be loaded. */
  bytesAround(from: number, to: number): Uint8Array {
    this.pages?.load(from, to + 2);
    return this.held;
  }

  /** Fills `into` with the bytes from `from` on, and keeps none that were not loaded. */
  copy(into: Uint8Array, from: number): void {
    if (this.pages) this.pages.read(into, from);
    else into.set(this.held.subarray(from, from + into.length));
  }

  get isBinary(): boolean {
    return (this.binary ??= this.hasManyControls());
  }

  private hasManyControls(): boolean {
    const sample = this.held.subarray(this.start, Math.min(this.end, SAMPLE_BYTES));
    let controls = 0;
    for (let at = 0; at < sample.length; at++) {
      const byte = sample[at];
      // A block of zeros in text is damage, which is reported where it starts.
      if (byte < CTRL_Z && (byte < TAB || byte > CR) && !(byte === 0 && sample[at - 1] === 0)) controls++;
    }
    return controls > 2 && controls > sample.length / 50;
  }

  /** Where the line that starts at `from` ends, before its CR or LF. Sets `sawTab` and `sawNul`. */
  lineEnd(from: number): number {
    const { held, words, pages, end } = this;
    this.sawTab = this.sawNul = false;
    for (let at = from; at < end;) {
      const loaded = pages ? Math.min(end, pages.load(at, at + 1)) : end;
      at = findControl(held, words, at, loaded);
      if (at >= loaded) continue;
      const byte = held[at];
      if (byte === LF || byte === CR) return at;
      if (byte === TAB) this.sawTab = true;
      else if (byte === 0) this.sawNul = true;
      at++;
    }
    return end;
  }

  /** Where the next line starts, given the end of this one. */
  nextLine(lineEnd: number): number {
    if (lineEnd >= this.end) return this.end;
    const bytes = this.bytesAround(lineEnd, lineEnd);
    return bytes[lineEnd] === CR && bytes[lineEnd + 1] === LF ? lineEnd + 2 : lineEnd + 1;
  }

  /** Where the line before the one at `lineStart` starts, or -1 on the first line. */
  previousLine(lineStart: number): number {
    if (lineStart <= this.start) return -1;
    let at = lineStart;
    if (this.byteBefore(at) === LF) at--;
    if (at > this.start && this.byteBefore(at) === CR) at--;
    for (let byte; at > this.start && (byte = this.byteBefore(at)) !== LF && byte !== CR;) at--;
    return at;
  }

  private byteBefore(at: number): number {
    return this.bytesAround(at - 1, at)[at - 1];
  }

  /** Whether the line from `from` to `to` holds nothing for the solver. */
  isComment(from: number, to: number): boolean {
    return isComment(this.bytesAround(from, to), from, to);
  }

  text(from: number, to: number): string {
    return this.decode(this.bytesAround(from, to), from, to);
  }

  /** For bytes that come from this file, such as a line with its tabs expanded. */
  decode(bytes: Uint8Array, from: number, to: number): string {
    return this.codePage ? this.codePage.decode(bytes, from, to) : decodeText(bytes, from, to);
  }

  /** The bytes of the line at `lineStart` in the columns that a solver sees. */
  columns(lineStart: number): Uint8Array {
    const end = this.lineEnd(lineStart);
    return this.sawTab ? expandTabs(this.held, lineStart, end) : this.held.subarray(lineStart, end);
  }
}

/** A stretch of one line. `column` counts bytes from 1, with tabs expanded. */
export interface SourcePlace {
  readonly source: SourceFile;
  readonly lineStart: number;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}
