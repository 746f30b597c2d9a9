/** Says what is wrong with the name in an INCLUDE statement. */
import { textKindOf } from "../bytes";
import type { Passage } from "../line-tokens";
import type { Mend } from "../problems";
import { asMeant, isPlain, nameOfCharacter } from "./characters";
import { damageInData } from "./diagnose";

/** Why the name may have led nowhere, if the name itself shows that. */
export function helpForName(name: string, { source, start, end }: Passage): string | undefined {
  if (/^[‘’“”]|[‘’“”]$/.test(name) && isPlain(asMeant(name)))
    return "the name stands in curly quotes, as a word processor or e-mail leaves them; write straight ones";
  if (!source.codePage && textKindOf(source.bytesAround(start, end).subarray(start, end)) === "other")
    return "the name is not UTF-8; if the deck is not Windows-1252 either, give its encoding, as in --encoding shift_jis";
  const odd = /[^ -~]/.exec(name)?.[0];
  if (odd && isPlain(asMeant(name))) return `the name holds ${nameOfCharacter(odd)}; type it again`;
  const damage = odd ? undefined : damageInData(name, name);
  return damage?.kind === "placeholder" && !damage.case ? damage.message : undefined;
}

/** Spells the name as the file that was found does. Undefined where it runs over lines or is not plain. */
export function caseMends(name: string, found: string, { source, start, end }: Passage): Mend[] | undefined {
  const text = source.text(start, end);
  const at = text.indexOf(name, text.search(/INCLUDE/i) + "INCLUDE".length);
  if (at < 0 || !isPlain(text.slice(0, at + name.length))) return undefined;
  const real = found.split(/[\\/]/);
  if (!/\.gz$/i.test(name)) real.push((real.pop() ?? "").replace(/\.gz$/i, ""));
  const spelt = name
    .split(/([\\/:])/)
    .reverse()
    .map((piece) => (piece && piece.toUpperCase() === real.at(-1)?.toUpperCase() ? real.pop() : piece));
  const mended = spelt.reverse().join("");
  return mended === name ? undefined : [{ start: start + at, end: start + at + name.length, text: mended }];
}
