import { pointerIn } from "../support/pointer-files";
import { decodeText } from "../syntax/bytes";
import { detectEncoding } from "../syntax/source-file";
import { type ByteSource, bytesOf, sourceOf } from "./byte-source";
import { readForceCsv } from "./force-csv";
import { wordFormatOf } from "./op2/blocks";
import { readOp2 } from "./op2/read-op2";
import { type Results, ResultsError } from "./results";

/** A CSV file is held whole, and this keeps it within what one string can be. */
const CSV_BYTES = 2 ** 28;

const USE_CSV = "ask the solver for an OP2 file, or export the element forces as CSV";

/** What a file that is neither OP2 nor CSV may be, by its first characters or by its name. */
const FOREIGN: readonly (readonly [test: RegExp, reason: string])[] = [
  [/^\p{Cc}\u2039|^PK\p{Cc}{2}/u, "the file is compressed; unpack it, since results are read by seeking"],
  [
    /^ *[23] *\r?\n|FORT TAPE ID CODE/,
    "this is an OP2 in formatted text, or one that a transfer as text has spoilt; have the solver write it with FORM=UNFORMATTED, and copy it as binary",
  ],
  [/^.HDF|\.h(df)?5$/i, `HDF5 files are not read; ${USE_CSV}`],
  [/\.(xdb|h3d)$/i, `XDB and H3D are closed formats; ${USE_CSV}`],
];

function textOf(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const text = encoding === "bytes" ? decodeText(bytes, 0, bytes.length) : new TextDecoder(encoding).decode(bytes);
  return text.replace(/^\ufeff/, "");
}

/** Tells OP2 from CSV by the content. */
export function resultsFrom(source: ByteSource): Results {
  const { name, size } = source;
  const format = wordFormatOf(source);
  if (format) return readOp2(source, format);
  if (size === 0) throw new ResultsError(name, "the file is empty");
  const head = textOf(bytesOf(source, 2 ** 14));
  const pointer = pointerIn(head);
  if (pointer) throw new ResultsError(name, `${pointer.failure}; ${pointer.help}`);
  const foreign = FOREIGN.find(([test]) => test.test(head) || test.test(name));
  if (foreign) throw new ResultsError(name, foreign[1]);
  if (size > CSV_BYTES) throw new ResultsError(name, "this is no OP2 file, and a CSV file may have 256 MiB at most");
  const forces = readForceCsv(name, textOf(bytesOf(source)));
  if (!forces) throw new ResultsError(name, "this is neither an OP2 file nor a CSV file with a column named eid");
  return forces;
}

/** Reads results from memory: the bytes of an OP2 file, or the bytes or text of a CSV file of element forces. */
export const parseResults = (content: Uint8Array | string, file = "<results>"): Results =>
  resultsFrom(sourceOf(file, typeof content === "string" ? new TextEncoder().encode(content) : content));
