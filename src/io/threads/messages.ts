/** What the first thread and its helpers tell each other. */
import type { MessagePort } from "node:worker_threads";

/** Every helper gets each offer. */
export interface Offer {
  readonly id: number;
  readonly job: string;
  readonly input: unknown;
  /** The thread that turns this from 0 to 1 does the job. */
  readonly claim: Int32Array;
}

export type Answer = { readonly id: number } & ({ readonly output: unknown } | { readonly failed: true });

export interface HelperData {
  readonly port: MessagePort;
  /** Counts the answers of all helpers, so that the first thread can sleep until there is another. */
  readonly answers: Int32Array;
  /** Set by the helper once it takes no more jobs. */
  readonly hasLeft: Int32Array;
}

export const takes = ({ claim }: Offer): boolean => Atomics.exchange(claim, 0, 1) === 0;

/** Whoever asks for the result of a job that failed runs it again, and so meets the error where it can be told. */
export function answerTo(id: number, run: () => unknown): Answer {
  try {
    return { id, output: run() };
  } catch {
    return { id, failed: true };
  }
}
