import { appendFileSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { formatDeck, lint, parseDeck, readDeck } from "../../src";
import { readFromDisk } from "../../src/io/read-deck";
import { ThreadCrew } from "../../src/io/threads/thread-crew";
import { SURVEY_BLOCKS } from "../../src/model/geometry/quality/surveyor";
import { GROW_BODIES } from "../../src/model/supports/body-growth";
import { READ_SLICE } from "../../src/syntax/slices/read-slice";
import { FIND_CROWDED_POINTS } from "../../validators/mesh/support/near-points";
import { SCREEN_SHELLS } from "../../validators/mesh/support/shell-facing";
import { FIND_TWINS } from "../../validators/mesh/support/twin-elements";
import { folderWith, runCli } from "../support/cli";

const COUNT = 40_000;

/** A clamped strip of unit squares with one fault for each job, padded to the size that is given threads. */
function strip() {
  const lines = ["SOL 101", "CEND", "SPC = 1", "LOAD = 1", "BEGIN BULK", "PSHELL,1,1,1.,1", "MAT1,1,1.,,.3"];
  for (let at = 0; at <= COUNT; at++) {
    const x = at > COUNT - 100 ? at + 499 : at;
    lines.push(`GRID,${2 * at + 1},,${x}.,0.`, `GRID,${2 * at + 2},,${x}.,1.`);
    const [a, b, c, d] = [2 * at - 1, 2 * at + 1, 2 * at + 2, 2 * at];
    const grids = { 10: [a, c, b, d], 20_000: [d, c, b, a] }[at] ?? [a, b, c, d];
    if (at > 0) lines.push(`CQUAD4,${at},1,${grids}`.padEnd(400));
    if (at === 30_000) lines.push(`CQUAD4,90000,1,${grids}`, "FOO,Flügelspannweite_innen");
  }
  lines.push("GRID,90001,,500.,0.", "GRID,90002,,500.,-1.", "GRID,90003,,501.,-1.", "CTRIA3,90001,1,90001,90002,90003");
  return `${[...lines, "SPC1,1,123456,1,2", "FORCE,1,100,,1.,0.,0.,1.", "ENDDATA"].join("\n")}\n`;
}

const TEXT = strip();
const written = (deck) => formatDeck(deck, { onWarning: () => undefined });
const onDisk = () => path.join(folderWith({ "a.bdf": TEXT }), "a.bdf");

const EXPECTED = [
  { rule: "geometry/bow-tie", message: expect.stringContaining("CQUAD4 10 ") },
  { rule: "mesh/flipped-shell", message: expect.stringContaining("CQUAD4 20000 ") },
  { rule: "mesh/duplicate-element", message: expect.stringContaining("CQUAD4 90000 ") },
  { rule: "quality/aspect-ratio", message: expect.stringContaining("CQUAD4 39901 ") },
  { rule: "mesh/coincident-grids", message: expect.stringContaining("1001 and 90001") },
].map((finding) => expect.objectContaining(finding));

describe("a large deck", () => {
  test("has the same findings on any number of threads", () => {
    const cwd = path.dirname(onDisk());
    const [one, ...others] = ["1", "2", "4"].map((threads) =>
      runCli(["lint", "a.bdf", "-f", "json", "--threads", threads], { cwd }),
    );
    expect(JSON.parse(one.stdout).diagnostics).toEqual(expect.arrayContaining(EXPECTED));
    expect(others).toEqual([one, one]);
  });

  test("has the same findings and cards when a helper does every job", async () => {
    // A job's result is asked for only once a helper has answered, so this thread never takes one.
    const { offer } = ThreadCrew.prototype;
    const offered = new Set();
    const spy = vi.spyOn(ThreadCrew.prototype, "offer").mockImplementation(function (job, input) {
      offered.add(job.name);
      const run = () => expect.unreachable(`${job.name} ran on the first thread`);
      const answered = Atomics.load(this.answers, 0);
      const result = offer.call(this, { name: job.name, run }, input);
      Atomics.wait(this.answers, 0, answered, 60_000);
      return result;
    });
    try {
      const file = onDisk();
      const [deck, plain] = [await readFromDisk(file, { threads: 2 }), parseDeck(Buffer.from(TEXT), { file })];
      expect(lint(deck)).toEqual(lint(plain));
      expect(written(deck) === written(plain)).toBe(true);
      expect([...deck.untypedCards("FOO")]).toMatchObject([{ fields: ["Flügelspannweite_innen"] }]);
      const jobs = [READ_SLICE, SURVEY_BLOCKS, GROW_BODIES, FIND_CROWDED_POINTS, FIND_TWINS, SCREEN_SHELLS];
      expect(offered).toEqual(new Set(jobs.map(({ name }) => name)));
    } finally {
      spy.mockRestore();
    }
  });

  test("that readDeck gave no longer needs its file", async () => {
    const file = onDisk();
    const deck = await readDeck(file);
    rmSync(file);
    expect(lint(deck)).toEqual(expect.arrayContaining(EXPECTED));
  });

  test("in pages is written whole", async () => {
    expect(written(await readFromDisk(onDisk(), { inPages: true })) === written(parseDeck(TEXT))).toBe(true);
  });

  test.each([
    ["changes", (file) => appendFileSync(file, "$\n"), "it changed while it was checked"],
    ["is removed", rmSync, "no such file"],
  ])("in pages says so if its file %s", async (_, spoil, cause) => {
    const file = onDisk();
    const deck = await readFromDisk(file, { inPages: true });
    spoil(file);
    expect(() => lint(deck)).toThrow(new RegExp(`^cannot read .*a\\.bdf: ${cause}$`));
  });

  test("that changes under the command does not stop the other decks", () => {
    const rule = `{ id: "house/touch", severity: "info", summary: "Touches the file.", check({ deck, report }) {
      if (deck.files[0] !== "a.bdf") return;
      appendFileSync("a.bdf", "$");
      report(deck.get("GRID", 12345), "id", "here");
    } }`;
    const plugin = `import { appendFileSync } from "node:fs";\nexport default [${rule}];`;
    const cwd = folderWith({ "a.bdf": TEXT, "b.bdf": "GRID,1\nGRID,1,,2.\n", "touch.mjs": plugin });
    const { status, stdout, stderr } = runCli(["lint", "a.bdf", "b.bdf", "--plugin", "./touch.mjs"], { cwd });
    expect(stderr).toBe("bulkdeck: cannot read a.bdf: it changed while it was checked\n");
    expect([status, stdout]).toEqual([2, expect.stringContaining("b.bdf:2")]);
  });
});

describe("a crew", () => {
  test("does a job itself that no helper knows", () => {
    expect(new ThreadCrew(2).offer({ name: "square", run: (x) => x * x }, 7)()).toBe(49);
  });

  test("throws the error of a job that failed on a helper", () => {
    const crew = new ThreadCrew(2);
    const result = crew.offer(FIND_TWINS, {});
    expect(Atomics.wait(crew.answers, 0, 0, 60_000)).not.toBe("timed-out");
    expect(result).toThrow(TypeError);
  });

  test("keeps the answer of a helper that has left, and starts another for the next job", async () => {
    const crew = new ThreadCrew(2);
    const job = { ...FIND_CROWDED_POINTS, run: () => expect.unreachable("it ran on the first thread") };
    const search = { xyz: Float64Array.of(0, 0, 0, 9, 9, 9, 0, 0, 0), origin: [0, 0, 0], tolerance: 1e-3 };
    const first = crew.offer(job, search);
    await vi.waitFor(() => expect(crew.helpers[0].worker.threadId).toBe(-1), { timeout: 60_000 });
    const second = crew.offer(job, search);
    Atomics.wait(crew.answers, 0, 1, 60_000);
    expect([first(), second()]).toEqual([Uint32Array.of(0, 2), Uint32Array.of(0, 2)]);
  });
});
