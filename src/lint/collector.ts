import { named } from "../deck/card-label";
import type { Deck } from "../deck/deck";
import { componentOfCard } from "../model/ids/hypermesh-groups";
import { counted } from "../support/phrases";
import type { SourceFile, SourcePlace } from "../syntax/source-file";
import { Candidate } from "./candidates";
import { type Finding, type FindingMember, locationOf } from "./finding";
import type { FindingFilter } from "./finding-filter";
import { hexOf } from "./fingerprint";
import { type PlacedFix, placedFixes } from "./fixes/byte-edits";
import { JoinedFix } from "./fixes/text-edits";
import type { Report, ReportDetails, Rule, Severity, Subject } from "./rule";
import type { ResolvedSetting } from "./settings";
import { placeOf, targetOf } from "./subjects";
import { verdictsOf } from "./verdicts";

/** A finding while others with its cause may still join it. */
interface Draft {
  readonly finding: Finding;
  readonly place: SourcePlace;
  readonly members: Subject[];
  /** How many reports have joined the first. */
  joined: number;
  count: number;
  omitted?: number;
  fix?: JoinedFix;
}

interface Tally {
  kept: number;
  omitted: number;
  last?: Draft;
  /** Null for a cause whose finding is only counted. */
  readonly byCause: Map<string | number, Draft | null>;
}

/** How the findings of one rule in one file are treated. */
export interface FileHandling {
  readonly level: Exclude<ResolvedSetting["level"], "off">;
  readonly filter: FindingFilter;
}

/** Hears of each report that is not suppressed, also of those that are joined or only counted. */
export type ReportWatcher = (rule: string, severity: Severity, count: number, fixes: Iterable<PlacedFix>) => void;

export interface CollectorOptions {
  /** Beyond so many findings of one rule and severity, they are only counted. */
  readonly most: number;
  readonly strict?: boolean;
  readonly members?: boolean;
  readonly fixes?: boolean;
  readonly onReport?: ReportWatcher;
}

type FindingText = ReportDetails & { readonly message: string };

/** Gathers what rules report. Reports with one cause are joined only after each has passed the filter by itself. */
export class Collector {
  private readonly drafts: Draft[] = [];
  private readonly tallies = new Map<Rule, Partial<Record<Severity, Tally>>>();

  constructor(
    private readonly deck: Deck,
    private readonly options: CollectorOptions,
  ) {}

  /** Findings in a file that has no handling are dropped. */
  reporterFor(rule: Rule, handlingOf: (source: SourceFile) => FileHandling | undefined): Report {
    const tallies = this.tallies.get(rule) ?? {};
    this.tallies.set(rule, tallies);
    const verdicts = verdictsOf(rule, this.deck.dialect, this.options.strict);
    return (at, field, message, details) => {
      if (typeof message !== "string" && typeof message !== "function")
        throw new TypeError("report takes a card, a field or undefined, and a message");
      const omitted = details?.omitted ?? 0;
      const target = targetOf(this.deck, at);
      const candidate = new Candidate(this.deck, target, field);
      const handling = handlingOf(candidate.source);
      if (!handling) return;
      const severity = handling.level === "on" ? verdicts.severityOf(details) : handling.level;
      if (severity !== "error" && severity !== "warning" && severity !== "info")
        throw new TypeError("a finding's severity is error, warning or info");
      const count = details?.count ?? (omitted > 0 ? 1 + omitted : undefined);
      if (!handling.filter.passes(candidate, severity, count)) return;
      this.options.onReport?.(rule.id, severity, count ?? 1, placedFixes(this.deck, details?.fix));
      const tally: Tally = (tallies[severity] ??= { kept: 0, omitted: 0, byCause: new Map() });
      tally.omitted += omitted;
      const cause = details?.cause;
      let draft = cause === undefined ? undefined : tally.byCause.get(cause);
      if (draft) draft.joined++;
      else if (draft === null) return;
      else if (tally.kept >= this.options.most) tally.omitted++;
      else {
        const text = typeof message === "string" ? { ...details, message } : { ...details, ...message() };
        const place = placeOf(this.deck, at, field);
        const outcome = verdicts.outcomeOf(details);
        const component = typeof target === "number" ? componentOfCard(this.deck, target) : undefined;
        const extras = { ...(component && { component }), ...(outcome && { outcome }) };
        const head = { rule: rule.id, severity, ...this.describe(place, text), ...extras };
        draft = { finding: { ...head, fingerprint: hexOf(candidate.hash()) }, place, members: [], joined: 0, count: 0 };
        tally.kept++;
        this.drafts.push((tally.last = draft));
      }
      if (cause !== undefined && !draft?.joined) tally.byCause.set(cause, draft ?? null);
      if (!draft) return;
      draft.count += details?.count ?? 1;
      if (this.options.fixes && details?.fix) (draft.fix ??= new JoinedFix()).add(placedFixes(this.deck, details.fix));
      if (this.options.members) for (const member of details?.members?.() ?? [at]) draft.members.push(member);
    };
  }

  /** In the order of the files and their lines. */
  get findings(): Finding[] {
    for (const { omitted, last } of [...this.tallies.values()].flatMap((bySeverity) => Object.values(bySeverity)))
      if (last) last.omitted = omitted;
    return this.drafts
      .toSorted(
        ({ place: a }, { place: b }) => a.source.index - b.source.index || a.line - b.line || a.column - b.column,
      )
      .map((draft) => ({ ...draft, fix: draft.fix?.joined }))
      .map(({ finding, joined, count, omitted, members, fix }) => ({
        ...finding,
        ...(joined > 0 && { message: `${finding.message} (and ${counted(joined, "more", "more")} like it)` }),
        ...(count > 1 && { count }),
        ...(this.options.members && { members: members.map((member) => this.memberOf(member)) }),
        ...(fix && { fix }),
        ...(omitted && { omitted }),
      }));
  }

  private memberOf(subject: Subject): FindingMember {
    const target = targetOf(this.deck, subject);
    const { source, line } = placeOf(this.deck, subject);
    return {
      file: source.path,
      line,
      ...(typeof target === "number" && { name: named(this.deck, target), index: target }),
    };
  }

  private describe(place: SourcePlace, text: FindingText): Omit<Finding, "rule" | "severity" | "fingerprint"> {
    const { message, label, help } = text;
    const related = (text.related ?? []).map((other) => ({
      ...locationOf(placeOf(this.deck, other.at, other.field)),
      message: other.message,
    }));
    return { message, ...locationOf(place), ...(label && { label }), ...(help && { help }), related };
  }
}
