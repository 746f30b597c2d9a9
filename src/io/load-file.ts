import {
  type Stats,
  closeSync,
  constants,
  fstatSync,
  openSync,
  promises as fs,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import type { LoadFailure, LoadResult } from "../syntax/includes";
import { LIMITS } from "../syntax/limits";
import { LostText, Pages, type ReadBytes } from "../syntax/pages";
import { noteRead } from "./current-run";

/** From this size on, a file is left in pages, or else loaded on one of Node's own threads. */
const LEAST_LARGE_BYTES = 2 ** 22;
/** One read takes at most 2 GB. */
const MOST_READ_BYTES = 2 ** 30;

const CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would pass the limit on its size",
  EROFS: "the file system is read-only",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a circle",
  ENAMETOOLONG: "the name is too long",
  ERR_INVALID_ARG_VALUE: "the name is not a path",
  Z_BUF_ERROR: "the gzip data is cut short",
  Z_DATA_ERROR: "the gzip data is damaged",
  ERR_BUFFER_TOO_LARGE: "it decompresses to more than any deck of its size would",
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? "";

/** A file-system error in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
}

/** Changes whenever the file is written. */
export const stampOf = ({ size, mtimeMs, ino }: Stats): string => `${size} ${mtimeMs} ${ino}`;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Undoes gzip, which is told by its first bytes and not by the name. */
export async function unpack(path: string, bytes: Uint8Array, identity?: string): Promise<LoadResult> {
  if (!isGzip(bytes)) return { path, identity, content: bytes };
  const { gunzipSync } = await import("node:zlib");
  const most = Math.min(LIMITS.fileBytes, Math.max(LIMITS.gzipFloorBytes, LIMITS.gzipRatio * bytes.length));
  try {
    const content = gunzipSync(bytes, { maxOutputLength: most, chunkSize: 2 ** 20 });
    return { path, identity, gzip: true, packed: bytes, content };
  } catch (error) {
    return { failure: causeOf(error) };
  }
}

export interface LoadOptions {
  /**
   * Leaves a large file on disk, and loads its pages as they are asked for. That throws if the file has changed, so it suits
   * only a deck that is dropped as soon as it is checked.
   */
  readonly inPages?: boolean;
}

/** Throws the file system's error if the path cannot be opened. */
export async function loadFile(path: string, { inPages }: LoadOptions = {}): Promise<LoadResult> {
  // Opening a pipe or device can block or have effects, so its kind is checked first.
  const stats = statSync(path);
  if (!stats.isFile()) return irregular(stats.isDirectory());
  if (stats.size > LIMITS.fileBytes) return { failure: "it is larger than 4 GiB", help: "split it with INCLUDE" };
  const identity = realpathSync.native(path);
  const disk = { stamp: stampOf(stats), folder: process.cwd() };
  noteRead(identity, disk.stamp);
  const isLarge = stats.size >= LEAST_LARGE_BYTES;
  if (isLarge && inPages && !isGzip(readAt(path, new Uint8Array(2), 0))) {
    const pages = new Pages(stats.size, readerOf(path, identity, disk.stamp));
    return { path, identity, content: pages.bytes, pages, disk };
  }
  const content = new Uint8Array(stats.size);
  const loaded = await unpack(path, isLarge ? await readLarge(path, content) : readAt(path, content, 0), identity);
  return "failure" in loaded ? loaded : { ...loaded, disk };
}

/** Gives the bytes that came, or none if a stamp is given and the file no longer has it. */
function readAt(path: string, into: Uint8Array, position: number, stamp?: string): Uint8Array {
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    let filled = 0;
    for (let read = 1; read > 0 && filled < into.length; filled += read)
      read = readSync(descriptor, into, filled, Math.min(MOST_READ_BYTES, into.length - filled), position + filled);
    return into.subarray(0, stamp === undefined || stamp === stampOf(fstatSync(descriptor)) ? filled : 0);
  } finally {
    closeSync(descriptor);
  }
}

/** Opens the file for each read, so that no descriptor needs closing when the deck is dropped. */
function readerOf(path: string, identity: string, stamp: string): ReadBytes {
  return (into, position) => {
    try {
      if (readAt(identity, into, position, stamp).length < into.length)
        throw new Error("it changed while it was checked");
    } catch (error) {
      throw new LostText(`cannot read ${path}: ${causeOf(error)}`, { cause: error });
    }
  };
}

async function readLarge(path: string, into: Uint8Array): Promise<Uint8Array> {
  const handle = await fs.open(path, constants.O_RDONLY);
  try {
    let filled = 0;
    for (let read = 1; read > 0 && filled < into.length; filled += read)
      ({ bytesRead: read } = await handle.read(into, filled, Math.min(MOST_READ_BYTES, into.length - filled), filled));
    if (filled < into.length) throw new Error("it shrank while it was read");
    return into;
  } finally {
    await handle.close();
  }
}

const irregular = (isFolder: boolean): LoadFailure => ({
  failure: isFolder ? "it is a folder" : "it is not a regular file",
});
