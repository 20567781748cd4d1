import { createValueError, Refusal } from "../../src/kernel/refusal.ts";
import { formatErrorMessage } from "../../src/messages/errors/index.ts";
import { splitIntoTransferChunks, TransferAssembler } from "../../src/taskpane/worker/transfer.ts";

test("a large grid travels in bands, and a refusal in it arrives as one", () => {
  const fault = createValueError("inRow", {
    name: "members",
    row: 7,
    cause: createValueError("missing", { name: "sex" }),
  });
  const grid = Array.from({ length: 20_000 }, (_, row) => [row, "text", row === 15_000 ? fault : null]);
  const pieces = [...splitIntoTransferChunks({ parts: [{ grid }], name: "members" })];
  const receiver = new TransferAssembler();
  const { value }: any = pieces.map((piece) => receiver.add(JSON.parse(JSON.stringify(piece)))).pop();
  expect(pieces.map(({ type }) => type)).toEqual(["band", "band", "value"]);
  expect([value.name, value.parts[0].grid.length, value.parts[0].grid[19_999]]).toEqual([
    "members",
    20_000,
    grid[19_999],
  ]);
  expect(value.parts[0].grid[15_000][2]).toBeInstanceOf(Refusal);
  expect(formatErrorMessage(value.parts[0].grid[15_000][2])).toBe(formatErrorMessage(fault));
});

test("rows that two fields share are sent once, and arrive as one array", () => {
  const draft = { rows: Array.from({ length: 1000 }, (_, row) => [row, "text"]) };
  const chunks = [...splitIntoTransferChunks({ draft, clean: draft })];
  const assembler = new TransferAssembler();
  const { value }: any = chunks.map((chunk) => assembler.add(JSON.parse(JSON.stringify(chunk)))).pop();
  expect(chunks.map(({ type }) => type)).toEqual(["band", "value"]);
  expect(value.draft).toEqual(draft);
  expect(value.clean.rows).toBe(value.draft.rows);
});
