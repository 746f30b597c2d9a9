/** A hash of a grid's index, mixed so well that sums of them still tell sets of grids apart. */
export function scrambled(grid: number): number {
  const mixed = Math.imul(grid + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** Up to three bits of a word, chosen by the low 15 bits of a hash. */
export const markOf = (hash: number): number => (1 << hash) | (1 << (hash >>> 5)) | (1 << (hash >>> 10));

/** A set of hashes in two to four bytes each, which now and then claims one that was never added. */
export class HashFilter {
  private readonly words: Int32Array;
  private readonly shift: number;

  constructor(capacity: number) {
    const bits = Math.max(4, Math.ceil(Math.log2(capacity + 1)) - 1);
    this.words = new Int32Array(2 ** bits);
    this.shift = 32 - bits;
  }

  add(hash: number): void {
    this.words[hash >>> this.shift] |= markOf(hash);
  }

  has(hash: number): boolean {
    const mark = markOf(hash);
    return (this.words[hash >>> this.shift] & mark) === mark;
  }
}
