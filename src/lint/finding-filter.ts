import type { SourceFile } from "../syntax/source-file";
import type { Baseline, BaselineAccount } from "./baseline";
import type { Candidate } from "./candidates";
import { Hash } from "./fingerprint";
import type { Occurrences } from "./occurrences";
import type { Rule, Severity } from "./rule";
import type { SharedFiles } from "./shared-files";
import { supersedesFieldRules } from "./superseded";
import type { FileSuppressions } from "./suppression/file-suppressions";
import { suppressorFor } from "./suppression/suppressions";

/** A baseline, and the name by which it knows a file. */
export interface BaselineUse {
  readonly baseline: Baseline;
  readonly nameOf: (path: string) => string;
}

/** Holds back the findings of one rule in one reading of a file that are suppressed, in the baseline or told already. */
export class FindingFilter {
  private readonly suppresses: ((offset: number) => boolean) | undefined;
  private readonly account: BaselineAccount | undefined;
  private readonly earlier: Partial<Record<Severity, Occurrences | false>> = {};
  private readonly reading: number;
  /** What the baseline lists under the rules that this one has superseded. */
  private readonly inherited: ReadonlySet<number> | undefined;

  constructor(
    private readonly rule: Rule,
    source: SourceFile,
    private readonly shared: SharedFiles,
    suppressions: FileSuppressions | undefined,
    use: BaselineUse | undefined,
    /** Where the cards and lines start whose fault another rule names. */
    private readonly explained?: ReadonlySet<number>,
  ) {
    this.suppresses = suppressions && suppressorFor(rule.id, suppressions);
    this.account = use?.baseline.accountFor(use.nameOf(source.path), rule.id);
    // An update lists the finding under its own rule.
    if (use && !use.baseline.takesNew && supersedesFieldRules(rule.id))
      this.inherited = use.baseline.hashesOf(use.nameOf(source.path), "field");
    this.reading = shared.readingOf(source);
  }

  /** `count` is given for a finding that sums up so many cases. */
  passes(candidate: Candidate, severity: Severity, count: number | undefined): boolean {
    if (this.suppresses?.(candidate.offset) || this.isInBaseline(candidate, count)) return false;
    const { inherited } = this;
    if (inherited?.size && candidate.fieldHashes().some((hash) => inherited.has(hash))) return false;
    if (this.explained?.has(candidate.offset)) return false;
    const earlier = (this.earlier[severity] ??=
      this.shared.findingsIn(candidate.source, `${this.rule.id} ${severity}`) ?? false);
    if (earlier) earlier.note(candidate.hash(), this.reading);
    return !earlier || earlier.excess > 0;
  }

  private isInBaseline(candidate: Candidate, count: number | undefined): boolean {
    if (!this.account) return false;
    if (count === undefined) return this.account.hides(candidate.hash(), 1, this.reading, () => candidate.label());
    // A sum points at the first of its cases, which changes as they are mended, so it goes by the kind of card alone.
    const kind = candidate.kind();
    return this.account.hides(
      new Hash().text(kind).value,
      Math.max(1, Math.floor(count) || 1),
      this.reading,
      () => kind,
    );
  }
}
