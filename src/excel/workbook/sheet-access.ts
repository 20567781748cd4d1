import { parseRangeAddress } from "../../cells/addresses.ts";
import { checkCells } from "../../sheets/validation.ts";
import { queueRowsWrite, splitIntoRowChunks } from "./write-rows.ts";
import { mapSequentially, runExcelBatch } from "./run-batch.ts";
import type { CellBlock } from "./workbook.ts";

/** Blocks that fit into one request are sent together, so that Excel recalculates only once. */
export function writeCellBlocks(sheet: string, blocks: readonly CellBlock[]): Promise<void> {
  return runExcelBatch(async (context) => {
    for (const { rows } of blocks) checkCells(rows);
    const worksheet = context.workbook.worksheets.getItem(sheet);
    const isLarge = [...splitIntoRowChunks(blocks.flatMap(({ rows }) => rows))].length > 1;
    await mapSequentially(blocks, ({ at, rows }) =>
      mapSequentially(splitIntoRowChunks(rows), async (band) => {
        const { row, column } = parseRangeAddress(at);
        queueRowsWrite(worksheet, { row: row + band.offset, column }, band.rows);
        if (isLarge) await context.sync();
      }),
    );
    await context.sync();
  });
}

export function activateSheetRange(sheet: string, range: string = "A1"): Promise<void> {
  return runExcelBatch(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    worksheet.activate();
    worksheet.getRange(range).select();
    await context.sync();
  });
}

export function subscribeToSheetChanges(sheet: string, listener: () => void): Promise<() => void> {
  return runExcelBatch(async (context) => {
    let listening = true;
    const handler = context.workbook.worksheets.getItem(sheet).onChanged.add(async () => {
      if (listening) listener();
    });
    await context.sync();
    return () => {
      listening = false;
      // Removing may fail, as for a deleted sheet. That is harmless, since `listening` is already false.
      Excel.run(handler.context, async () => handler.remove()).catch(() => undefined);
    };
  });
}
