// npm run bench -- [SUITE...] [--cards N] [--runs N] [--only IRREGULARITY] [--keep FOLDER] [--node BINARY]... [--decks FOLDER]
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { bin } from "../../package.json";
import { table } from "../../src/output/terminal-text";
import { entryOf } from "../../src/support/grouping";
import type { Format } from "./deck-file";
import { FULL_SIZE, IRREGULARITIES, type Irregularity, writeDeck } from "./decks";
import { MECHANISM_DECKS } from "./linkages";
import { editorFigures } from "./editor";
import { type Figures, isInstalled, measure, versionOf } from "./measure";
import { meshQualityRows, meshTimeRows } from "./meshing";
import { writeOp2 } from "./op2-file";

const text = { type: "string" } as const;
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { cards: text, runs: text, only: text, keep: text, decks: text, node: { ...text, multiple: true } },
});
const [size, runs] = [Number(flags.cards ?? FULL_SIZE), Number(flags.runs ?? 5)];
const folder = flags.keep ?? mkdtempSync(path.join(os.tmpdir(), "bulkdeck-bench-"));

const written = new Map<string, number>();

function deck(cards: number, format: Format = "small", kind?: Irregularity) {
  const name = `${kind ?? format}-${cards}.bdf`;
  const file = path.join(folder, name);
  const count = entryOf(written, name, () => writeDeck(file, cards, format, kind));
  const files = readdirSync(folder).filter((each) => each.startsWith(name));
  return { file, count, bytes: files.reduce((sum, each) => sum + statSync(path.join(folder, each)).size, 0) };
}

const bulkdeck = (...words: string[]) => ({ program: process.execPath, arguments: [bin.bulkdeck, ...words] });
const megabytes = (bytes: number) => (Number.isNaN(bytes) ? "-" : `${Math.round(bytes / 1e6)} MB`);
const times = (ratio: number) => (Number.isNaN(ratio) ? "-" : `${ratio.toFixed(2)}x`);
const cells = ({ seconds, peakBytes }: Figures) => [`${seconds.toFixed(seconds < 1 ? 3 : 2)} s`, megabytes(peakBytes)];
const show = (title: string, rows: string[][]) => console.log(["", title, ...table(rows, 1)].join("\n"));
const showFigures = (title: string, figures: Record<string, Figures>) =>
  show(title, Object.entries(figures).map(([name, each]) => [name, ...cells(each)])); // prettier-ignore
const verdict = (ratio: number, most: number) => [times(ratio), `target ${most}x`, ratio > most ? "MISSED" : ""];
const gmshReading = (file: string) =>
  isInstalled("gmsh") && { gmsh: { program: "gmsh", arguments: [file, "-parse_and_exit"] } };

/** The first runs of a command fill its compile cache. */
function warmUp(program = process.execPath) {
  const { file } = deck(1000);
  for (const command of ["lint", "json", "summary"]) measure({ command: { ...bulkdeck(command, file), program } }, 3);
}

/** Two hundred decks of 100 to 50,000 cards, most of them small. */
function folderOfDecks() {
  const decks = path.join(folder, "many");
  mkdirSync(decks, { recursive: true });
  for (let at = 0; at < 200; at++) writeDeck(path.join(decks, `${at}.bdf`), 100 * 500 ** (at / 199));
  return decks;
}

const PLAIN_READ = `const [file, piece] = [fs.openSync(process.argv[1]), Buffer.alloc(2 ** 20)]; while (fs.readSync(file, piece));`;

const SUITES = {
  main() {
    const [small, large, free, tenth] = [deck(size), deck(size, "large"), deck(size, "free"), deck(size / 10)];
    const got = measure(
      {
        ...gmshReading(small.file),
        lint: bulkdeck("lint", small.file),
        "lint, --threads 1": bulkdeck("lint", small.file, "--threads", "1"),
        "lint, large field": bulkdeck("lint", large.file),
        "lint, free field": bulkdeck("lint", free.file),
        "lint, a tenth of the cards": bulkdeck("lint", tenth.file),
        json: bulkdeck("json", small.file, "-o", path.join(folder, "out.json")),
        summary: bulkdeck("summary", small.file),
      },
      runs,
    );
    showFigures(`${small.count} cards: ${[small, large, free].map(({ bytes }) => megabytes(bytes)).join(", ")}`, got);
    const { lint, "lint, a tenth of the cards": few } = got;
    const perByte = (name: string, { bytes }) => got[name].seconds / bytes / (lint.seconds / small.bytes);
    const ratios: [string, number, number][] = [
      ["lint over Gmsh's read", lint.seconds / got.gmsh?.seconds, 0.65],
      ["large over small field, per byte", perByte("lint, large field", large), 1.25],
      ["free over small field, per byte", perByte("lint, free field", free), 1.25],
      ["json over Gmsh's read", got.json.seconds / got.gmsh?.seconds, 1.2],
      ["summary over lint", got.summary.seconds / lint.seconds, 1.5],
      ["peak memory over the deck's size", lint.peakBytes / small.bytes, 3],
      ["ten times the cards, time", lint.seconds / few.seconds, 11],
      ["ten times the cards, memory", lint.peakBytes / few.peakBytes, 11],
    ];
    show("Ratios", ratios.map(([name, ratio, most]) => [name, ...verdict(ratio, most)])); // prettier-ignore
  },

  edits() {
    const { file, count } = deck(size);
    const [out, other] = [path.join(folder, "out.bdf"), deck(size / 10).file];
    const edit = (operation: string, ...flags: string[]) => bulkdeck("edit", operation, file, ...flags, "-o", out);
    const got = measure(
      {
        lint: bulkdeck("lint", file),
        "renumber by an offset": edit("renumber", "--offset", "1000"),
        "renumber by ranges": edit("renumber", "--range", "5000"),
        "merge with a tenth": edit("merge", other),
        "extract the shells": edit("extract", "--elements", "CQUAD4"),
        equivalence: edit("equivalence"),
        prune: edit("prune"),
        mirror: edit("mirror", "--plane", "x"),
        "mirror and double": edit("mirror", "--plane", "x=-10", "--double"),
        units: edit("units", "--from", "mm,t,s", "--to", "m,kg,s"),
        diff: bulkdeck("diff", file, file),
        export: bulkdeck("export", file, "-o", path.join(folder, "out.vtu")),
      },
      runs,
    );
    const rows = Object.entries(got).map(([name, figures]) => {
      const ratio = figures.seconds / got.lint.seconds;
      return [name, ...cells(figures), times(ratio), ratio > 5 ? "MISSED" : ""];
    });
    show(`Edits of ${count} cards, over a lint; target 5x`, rows);
  },

  start() {
    const lint = bulkdeck("lint", deck(1000).file);
    const rows = (flags.node ?? [process.execPath]).map((program) => {
      warmUp(program);
      const { node, cached, uncached } = measure(
        {
          node: { program, arguments: ["-e", "0"] },
          cached: { ...lint, program },
          uncached: { ...lint, program, env: { NODE_DISABLE_COMPILE_CACHE: "1" } },
        },
        4 * runs + 1,
      );
      const seconds = [node, uncached].map((each) => cells(each)[0]);
      return [versionOf(program), ...seconds, ...cells(cached), ...verdict(cached.seconds / node.seconds, 3)];
    });
    show("1,000 cards", [["", "node -e 0", "lint, no cache", "lint", "peak", "", "", ""], ...rows]);
  },

  irregular() {
    const kinds = Object.keys(IRREGULARITIES).filter((kind) => kind === (flags.only ?? kind)) as Irregularity[];
    const gmsh = gmshReading(deck(size).file);
    const rows = kinds.map((kind) => {
      const [full, tenth] = [deck(size, "small", kind), deck(size / 10, "small", kind)];
      const lint = ({ file }) => ({ ...bulkdeck("lint", file), status: kind === "faults" ? 1 : 0 });
      const got = measure({ ...gmsh, full: lint(full), tenth: lint(tenth) }, runs);
      const growth = times(got.full.seconds / got.tenth.seconds);
      const overGmsh = verdict(got.full.seconds / got.gmsh?.seconds, kind === "faults" ? 1.5 : 1);
      return [IRREGULARITIES[kind], String(full.count), megabytes(full.bytes), ...cells(got.full), growth, ...overGmsh];
    });
    show("Irregular decks", [["", "cards", "size", "lint", "peak", "over a tenth", "over Gmsh", "", ""], ...rows]);
  },

  folder() {
    if (!isInstalled("taskset")) return console.log("taskset is not installed, so no run can be held to one core.");
    const words = [process.execPath, bin.bulkdeck, "lint", flags.decks ?? folderOfDecks(), "--exit-zero"];
    const on = (cores: string, ...more: string[]) => ({
      program: "taskset",
      arguments: ["-c", cores, ...words, ...more],
    });
    const got = measure(
      {
        one: on("0"),
        two: on("0,1"),
        "two, --threads 1": on("0,1", "--threads", "1"),
        "two, --threads 2": on("0,1", "--threads", "2"),
      },
      runs,
    );
    showFigures(`A folder, by cores: ${times(got.one.seconds / got.two.seconds)} as fast on two, target 1.7x`, got);
  },

  results() {
    const file = path.join(folder, "forces.op2");
    writeOp2(file, 500 * size);
    const read = { program: process.execPath, arguments: ["-e", PLAIN_READ, file] };
    const got = measure({ read, results: bulkdeck("results", file, "--rows", "1") }, runs);
    showFigures(
      `An OP2 file of ${megabytes(statSync(file).size)}: ${verdict(got.results.seconds / got.read.seconds, 5).join(" ")}`,
      got,
    );
  },

  mechanisms() {
    const rows = Object.entries(MECHANISM_DECKS).map(([name, { write, target }]) => {
      const file = path.join(folder, "mechanisms.bdf");
      const count = write(file, size);
      const without = bulkdeck("lint", file, "--rule", "singularity/*=off");
      const got = measure({ all: bulkdeck("lint", file), without }, runs);
      const ratio = got.all.seconds / got.without.seconds;
      return [name, String(count), ...cells(got.all), times(ratio), times(target), ratio > target ? "MISSED" : ""];
    });
    show("The search for mechanisms", [["", "cards", "lint", "peak", "over lint without it", "target", ""], ...rows]);
  },

  async editor() {
    show("The language server", await editorFigures(bin.bulkdeck, deck, size, runs));
  },

  async meshing() {
    if (!isInstalled("gmsh")) return console.log("Gmsh is not installed, so the mesher is not compared with it.");
    show("Mesh quality", await meshQualityRows(folder));
    show("Meshing time", meshTimeRows(bin.bulkdeck, folder, runs));
  },

  huge() {
    const { file, count, bytes } = deck(20 * size);
    showFigures(`${count} cards in ${megabytes(bytes)}`, measure({ lint: bulkdeck("lint", file) }, 1));
  },
};

const chosen = positionals.length > 0 ? positionals : Object.keys(SUITES).filter((name) => name !== "huge");
try {
  const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`no suite is called ${unknown}; there are ${Object.keys(SUITES).join(", ")}`);
  mkdirSync(folder, { recursive: true });
  console.log(`Node ${process.version}, ${os.cpus().length} x ${os.cpus()[0].model}`);
  process.env.XDG_CACHE_HOME = path.resolve(folder);
  warmUp();
  for (const name of chosen) await SUITES[name]();
} finally {
  if (!flags.keep) rmSync(folder, { recursive: true, force: true });
}
