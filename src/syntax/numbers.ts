import { MINUS, PLUS, POINT, decodeText } from "./bytes";
import { type FieldStore, INTEGER, POWERS_OF_TEN, REAL } from "./field-store";

/**
 * Pushes the number that starts at `from` and gives where it ends; gives -1 and pushes nothing if there is none.
 * Reals are correctly rounded: an exact mantissa times or over an exact power of ten rounds once, and the rest go
 * through the runtime's own conversion.
 */
export function pushNumber(fields: FieldStore, bytes: Uint8Array, from: number, to: number): number {
  const negative = bytes[from] === MINUS;
  const firstDigit = negative || bytes[from] === PLUS ? from + 1 : from;
  let at = firstDigit;
  let mantissa = 0;
  for (let digit; at < to && (digit = bytes[at] - 48) >= 0 && digit <= 9; at++) mantissa = mantissa * 10 + digit;

  let power = 0;
  const hasPoint = at < to && bytes[at] === POINT;
  if (hasPoint) {
    const firstDecimal = ++at;
    for (let digit; at < to && (digit = bytes[at] - 48) >= 0 && digit <= 9; at++) mantissa = mantissa * 10 + digit;
    power = firstDecimal - at;
  }
  if (at - firstDigit === (hasPoint ? 1 : 0)) return -1;

  const next = at < to ? bytes[at] : 0;
  const lettered = (next | 32) === 101 || (next | 32) === 100;
  const hasExponent = lettered || next === PLUS || next === MINUS;
  if (!hasExponent && mantissa <= Number.MAX_SAFE_INTEGER && power >= -22) {
    const magnitude = hasPoint ? mantissa / POWERS_OF_TEN[-power] : mantissa;
    fields.push(hasPoint ? REAL : INTEGER, negative ? 0 - magnitude : magnitude);
    return at;
  }
  if (!hasExponent && !hasPoint) return -1;

  const mantissaEnd = at;
  let exponent = 0;
  if (hasExponent) {
    if (lettered) at++;
    const sign = at < to && bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || (at < to && bytes[at] === PLUS)) at++;
    const firstExponentDigit = at;
    for (let digit; at < to && (digit = bytes[at] - 48) >= 0 && digit <= 9; at++) exponent = exponent * 10 + digit;
    if (at === firstExponentDigit) return -1;
    exponent *= sign;
  }
  power += exponent;
  let magnitude: number;
  if (mantissa <= Number.MAX_SAFE_INTEGER && Math.abs(power) <= 22)
    magnitude = power < 0 ? mantissa / POWERS_OF_TEN[-power] : mantissa * POWERS_OF_TEN[power];
  else magnitude = Number(`${decodeText(bytes, firstDigit, mantissaEnd)}e${exponent}`);
  if (!Number.isFinite(magnitude)) return -1;
  fields.push(REAL, negative ? 0 - magnitude : magnitude);
  return at;
}
