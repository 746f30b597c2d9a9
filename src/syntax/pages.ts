/** Fills `into` with the file's bytes from `position` on, or throws a `LostText`. */
export type ReadBytes = (into: Uint8Array, position: number) => void;

/** A file that was read in part is gone, or has changed. */
export class LostText extends Error {}

/** Fills the array of a file's bytes only where they are asked for. The rest of it is never written, and takes no memory. */
export class Pages {
  readonly bytes: Uint8Array;
  private readonly loaded: Uint8Array;
  private missing: number;

  constructor(
    size: number,
    readonly read: ReadBytes,
    private readonly pageBytes = 2 ** 16,
  ) {
    this.bytes = new Uint8Array(size);
    this.loaded = new Uint8Array((this.missing = Math.ceil(size / pageBytes)));
  }

  /** Loads the bytes from `from` to `to`, and gives where the last page of them ends. */
  load(from: number, to: number): number {
    const { loaded, bytes, pageBytes } = this;
    const last = Math.min(loaded.length, Math.ceil(to / pageBytes));
    for (let page = Math.max(0, Math.floor(from / pageBytes)); this.missing > 0 && page < last; page++) {
      if (loaded[page]) continue;
      let next = page + 1;
      while (next < last && !loaded[next]) next++;
      this.read(bytes.subarray(page * pageBytes, next * pageBytes), page * pageBytes);
      loaded.fill(1, page, next);
      this.missing -= next - page;
    }
    return last * pageBytes;
  }
}
