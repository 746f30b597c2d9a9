/** Shares groups of decks among threads. Each thread, the first one too, takes the next group that none has taken. */
import { availableParallelism, freemem } from "node:os";
import path from "node:path";
import { Worker, parentPort, workerData } from "node:worker_threads";
import type { SettledAccount } from "../../lint/baseline";
import { type CheckFlags, Checker } from "../check-deck";
import { type DeckOptions, type DeckResult, checkGroup } from "./check-group";
import type { Candidate } from "./choose-decks";

type Group = readonly Candidate[];

interface Job {
  readonly job: "check-groups";
  readonly groups: readonly Group[];
  /** Holds how many of them have been taken. */
  readonly taken: Int32Array;
  readonly flags: CheckFlags;
  readonly options: DeckOptions;
}

interface Answer {
  readonly group: number;
  readonly results: DeckResult[];
  readonly baselines: (readonly [file: string, accounts: SettledAccount[]])[];
}

/** Running the rules at all costs about as much as this many more bytes of a deck do. */
const BYTES_PER_DECK = 200_000;
/**
 * V8 compiles anew for each thread, on other cores, which for some seconds costs as much as the checking. So a thread
 * pays for the first amount of work if it has two cores to itself, and only for the second if it has one.
 */
const [BYTES_WITH_TWO_CORES, BYTES_WITH_ONE_CORE] = [30_000_000, 200_000_000];
const MOST_THREADS = 8;
const MEMORY_PER_THREAD = 2 ** 28;
const MEMORY_PER_BYTE = 8;

const workOf = (group: Group): number =>
  group.reduce((sum, { bytes, isIncluded }) => sum + (isIncluded ? 0 : bytes + BYTES_PER_DECK), 0);

function threadsFor(groups: readonly Group[]): number {
  const work = groups.reduce((sum, group) => sum + workOf(group), 0);
  const largest = groups.flat().reduce((most, { bytes }) => Math.max(most, bytes), 0);
  const memory = Math.min(freemem(), process.constrainedMemory() || Infinity);
  const fitting = memory / (MEMORY_PER_THREAD + MEMORY_PER_BYTE * largest);
  const cores = availableParallelism();
  const paying = Math.max(
    Math.min(cores / 2, work / BYTES_WITH_TWO_CORES),
    Math.min(cores, work / BYTES_WITH_ONE_CORE),
  );
  return Math.floor(Math.min(paying, fitting, MOST_THREADS));
}

function* groupsTaken({ groups, taken }: Job): Generator<number> {
  for (let group; (group = Atomics.add(taken, 0, 1)) < groups.length;) yield group;
}

/** Undefined where Node's permission model forbids threads. A thread that fails only leaves its group unanswered. */
function startThread(job: Job): Worker | undefined {
  try {
    return new Worker(path.join(__dirname, "cli.cjs"), { argv: ["lint"], workerData: job }).on("error", () => {});
  } catch {
    return undefined;
  }
}

/** The results of all the groups, in no order. They do not depend on the number of threads. */
export async function checkGroups(
  checker: Checker,
  given: readonly Group[],
  flags: CheckFlags,
  options: DeckOptions,
): Promise<DeckResult[]> {
  // A house rule may remember one deck when it meets the next.
  const threads = flags.plugin ? 1 : Math.min(given.length, flags.threads ?? threadsFor(given));
  // The largest go first, so that no thread is left alone with one at the end.
  const groups = threads > 1 ? given.toSorted((a, b) => workOf(b) - workOf(a)) : given;
  const results = new Map<number, DeckResult[]>();
  const checkHere = async (group: number) => results.set(group, await checkGroup(checker, groups[group], options));

  if (threads > 1) {
    const job: Job = { job: "check-groups", groups, taken: new Int32Array(new SharedArrayBuffer(4)), flags, options };
    const workers = Array.from({ length: threads - 1 }, () => startThread(job) ?? []).flat();
    const answers: Answer[] = [];
    let [running, wake] = [workers.length, (): void => undefined];
    for (const worker of workers)
      worker.on("message", (answer: Answer) => (answers.push(answer), wake())).on("exit", () => (running--, wake()));
    try {
      for (const group of groupsTaken(job)) await checkHere(group);
      while (running > 0 && results.size + answers.length < groups.length)
        await new Promise<void>((resume) => (wake = resume));
    } finally {
      for (const worker of workers) void worker.terminate();
    }
    for (const answer of answers) {
      results.set(answer.group, answer.results);
      for (const [file, accounts] of answer.baselines) (await checker.baselineAt(file))?.baseline.adopt(accounts);
    }
  }
  for (const group of groups.keys()) if (!results.has(group)) await checkHere(group);
  return [...results.values()].flat();
}

export const isGroupThread = (): boolean => (workerData as Partial<Job> | null)?.job === "check-groups";

/** What every thread but the first runs. It says nothing of a failure: the first thread meets that again, and tells it. */
export async function answerGroups(): Promise<void> {
  const job = workerData as Job;
  try {
    const checker = await Checker.start(job.flags);
    for (const group of groupsTaken(job)) {
      const results = await checkGroup(checker, job.groups[group], job.options);
      const baselines = [...checker.baselines.values()].map(
        ({ file, baseline }) => [file, baseline.handOver()] as const,
      );
      parentPort?.postMessage({ group, results, baselines } satisfies Answer);
    }
  } catch {
    return;
  }
}
