/**
 * Work that any thread can do. What it gives depends on nothing but its input, and both are plain data, so a result is the
 * same whichever thread gets to it. Large arrays travel without a copy if they are in shared memory.
 */
export interface Job<Input, Output> {
  /** Other threads find it by this, in `src/io/threads/helper.ts`. */
  readonly name: string;
  run(input: Input): Output;
}

/** Other threads, which take the jobs that they are offered in turn. */
export interface Crew {
  /** How many threads may work at once, with the one that asks. */
  readonly size: number;
  /** Gives a function to call once for the result. That does the job itself if no other thread has begun it. */
  offer<Input, Output>(job: Job<Input, Output>, input: Input): () => Output;
}

/** Gives a function for the job's result, which is worked out once: ahead of the first call if there is a crew. */
export function offer<Input, Output>(crew: Crew | undefined, job: Job<Input, Output>, input: Input): () => Output {
  const finish = crew?.offer(job, input) ?? (() => job.run(input));
  let done: { output: Output } | undefined;
  return () => (done ??= { output: finish() }).output;
}

export const memoryOf = (bytes: number, isShared: boolean): ArrayBufferLike =>
  isShared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);

/** Browsers often have no `SharedArrayBuffer` to test against. */
export const isShared = ({ buffer }: ArrayBufferView): boolean => !(buffer instanceof ArrayBuffer);
