import { COMMA, MINUS, POINT, SPACE } from "./bytes";
import { BLANK, type FieldStore, INTEGER, POWERS_OF_TEN, REAL } from "./field-store";

/** The width of a field that a comma ends. */
export const FREE = 0;

/**
 * Decodes up to `most` large or free fields that are blank or short numbers with no exponent.
 * It stops at the first field that is anything else, and gives where that starts, for the splitter to go on from.
 */
export function pushPlainFields(
  fields: FieldStore,
  bytes: Uint8Array,
  from: number,
  end: number,
  width: number,
  most: number,
): number {
  const { kinds, codes } = fields;
  let { length } = fields;
  for (const last = length + most; length < last; length++) {
    const to = width !== FREE && from + width < end ? from + width : end;
    let at = from;
    while (at < to && bytes[at] === SPACE) at++;
    if (at >= to) {
      if (width === FREE) break;
      kinds[length] = BLANK;
      codes[length] = 0;
      from += width;
      continue;
    }
    const negative = bytes[at] === MINUS;
    const firstDigit = negative ? ++at : at;
    let mantissa = 0;
    for (let digit; at < to && (digit = bytes[at] - 48) >>> 0 <= 9; at++) mantissa = mantissa * 10 + digit;
    let digits = at - firstDigit;
    let kind = digits > 0 ? INTEGER : BLANK;
    let value = mantissa;
    if (at < to && bytes[at] === POINT) {
      const firstDecimal = ++at;
      // Kept apart from the integer, so that long reals do not force IDs through floating point.
      for (let digit; at < to && (digit = bytes[at] - 48) >>> 0 <= 9; at++) value = value * 10 + digit;
      digits += at - firstDecimal;
      if (digits === 0 || digits > 15) break;
      kind = REAL;
      value /= POWERS_OF_TEN[at - firstDecimal];
    } else if (digits > 15 || (negative && digits === 0)) break;
    while (at < to && bytes[at] === SPACE) at++;
    if (at < to && (width !== FREE || bytes[at] !== COMMA)) break;
    kinds[length] = kind;
    if (kind === INTEGER && !negative && digits < 10) codes[length] = mantissa;
    else fields.setValue(length, negative ? 0 - value : value);
    from = width === FREE ? at + 1 : from + width;
  }
  fields.length = length;
  return from;
}
