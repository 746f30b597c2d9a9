/** Looks for damage only where reading met something unusual, so that a sound deck pays next to nothing. */
import { FREE_TEXT } from "../../../cards/define";
import { linesOf } from "../card-lines";
import { NO_NAME } from "../card-names";
import { BRACED, DAMAGED, FAULTY } from "../card-store";
import type { Entries } from "../entries";
import { WORD } from "../field-store";
import { Line } from "../line-tokens";
import {
  CONFLICT_MARKER,
  type Damage,
  TRAILING_COMMAS,
  damageBy,
  damageInData,
  dataIn,
  foreignLine,
  isSuspect,
  strictPartOf,
} from "./diagnose";
import { noteDamage } from "./note-damage";

function suspectCards({ store, doubtful }: Entries): number[] {
  const { first, count, length } = store;
  const { fields } = store;
  const { kinds, words } = fields;
  const suspectWords = words.written.map(isSuspect);
  const anyWord = suspectWords.includes(true);
  // An odd character at the start of a continuation passes for the name of its marker.
  const cards = new Set([...doubtful, ...store.flagged(BRACED)]);
  for (let card = 0; anyWord && card < length; card++)
    for (let at = first[card], end = at + count[card]; at < end; at++)
      if (kinds[at] === WORD && suspectWords[fields.value(at)]) cards.add(card);
  return [...cards].filter((card) => store.name[card] !== NO_NAME).sort((a, b) => a - b);
}

function checkCard({ store, problems, controlLines }: Entries, card: number): void {
  const name = store.nameOf(card);
  const isFaulty = (store.flags[card] & FAULTY) !== 0 || name === "DEQATN";
  if (FREE_TEXT[name] && !isFaulty) return;
  for (const line of linesOf(store.spansOf(card))) {
    const { text } = line;
    const damage = damageInData(text, line.free ? dataIn(text) : dataIn(text).slice(0, 72));
    if (!damage) continue;
    const isSymbol = controlLines.length === 0 && /^%\w+%$/.test(text.slice(damage.from, damage.to));
    const doubt = isSymbol
      ? "the deck that includes this file may define the symbol"
      : isFaulty || damage.case || damage.cause === "NUL"
        ? undefined
        : "the text may be meant as a name";
    store.flags[card] |= DAMAGED;
    if (noteDamage(problems, line, damage, doubt)) problems.explain(store.files[store.file[card]], store.start[card]);
    return;
  }
}

function checkStatement({ problems, symbols }: Entries, line: Line): void {
  const { text } = line;
  if (/^\s*%\w+\s/.test(text)) return;
  const strict = strictPartOf(text).replace(/%(\w+)%/g, (all, name: string) =>
    symbols.known.has(name.toUpperCase()) ? " ".repeat(all.length) : all,
  );
  const damage: Damage | undefined =
    foreignLine(text) ?? damageInData(text, strict) ?? damageBy([TRAILING_COMMAS], dataIn(text));
  if (!damage) return;
  const doubt = text[damage.from] === "%" ? "the solver's command line may give the symbol a value" : undefined;
  if (noteDamage(problems, line, damage, doubt)) problems.cardsLost = true;
}

/** Both sides of a conflict are read, so whatever they repeat or contradict has that one cause. */
function explainConflicts({ problems }: Entries): void {
  let done = { source: -1, offset: 0 };
  for (const { place, cause } of problems.kept) {
    const { source, lineStart } = place;
    if (cause !== "conflict" || (done.source === source.index && lineStart < done.offset)) continue;
    let [at, marker] = [lineStart, ""];
    for (let end; at < source.end && !marker.startsWith(">"); at = source.nextLine(end)) {
      end = source.lineEnd(at);
      marker = CONFLICT_MARKER.exec(source.text(at, Math.min(end, at + 9)))?.[0] ?? "";
      if (at === lineStart && !marker.startsWith("<")) break;
      problems.explain(source, at);
    }
    done = { source: source.index, offset: at };
  }
}

/** A line that starts with `C` or `REM` passes for a card of that name. */
function checkRemarks({ store, problems }: Entries): void {
  for (const name of ["C", "REM"]) {
    const number = store.names.numberOf(name);
    for (let card = 0; number !== undefined && card < store.length; card++) {
      if (store.name[card] !== number) continue;
      const [{ place, source, startOffset }] = linesOf(store.spansOf(card));
      const help = "start a comment with $";
      problems.add("stray-text", place, `${name} does not start a comment in a deck`, help, { cause: name });
      problems.explain(source, startOffset);
      store.flags[card] |= DAMAGED;
    }
  }
}

/** Runs once the cards are bound, since a card that fits its layout may hold an odd name and no damage. */
export function findDamage(entries: Entries): void {
  for (const line of entries.controlLines) checkStatement(entries, line);
  for (const { kind, source, start, line } of entries.structure.landmarks)
    if (kind === "begin" || kind === "end" || kind === "include")
      checkStatement(entries, new Line(source, start, source.lineEnd(start), line, false));
  for (const card of suspectCards(entries)) checkCard(entries, card);
  checkRemarks(entries);
  explainConflicts(entries);
}
