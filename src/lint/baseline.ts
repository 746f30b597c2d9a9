import { entryOf, groupBy } from "../support/grouping";
import { type BaselineEntries, entryText, parseEntry } from "./baseline-format";
import { Occurrences } from "./occurrences";
import { familyOf } from "./settings";

/** The findings of one rule in one file: those that the baseline lists, and those that are met. */
export class BaselineAccount {
  private readonly listed = new Occurrences();
  private readonly met = new Occurrences();
  /** Findings that were not listed, and have been taken in. */
  readonly added: string[] = [];
  hidden = 0;
  /** How many of the listed cases have not been met. */
  mended = 0;

  constructor(
    private readonly entries: readonly string[],
    private readonly takesNew: boolean,
  ) {
    for (const entry of entries) {
      const { hash, count } = parseEntry(entry);
      this.listed.note(hash, 0, count);
      this.mended += count;
    }
  }

  hides(hash: number, count: number, reading: number, label: () => string): boolean {
    const listed = this.listed.peakOf(hash);
    if (listed === 0 && !this.takesNew) return false;
    const unlisted = Math.max(0, this.met.note(hash, reading, count) - listed);
    // What an earlier reading of the file met has been counted already.
    const { excess } = this.met;
    const added = Math.min(excess, unlisted);
    this.mended -= excess - added;
    if (unlisted > 0 && !this.takesNew) return false;
    if (excess > 0) this.hidden++;
    if (added > 0) this.added.push(entryText({ label: label(), hash, count: added }));
    return true;
  }

  /** The entries as far as they still hide something. */
  get current(): string[] {
    const passed = new Occurrences();
    const kept = this.entries.flatMap((text) => {
      const entry = parseEntry(text);
      const unmet = passed.note(entry.hash, 0, entry.count) - this.met.peakOf(entry.hash);
      return unmet <= 0 ? text : unmet < entry.count ? entryText({ ...entry, count: entry.count - unmet }) : [];
    });
    return kept.concat(this.added);
  }
}

export type BaselineTotals = Record<"hidden" | "added" | "mended", number>;

/** An account that another thread kept, as plain data. */
export interface SettledAccount extends Pick<BaselineAccount, "added" | "hidden" | "mended" | "current"> {
  readonly file: string;
  readonly rule: string;
}

/** Hides the findings that were there when it was written. Files go by their paths from the baseline's folder. */
export class Baseline {
  private readonly accounts = new Map<string, Map<string, BaselineAccount>>();
  private readonly adopted: SettledAccount[] = [];

  constructor(
    private readonly entries: BaselineEntries,
    /** Findings that it does not list are hidden too, and join it. */
    readonly takesNew = false,
  ) {}

  /** To be called for each rule that runs on a file: the entries of all others are left as they are. */
  accountFor(file: string, rule: string): BaselineAccount | undefined {
    const entries = this.entries.get(file)?.get(rule);
    if (!entries && !this.takesNew) return undefined;
    const byRule = entryOf(this.accounts, file, () => new Map());
    return entryOf(byRule, rule, () => new BaselineAccount(entries ?? [], this.takesNew));
  }

  /** The hashes that it lists in a file for the rules of a family. */
  hashesOf(file: string, family: string): Set<number> {
    const lists = [...(this.entries.get(file) ?? [])].filter(([rule]) => familyOf(rule) === family);
    return new Set(lists.flatMap(([, entries]) => entries.map((entry) => parseEntry(entry).hash)));
  }

  lists(file: string, rule: string): boolean {
    return this.entries.get(file)?.has(rule) ?? false;
  }

  /** Gives up its accounts, for a baseline on another thread to adopt. Their files must not be checked again. */
  handOver(): SettledAccount[] {
    const settled = [...this.settled()];
    this.accounts.clear();
    return settled;
  }

  adopt(accounts: readonly SettledAccount[]): void {
    for (const account of accounts) this.adopted.push(account);
  }

  get totals(): BaselineTotals {
    const totals = { hidden: 0, added: 0, mended: 0 };
    for (const accounts of [this.adopted, ...this.accounts.values()])
      for (const { hidden, added, mended } of accounts.values()) {
        totals.hidden += hidden;
        totals.added += added.length;
        totals.mended += mended;
      }
    return totals;
  }

  /** Without what has been mended or was in files that are gone, and with what has been taken in. */
  revised(exists: (file: string) => boolean): BaselineEntries {
    const byFile = groupBy([...this.adopted, ...this.settled()], ({ file }) => file);
    const revised = new Map<string, Map<string, readonly string[]>>();
    for (const file of new Set([...[...this.entries.keys()].filter(exists), ...byFile.keys()])) {
      const byRule = new Map(this.entries.get(file));
      for (const { rule, current } of byFile.get(file) ?? []) byRule.set(rule, current);
      const filled = [...byRule].filter(([, entries]) => entries.length > 0);
      if (filled.length > 0) revised.set(file, new Map(filled));
    }
    return revised;
  }

  private *settled(): Generator<SettledAccount> {
    for (const [file, byRule] of this.accounts)
      for (const [rule, { added, hidden, mended, current }] of byRule)
        yield { file, rule, added, hidden, mended, current };
  }
}
