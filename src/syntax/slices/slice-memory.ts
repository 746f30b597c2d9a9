/** The bytes of a slice fit the processor's cache, and take long enough to read to be worth a message. */
export const SLICE_BYTES = 2 ** 19;

// A slice with more than these, which only one of nearly empty cards has, is read in order.
const CARDS = SLICE_BYTES / 8;
const FIELDS = SLICE_BYTES;
const WIDE = SLICE_BYTES / 2;

export const SLICE_MEMORY_BYTES = 8 * WIDE + 5 * FIELDS + 24 * CARDS + SLICE_BYTES;

/** The text of one slice, and the columns of the store that it is read into. The memory is used again for later slices. */
export function sliceArrays(memory: ArrayBufferLike) {
  let used = 0;
  const next = (bytes: number): number => (used += bytes) - bytes;
  const long = (): Uint32Array => new Uint32Array(memory, next(4 * CARDS), CARDS);
  const short = (): Uint16Array => new Uint16Array(memory, next(2 * CARDS), CARDS);
  return {
    fields: {
      wide: new Float64Array(memory, next(8 * WIDE), WIDE),
      codes: new Int32Array(memory, next(4 * FIELDS), FIELDS),
      kinds: new Uint8Array(memory, next(FIELDS), FIELDS),
    },
    cards: { start: long(), end: long(), line: long(), first: long(), count: long(), name: short(), flags: short() },
    text: new Uint8Array(memory, next(SLICE_BYTES), SLICE_BYTES),
  };
}
