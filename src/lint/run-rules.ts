import type { Deck } from "../deck/deck";
import type { Progress } from "../deck/parse-deck";
import { crewOf } from "../model/geometry/plain-mesh";
import { entryOf, groupBy } from "../support/grouping";
import { LostText } from "../syntax/pages";
import type { SourceFile } from "../syntax/source-file";
import { Collector, type FileHandling, type ReportWatcher } from "./collector";
import type { Finding } from "./finding";
import { type BaselineUse, FindingFilter } from "./finding-filter";
import type { Rule, RuleContext } from "./rule";
import { type RuleOptions, type RuleSettings, familyOf, patternsFor, settingOf } from "./settings";
import { SharedFiles } from "./shared-files";
import type { FileSuppressions } from "./suppression/file-suppressions";
import { SUPPRESSION_FAMILY, suppressionsIn } from "./suppression/suppressions";

export interface LintOptions {
  /** Severities and options, as in the configuration file. */
  readonly rules?: RuleSettings;
  /** Rules of your own, which run after the built-in ones. */
  readonly houseRules?: readonly Rule[];
  /** Whether suppression comments are obeyed. They are unless this is false. */
  readonly suppressions?: boolean;
  /** How many findings of one rule and severity are listed; the last of them counts the rest. 100 unless given. */
  readonly maxPerRule?: number;
  /** Makes an error of whatever the solver would drop or change and then run on. */
  readonly strict?: boolean;
  /** Has each finding list all the cards that it is about. */
  readonly members?: boolean;
  /** Has each finding carry its fix, if the rule has one. */
  readonly fixes?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

export interface RunOptions extends LintOptions {
  /** The settings for the findings in a file, in place of `rules`. A later layer overrides an earlier one. */
  readonly layersFor?: (path: string) => readonly RuleSettings[];
  readonly baseline?: BaselineUse;
  readonly shared?: SharedFiles;
  /** @internal */
  readonly onReport?: ReportWatcher;
}

/** Files that have the same settings. */
interface FileGroup {
  readonly layers: readonly RuleSettings[];
  readonly sources: SourceFile[];
}

/** One run of a rule, and its level in each group of files that has these options. */
interface Pass {
  readonly options: RuleOptions;
  readonly levels: Map<FileGroup, FileHandling["level"]>;
}

function check(rule: Rule, context: RuleContext): void {
  try {
    const result = rule.check(context) as Partial<Promise<unknown>> | undefined;
    if (typeof result?.catch !== "function") return;
    void result.catch(() => undefined);
    throw new Error("its check must not be asynchronous");
  } catch (error) {
    if (error instanceof LostText) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`the rule ${rule.id} failed: ${cause}`, { cause: error });
  }
}

class Run {
  readonly collector: Collector;
  private readonly shared: SharedFiles;
  private readonly suppressions: ReadonlyMap<string, FileSuppressions>;
  private readonly groups = new Map<string, FileGroup>();
  /** By the index of the file. */
  private readonly groupOf: readonly FileGroup[];

  constructor(
    private readonly deck: Deck,
    private readonly rules: readonly Rule[],
    private readonly options: RunOptions,
  ) {
    const { store } = deck.contents;
    this.collector = new Collector(deck, { ...options, most: Math.max(1, options.maxPerRule ?? 100) });
    this.shared = options.shared ?? new SharedFiles();
    this.shared.enter(store.files);
    this.suppressions = options.suppressions === false ? new Map() : suppressionsIn(store, this.shared);
    this.groupOf = store.files.map((source) => {
      const layers = options.layersFor?.(source.path) ?? [options.rules ?? {}];
      const group = entryOf(this.groups, JSON.stringify(layers), () => ({ layers, sources: [] }));
      group.sources.push(source);
      return group;
    });
  }

  offerWorkOf(rule: Rule): void {
    if (!rule.ahead) return;
    for (const part of this.deck.parts.filter(crewOf))
      for (const { options } of this.passesOf(rule)) rule.ahead(part, options);
  }

  run(rule: Rule): void {
    const { deck } = this;
    if (rule.dialects?.includes(deck.dialect) === false) return;
    const review = { files: [...this.suppressions.values()], rules: this.rules };
    for (const { options, levels } of this.passesOf(rule)) {
      for (const { sources } of levels.keys()) this.noteRun(rule, sources);
      const handlings: (FileHandling | undefined)[] = [];
      const report = this.collector.reporterFor(
        rule,
        (source) => (handlings[source.index] ??= this.handlingOf(rule, source, levels)),
      );
      for (const part of rule.scope === "deck" ? [deck] : deck.parts)
        check(rule, { deck: part, report, options, review });
    }
  }

  private passesOf(rule: Rule): Iterable<Pass> {
    const passes = new Map<string, Pass>();
    for (const group of this.groups.values()) {
      const { level, options } = settingOf(rule, group.layers);
      if (level !== "off")
        entryOf(passes, Object.values(options).join(), () => ({ options, levels: new Map() })).levels.set(group, level);
    }
    return passes.values();
  }

  /** Only where a rule ran can it be text that a suppression or a baseline's entry is no longer needed. */
  private noteRun({ id }: Rule, sources: readonly SourceFile[]): void {
    const use = this.options.baseline;
    if (!use && this.suppressions.size === 0) return;
    // Many rules keep silent when part of the deck could not be read.
    const isWhole = !this.deck.contents.entries.problems.cardsLost;
    for (const { identity, path } of sources) {
      const suppressions = this.suppressions.get(identity);
      if (!isWhole) suppressions?.used.fill(1);
      if (suppressions) for (const pattern of patternsFor(id)) suppressions.ran.add(pattern);
      if (isWhole && use?.baseline.lists(use.nameOf(path), id)) use.baseline.accountFor(use.nameOf(path), id);
    }
  }

  private handlingOf(rule: Rule, source: SourceFile, levels: Pass["levels"]): FileHandling | undefined {
    const level = levels.get(this.groupOf[source.index]);
    const suppressions = this.suppressions.get(source.identity);
    const explained =
      familyOf(rule.id) === "syntax" ? undefined : this.deck.contents.entries.problems.explained.get(source);
    return (
      level && {
        level,
        filter: new FindingFilter(rule, source, this.shared, suppressions, this.options.baseline, explained),
      }
    );
  }
}

/** Other threads work for these while the rest run, and suppressions are judged after all findings. */
const LATE_FAMILIES = ["mesh", "singularity", "geometry", "quality", SUPPRESSION_FAMILY];

export function runRules(deck: Deck, rules: readonly Rule[], options: RunOptions = {}): Finding[] {
  const run = new Run(deck, rules, options);
  const byLateness = groupBy(rules, ({ id }) => LATE_FAMILIES.find((late) => id.startsWith(`${late}/`)));
  const ordered = [undefined, ...LATE_FAMILIES].flatMap((family) => byLateness.get(family) ?? []);
  options.signal?.throwIfAborted();
  for (const rule of ordered) run.offerWorkOf(rule);
  ordered.forEach((rule, done) => {
    options.signal?.throwIfAborted();
    options.onProgress?.({ stage: "lint", done, total: rules.length });
    run.run(rule);
  });
  return run.collector.findings;
}
