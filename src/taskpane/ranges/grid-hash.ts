import type { Grid } from "../../cells/cell.ts";

const numberView = new DataView(new ArrayBuffer(8));

/** Rotates first, since a product alone never carries the high bits of `word` into the low ones. */
function mixWord(hash: number, word: number): number {
  return Math.imul(((hash << 13) | (hash >>> 19)) ^ word, 0x9e3779b1);
}

/** Tells changed cells from unchanged ones. It builds no text, so a million cells do not hold up the page. */
export function computeGridHash(grid: Grid): string {
  let hash = 1;
  for (const row of grid) {
    hash = mixWord(hash, row.length);
    for (const cell of row) {
      if (typeof cell === "number") {
        numberView.setFloat64(0, cell);
        hash = mixWord(mixWord(hash, numberView.getInt32(0)), numberView.getInt32(4));
        continue;
      }
      const text = String(cell ?? "");
      hash = mixWord(hash, ~text.length);
      for (let index = 0; index < text.length; index++) hash = mixWord(hash, text.charCodeAt(index));
    }
  }
  return (hash >>> 0).toString(16);
}
