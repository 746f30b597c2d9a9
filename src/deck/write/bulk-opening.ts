import { isSurelyBulk, isSurelyControl, opensBulk } from "../../syntax/classify";
import { SourceFile } from "../../syntax/source-file";
import { linesBetween } from "./reading-order";

/** Whether a reader would take the first lines of this bulk data for control, unless BEGIN BULK stands above them. */
export function needsBeginBulk(content: Uint8Array): boolean {
  const source = new SourceFile(0, { path: "", content });
  let isFirst = true;
  for (const [from, to] of linesBetween(source, source.start, source.end)) {
    const text = source.text(from, to);
    if (source.isComment(from, to) || /^\s*INCLUDE([\s='",]|$)/i.test(text)) continue;
    if (opensBulk(text)) return !isFirst && /BULK/i.test(text);
    if (/^\s*ENDDATA/i.test(text) || isSurelyBulk(text)) return false;
    if (isSurelyControl(text)) return true;
    isFirst = false;
  }
  return false;
}
