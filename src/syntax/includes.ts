import { LIMITS } from "./limits";
import type { FileContent, SourceFile } from "./source-file";

/** An INCLUDE statement that needs its file. */
export interface IncludeRequest {
  /** The name as written, with forward slashes. */
  readonly name: string;
  /** Path of the file that holds the statement. */
  readonly from: string;
  /** Path of the main file. */
  readonly main: string;
}

/** Why a file cannot be had. */
export interface LoadFailure {
  readonly failure: string;
  readonly help?: string;
}

export type LoadResult = FileContent | LoadFailure;

/** Refuses includes that would never end. */
export class IncludeGuard {
  private readonly seen = new Set<string>();
  private reincludedBytes = 0;
  /** A limit has been passed, so no further file is worth loading. */
  exhausted = false;

  refusal(source: SourceFile, open: readonly SourceFile[]): string | undefined {
    const again = open.findIndex((file) => file.identity === source.identity);
    if (again >= 0)
      return `the includes form a circle: ${[...open.slice(again), source].map((file) => file.path).join(" -> ")}`;
    if (open.length > LIMITS.includeDepth) return `includes are nested more than ${LIMITS.includeDepth} deep`;
    if (this.seen.has(source.identity)) this.reincludedBytes += source.size;
    this.seen.add(source.identity);
    this.exhausted = source.index >= LIMITS.files || this.reincludedBytes > LIMITS.reincludedBytes;
    if (!this.exhausted) return undefined;
    return source.index >= LIMITS.files
      ? `the deck includes more than ${LIMITS.files} files`
      : `files that are included again add up to more than ${LIMITS.reincludedBytes} bytes`;
  }
}
