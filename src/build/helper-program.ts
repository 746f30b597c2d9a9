import { type Plugin, build } from "esbuild";
import { knownCardNames } from "../syntax/known-cards";

/** A helper needs the names of the cards, and would take longer to start with their definitions. */
const namesAlone: Plugin = {
  name: "names-alone",
  setup(build) {
    build.onLoad({ filter: /[\\/]known-cards\.ts$/ }, () => ({
      contents: `let known; export const knownCardNames = () => (known ??= new Set(${JSON.stringify([...knownCardNames()])}));`,
    }));
  },
};

/** Gives `src/io/threads/helper-text.ts` the text of its program. */
export async function helperProgram(): Promise<Record<string, string>> {
  const { outputFiles } = await build({
    entryPoints: ["src/io/threads/helper.ts"],
    bundle: true,
    minify: true,
    platform: "node",
    target: "node20",
    plugins: [namesAlone],
    write: false,
  });
  return { HELPER_PROGRAM: JSON.stringify(outputFiles[0].text) };
}
