/** What a helper thread runs. The build puts it in each bundle as text, so that it needs no file of its own. */
import { workerData } from "node:worker_threads";
import { FIND_CROWDED_POINTS } from "../../../validators/mesh/support/near-points";
import { SCREEN_SHELLS } from "../../../validators/mesh/support/shell-facing";
import { FIND_TWINS } from "../../../validators/mesh/support/twin-elements";
import { SURVEY_BLOCKS } from "../../model/geometry/quality/surveyor";
import { GROW_BODIES } from "../../model/supports/body-growth";
import type { Job } from "../../support/jobs";
import { READ_SLICE } from "../../syntax/slices/read-slice";
import { type HelperData, type Offer, answerTo, takes } from "./messages";

const JOBS: readonly Job<never, unknown>[] = [
  READ_SLICE,
  SURVEY_BLOCKS,
  GROW_BODIES,
  FIND_CROWDED_POINTS,
  FIND_TWINS,
  SCREEN_SHELLS,
];

/** An idle thread never collects its garbage, and would keep a deck's arrays alive. */
const IDLE_MILLISECONDS = 1000;

const { port, answers, hasLeft } = workerData as HelperData;

const idle = setTimeout(() => {
  Atomics.store(hasLeft, 0, 1);
  port.close();
}, IDLE_MILLISECONDS);

port.on("message", (offer: Offer) => {
  const job = JOBS.find(({ name }) => name === offer.job);
  if (job && takes(offer)) {
    port.postMessage(answerTo(offer.id, () => job.run(offer.input as never)));
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  }
  idle.refresh();
});
