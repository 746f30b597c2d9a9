import { availableParallelism } from "node:os";
import { MessageChannel, Worker, receiveMessageOnPort } from "node:worker_threads";
import type { Crew, Job } from "../../support/jobs";
import { helperText } from "./helper-text";
import { type Answer, type HelperData, type Offer, answerTo, takes } from "./messages";

/** The first thread gathers all results, and cannot keep more busy. */
const MOST_THREADS = 4;
/** A helper that runs out of memory dies without a word. No job takes this long on the largest deck. */
const PATIENCE_MILLISECONDS = 60_000;

interface Helper extends HelperData {
  readonly worker: Worker;
}

interface Task {
  readonly offer: Offer;
  readonly run: () => unknown;
  answer?: Answer;
}

const sharedCell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

/** The threads of one deck. They start with the first offer and leave when idle. Without them, work is only slower. */
export class ThreadCrew implements Crew {
  readonly size: number;
  private readonly answers = sharedCell();
  private readonly helpers: Helper[] = [];
  /** Those with no answer yet, oldest first. */
  private readonly tasks = new Map<number, Task>();
  private offers = 0;
  private isAlone = false;

  constructor(threads = availableParallelism()) {
    this.size = Math.min(MOST_THREADS, threads);
  }

  offer<Input, Output>(job: Job<Input, Output>, input: Input): () => Output {
    const helpers = this.presentHelpers();
    if (helpers.length === 0) return () => job.run(input);
    const offer = { id: this.offers++, job: job.name, input, claim: sharedCell() };
    const task = { offer, run: () => job.run(input) };
    this.tasks.set(offer.id, task);
    for (const { port } of helpers) port.postMessage(offer);
    return () => this.finish(task) as Output;
  }

  private presentHelpers(): Helper[] {
    const present = (): Helper[] => this.helpers.filter(({ hasLeft }) => Atomics.load(hasLeft, 0) === 0);
    for (let missing = this.size - 1 - present().length; missing > 0 && !this.isAlone; missing--) {
      const helper = this.startHelper();
      if (helper) this.helpers.push(helper);
      else this.isAlone = true;
    }
    return this.isAlone ? [] : present();
  }

  private startHelper(): Helper | undefined {
    const program = helperText();
    if (!program) return undefined;
    const { port1, port2 } = new MessageChannel();
    const workerData: HelperData = { port: port2, answers: this.answers, hasLeft: sharedCell() };
    try {
      const worker = new Worker(program, { eval: true, execArgv: [], env: {}, workerData, transferList: [port2] });
      worker.on("error", () => (this.isAlone = true)).unref();
      return { ...workerData, port: port1, worker };
    } catch {
      // Node's permission model can forbid threads.
      return undefined;
    }
  }

  /** While a helper has the task, this thread takes others that are waiting. */
  private finish(task: Task): unknown {
    if (!task.answer && takes(task.offer)) this.runHere(task);
    while (!task.answer) {
      const seen = Atomics.load(this.answers, 0);
      this.collectAnswers();
      const other = task.answer ? undefined : this.takeNext();
      if (other) this.runHere(other);
      else if (!task.answer && Atomics.wait(this.answers, 0, seen, PATIENCE_MILLISECONDS) === "timed-out") {
        this.dismissHelpers();
        this.runHere(task);
      }
    }
    return "output" in task.answer ? task.answer.output : task.run();
  }

  private takeNext(): Task | undefined {
    for (const task of this.tasks.values()) if (takes(task.offer)) return task;
    return undefined;
  }

  private runHere(task: Task): void {
    const { id } = task.offer;
    this.tasks.delete(id);
    task.answer = answerTo(id, task.run);
  }

  private collectAnswers(): void {
    for (const { port } of this.helpers)
      for (let received; (received = receiveMessageOnPort(port));) {
        const answer = received.message as Answer;
        const task = this.tasks.get(answer.id);
        if (task) task.answer = answer;
        this.tasks.delete(answer.id);
      }
  }

  private dismissHelpers(): void {
    this.isAlone = true;
    for (const { worker } of this.helpers) void worker.terminate();
  }
}
