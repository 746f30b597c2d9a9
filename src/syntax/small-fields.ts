/**
 * Decodes eight-column fields from two 32-bit words, with no loop over their characters. A field's shape is its text
 * with the digits taken out. Decks use few shapes, so what each means is worked out once and kept in a table.
 */
import { blankedAfter, firstBytes } from "./bytes";
import { BLANK, type FieldStore, INTEGER, POWERS_OF_TEN, REAL, decimalTag } from "./field-store";

const ZEROS = 0x30303030;

/** Blanks, or a number with no exponent. Its digits are spelt as zeros. */
const PLAIN = /^( *(-?)0*)(\.?)(0*)( *)$/;

/** Several times the number of shapes that `PLAIN` takes, so the table never fills. */
const BITS = 12;
/**
 * What the table holds for a shape: its two words; the masks of their characters before the point; the field's kind and
 * the tag of its code; and for an integer, what the blanks after it have multiplied it by. That is 0 at an empty place.
 */
const LEFT = 0, RIGHT = 1, LEFT_MOVED = 2, RIGHT_MOVED = 3, KIND = 4, TAG = 5, SCALE = 6; // prettier-ignore
const WIDTH = 8;
const shapes = new Int32Array(WIDTH << BITS);

/** A mask of the bytes above 9. */
const nonDigits = (codes: number): number =>
  Math.imul(((((codes & 0x7f7f7f7f) + 0x76767676) | 0 | codes) >>> 7) & 0x01010101, 0xff);

/** One multiplication joins the digits in pairs, and another joins the pairs. */
const valueOfFour = (digits: number): number =>
  Math.imul((Math.imul(digits, 0xa01) >>> 8) & 0x00ff00ff, 0x64_0001) >>> 16;

/** The shape's place in the table, from `place` on, or -1 if it is not plain. */
function placeOfShape(left: number, right: number, place: number): number {
  for (; shapes[place + SCALE] !== 0; place = (place + WIDTH) & (shapes.length - 1))
    if (shapes[place + LEFT] === left && shapes[place + RIGHT] === right) return place;
  // A letter has one of these bits, and a sign past the start is an exponent's.
  if ((left | right) & 0xe0e0e0e0 || hasInnerSign(left, right)) return -1;
  const text = String.fromCharCode(
    ...[left, right].flatMap((word) => [0, 8, 16, 24].map((by) => ((word >> by) & 0xff) ^ 0x30)),
  );
  const [matched, whole, sign, point, decimals, blanks] = PLAIN.exec(text) ?? [];
  if (!matched || (!text.includes("0") && text.trim() !== "")) return -1;
  const moved = point ? whole.length : 0;
  const kind = point ? REAL : text.includes("0") ? INTEGER : BLANK;
  const places = decimals.length + blanks.length;
  const tag = point || sign ? decimalTag(sign !== "", point ? places : 0) : 0;
  shapes.set(
    [left, right, firstBytes(moved), firstBytes(moved - 4), kind, tag, point ? 1 : POWERS_OF_TEN[places]],
    place,
  );
  return place;
}

/** Whether `+` or `-`, whose codes are odd, follows something else than blanks. */
function hasInnerSign(left: number, right: number): boolean {
  let isLead = true;
  for (let at = 0; at < 8; at++) {
    const code = (at < 4 ? left >> (8 * at) : right >> (8 * at - 32)) & 0xff;
    if (code & 1 && !isLead) return true;
    isLead &&= code === 0x10;
  }
  return false;
}

/**
 * Decodes the fields from `from` up to `end` while they are blank or numbers with no exponent, which are nearly all those
 * of a large deck. Gives where the first other field starts, for the splitter to go on from.
 */
export function pushSmallFields(fields: FieldStore, words: DataView, from: number, end: number): number {
  const { kinds, codes } = fields;
  const table = shapes;
  let { length } = fields;
  for (const last = Math.min(end, words.byteLength - 7); from < last; from += 8, length++) {
    let left = words.getInt32(from, true);
    let right = words.getInt32(from + 4, true);
    if (from + 8 > end) {
      left = blankedAfter(left, end - from);
      right = blankedAfter(right, end - from - 4);
    }
    // Digits become 0 to 9.
    left ^= ZEROS;
    right ^= ZEROS;
    const leftShape = left & nonDigits(left);
    const rightShape = right & nonDigits(right);
    let place = WIDTH * ((Math.imul(leftShape, 0x9e3779b1) ^ Math.imul(rightShape, 0x85ebca6b)) >>> (32 - BITS));
    if (table[place | LEFT] !== leftShape || table[place | RIGHT] !== rightShape)
      if ((place = placeOfShape(leftShape, rightShape, place)) < 0) break;
    left ^= leftShape;
    right ^= rightShape;
    // The digits before the point move up into its place.
    const leftMoved = left & table[place | LEFT_MOVED];
    const rightMoved = right & table[place | RIGHT_MOVED];
    const high = valueOfFour((left ^ leftMoved) | (leftMoved << 8));
    const low = valueOfFour((right ^ rightMoved) | (rightMoved << 8) | (leftMoved >>> 24));
    const digits = (Math.imul(high, 10_000) + low) | 0;
    const scale = table[place | SCALE];
    kinds[length] = table[place | KIND];
    codes[length] = table[place | TAG] ^ (scale === 1 ? digits : digits / scale);
  }
  fields.length = length;
  return from;
}

// An empty place looks like the shape of eight digits, whose hash is 0.
[shapes[KIND], shapes[SCALE]] = [INTEGER, 1];
