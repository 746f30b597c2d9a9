import { readFileSync, rmSync } from "node:fs";
import { type Options, defineConfig } from "tsup";
import { helperProgram } from "./src/build/helper-program";
import { licenceNotices } from "./src/build/licence-notices";
import { OWN_BUNDLES, bundleName } from "./src/cli/start/bundles";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** The geometry kernel is large and under the LGPL, so users install it themselves. */
const KERNEL = ["replicad", "replicad-opencascadejs"];

const HELPER = await helperProgram();

/** The entries share chunks, so that each loads only what it needs and all have one `Deck`. */
export const LIBRARY_BUILD: Options = {
  entry: {
    index: "src/index.ts",
    browser: "src/browser.ts",
    mechanics: "src/mechanics/index.ts",
    results: "src/results-entry.ts",
    mesh: "src/mesh/index.ts",
    model: "src/mesh/model/index.ts",
    transform: "src/transform/index.ts",
    geometry: "src/geometry-entry.ts",
  },
  external: KERNEL,
  format: ["esm", "cjs"],
  splitting: true,
  define: HELPER,
  target: "node20",
};

/** The modules that the command's main bundle loads from files of their own on first use, and their one function. */
const APART: Record<string, string> = {
  mathjs: "createMath",
  "helper-text": "helperText",
  "import-module": "importModule",
  "language-server": "serve",
};

const keptApart: Plugin = {
  name: "kept-apart",
  setup(build) {
    build.onResolve({ filter: new RegExp(`^\\.+/(${Object.keys(APART).join("|")})$`) }, ({ path }) => ({
      path: path.replace(/^\.+\//, ""),
      namespace: "apart",
    }));
    build.onLoad({ filter: /./, namespace: "apart" }, ({ path }) => ({
      contents: `export const ${APART[path]} = (...all) => require(__dirname + "/cli-${path}.cjs").${APART[path]}(...all);`,
    }));
  },
};

/** Commander loads this slow module for a kind of subcommand that bulkdeck does not have. */
const noSubprocesses: Plugin = {
  name: "no-subprocesses",
  setup(build) {
    build.onLoad({ filter: /commander.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("require('node:child_process')", "undefined"),
    }));
  },
};

/** Chevrotain fills a table of 65,536 entries for every lexer, which takes longer than lexing the control sections does. */
const noCharacterTable: Plugin = {
  name: "no-character-table",
  setup(build) {
    build.onLoad({ filter: /chevrotain.lib.src.scan.lexer\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /initCharCodeToOptimizedIndexMap\(\);([^]*): charCodeToOptimizedIdxMap\[charCode\];/,
        "$1: 255 + ~~(charCode / 255);",
      ),
    }));
  },
};

/** Turns each `import()` of the project's own code into a static one. */
function withStaticImports(source: string): string {
  let imports = "";
  const body = source.replace(/\bimport\(("\.[^"]+")\)/g, (_, path: string, at: number) => {
    imports += `\nimport * as imported${at} from ${path};`;
    return `Promise.resolve(imported${at})`;
  });
  return body + imports;
}

/**
 * Leaves the other commands undeclared, so that nothing of theirs is bundled. Nothing is then worth loading late, and a
 * module that loads late has its constants in variables, which V8 cannot fold into the loops.
 */
const onlyCommand = (command: string): Plugin => ({
  name: "only-command",
  setup(build) {
    const others = new RegExp(`^(import { | +)declare(?!${command}\\b)\\w+( } from .*|\\(program\\));$`, "gim");
    build.onLoad({ filter: /[\\/]src[\\/](cli|io|output)[\\/].*\.ts$/ }, ({ path }) => ({
      contents: withStaticImports(readFileSync(path, "utf8").replace(others, "")),
      loader: "ts",
    }));
    // Only `explain` shows a rule's examples. The minifier drops what follows `undefined &&`.
    build.onLoad({ filter: /[\\/]validators[\\/][\w-]+[\\/][\w-]+\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^ {2}examples: /m, "$&undefined && "),
      loader: "ts",
    }));
  },
});

/** esbuild leaves regular expressions as they are, and one wide character doubles the size of the source in memory. */
const inAscii = (code: string): string =>
  code.replace(/[\u0080-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, "0")}`);

const COMMAND = { format: "cjs", splitting: false, target: "node20", minify: true } as const;

/** Each `import()` in it becomes a `require` that runs just as late. */
const BUNDLE: Options = {
  ...COMMAND,
  external: KERNEL,
  esbuildPlugins: [keptApart, noSubprocesses],
  esbuildOptions: (options) => void (options.supported = { ...options.supported, "dynamic-import": false }),
};

/** One function, for `runBundle`. */
const bundleOf = (command: string, ...plugins: Plugin[]): Options => ({
  ...BUNDLE,
  entry: { [bundleName(command)]: "src/cli/main.ts" },
  banner: { js: "(function (require, __dirname) {" },
  footer: { js: "})" },
  esbuildPlugins: [keptApart, noSubprocesses, noCharacterTable, ...plugins],
  plugins: [{ name: "ascii", renderChunk: (code) => ({ code: inAscii(code) }) }],
});

/** No bytecode is shipped: V8 accepts that of another build of Node, and then crashes. */
export const CLI_BUILDS: Options[] = [
  {
    ...COMMAND,
    define: HELPER,
    entry: {
      "cli-helper-text": "src/io/threads/helper-text.ts",
      cli: "src/cli/launch.ts",
      "cli-mathjs": "src/support/mathjs.ts",
      "cli-import-module": "src/cli/import-module.ts",
    },
  },
  bundleOf("main"),
  ...OWN_BUNDLES.map((command) => bundleOf(command, onlyCommand(command))),
  { ...BUNDLE, entry: { "cli-language-server": "src/cli/language-server.ts" } },
];

/** The script and style sheet that `bulkdeck report` copies into each page, with the licence of three.js. */
export const VIEWER_BUILD: Options = {
  entry: { viewer: "src/output/report/viewer/main.ts" },
  format: "iife",
  platform: "browser",
  target: "es2022",
  minify: true,
  outExtension: () => ({ js: ".js" }),
  banner: { js: `/*! Includes three.js.\n${readFileSync("node_modules/three/LICENSE", "utf8")}*/` },
};

// Every dependency is bundled: loading Chevrotain and mathjs file by file would take longer than linting most decks.
export default defineConfig(() => {
  // The builds run side by side, so none of them can be the one that cleans.
  rmSync("dist", { recursive: true, force: true });
  const notices = licenceNotices("dist/THIRD-PARTY-NOTICES.txt");
  const builds = [LIBRARY_BUILD, ...CLI_BUILDS, VIEWER_BUILD];
  return builds.map((build) => ({ ...build, esbuildPlugins: [...(build.esbuildPlugins ?? []), notices] }));
});
