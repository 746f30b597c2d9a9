import { type Command, Option } from "commander";
import { REPORTERS } from "../../output/reporters";
import { choice, collect, lazily, readsDeck, runsRules, wholeNumber } from "../flags";

export function declareLint(program: Command): void {
  const formats = Object.keys(REPORTERS);
  const command = program
    .command("lint")
    .argument("[paths...]", "files, folders and globs, or - for standard input; the working folder if none is given")
    .description("report what is wrong with decks")
    .addOption(choice("-f, --format <format>", "how to report", formats).default("pretty"))
    .option("-q, --quiet", "report errors only")
    .option("--max-warnings <count>", "exit with status 1 if there are more warnings than this", wholeNumber(-1))
    .option(
      "--max-per-rule <count>",
      "list this many findings of a rule in each deck and count the rest; 0 lists all (default: 10 if pretty, else 100)",
      wholeNumber(0),
    )
    .option("--members", "with --format json, list all the cards that each finding is about")
    .option("--fix", "first make the fixes that keep the meaning, in place")
    .option("--fix-unsafe", "as --fix, and also make those that guess at what was meant")
    .addOption(
      new Option("--diff", "change no file, and print what the fixes would change in place of the findings").conflicts([
        "updateBaseline",
        "pruneBaseline",
      ]),
    )
    .option(
      "--threads <count>",
      "check this many decks at once, each on at most this many threads (default: as the cores and the work allow)",
      wholeNumber(1),
    )
    .option("--exit-zero", "exit with status 0 whatever is found")
    .option("--color", "use colour even when not writing to a terminal")
    .option("--no-color", "use no colour, as when NO_COLOR is set");
  runsRules(readsDeck(command))
    .option("--update-baseline", "write all of today's findings to the baseline")
    .addOption(new Option("--prune-baseline", "drop mended findings from the baseline").conflicts("updateBaseline"))
    .option("--ignore-pattern <pattern>", "report nothing in these files; may be repeated", collect)
    .option("--no-error-on-unmatched-pattern", "do not fail when a folder or glob holds no deck")
    .option("--stdin-filename <file>", "read standard input as if it were this file")
    // What ESLint and Ruff call the same things.
    .addOption(new Option("--stdin").hideHelp())
    .addOption(choice("--output-format <format>", "", formats).hideHelp())
    .addOption(new Option("--output-file <file>").hideHelp())
    .addOption(new Option("--dry-run").implies({ diff: true }).hideHelp())
    .addOption(new Option("--fix-dry-run").implies({ diff: true }).hideHelp())
    .on("option:output-format", (format: string) => command.setOptionValue("format", format))
    .on("option:output-file", (file: string) => command.setOptionValue("output", file))
    .action(lazily(() => import("../commands/lint")));
}
