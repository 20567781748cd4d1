import * as XLSX from "@e965/xlsx";
import * as fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { toCsv } from "../../src/cli/output.ts";
import { Refusal } from "../../src/kernel/refusal.ts";
import { formatErrorMessage } from "../../src/messages/errors/index.ts";
import { buildWorkbookBytes, importTableContent, readFirstSheetCells, toContentBytes } from "./support.ts";

/**
 * Made-up rates of a plausible size, rising with age. They are in millionths, so that every form of them is exact in
 * decimals.
 */
const tables = fc
  .record({
    firstAge: fc.integer({ min: 0, max: 60 }),
    steps: fc.array(fc.tuple(fc.integer({ min: 1, max: 9000 }), fc.integer({ min: 1, max: 9000 })), {
      minLength: 6,
      maxLength: 60,
    }),
    womenStartLater: fc.integer({ min: 0, max: 3 }),
  })
  .map(({ firstAge, steps, womenStartLater }) => {
    const sums = [2000, 2000];
    return steps.map((step, offset) => {
      const [men, women] = step.map((rise, sex) =>
        offset === steps.length - 1 ? 1e6 : (sums[sex] += firstAge + offset <= 45 ? Math.ceil(rise / 30) : 400 + rise),
      );
      return { age: firstAge + offset, men, women: offset < womenStartLater ? undefined : women };
    });
  });

const layouts = fc.record({
  header: fc.constantFrom(
    [["age", "q_m", "q_f"]],
    [["Alter", "qx", "qy"]],
    [["x", "Männer", "Frauen"]],
    [
      ["Alter", "Sterbewahrscheinlichkeit", null],
      [null, "männlich", "weiblich"],
    ],
  ),
  letterCase: fc.constantFrom("toString", "toUpperCase", "toLowerCase"),
  form: fc.constantFrom("plain", "permille", "survivors"),
  title: fc.boolean(),
  footnote: fc.boolean(),
  openGroup: fc.boolean(),
  blankRow: fc.boolean(),
  indent: fc.boolean(),
});

const texts = fc.record({
  separator: fc.constantFrom(",", ";", "\t"),
  decimal: fc.constantFrom(".", ","),
  grouped: fc.boolean(),
  sepLine: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf8", "utf8 marked", "utf16le", "utf16be", "windows-1252"),
});
const formats = fc.oneof(texts, texts, fc.constantFrom("xlsx", "biff8", "biff5", "ods"));

function rowsOf(table, { header, letterCase, form, title, footnote, openGroup, blankRow, indent }) {
  const living = [1e5, 1e5];
  function figure(millionths: number | undefined, sex: number) {
    if (millionths === undefined) return null;
    if (form !== "survivors") return Number(`${millionths}e-${form === "plain" ? 6 : 3}`);
    const before = living[sex];
    living[sex] *= 1 - millionths / 1e6;
    return before;
  }
  const headerRows = form === "survivors" ? [["x", "lx", "ly"]] : header;
  const rows = [
    ...(title ? [["Erfundene Tafel, Stand 2026"], []] : []),
    ...(form === "permille" ? [["Werte in Promille"]] : []),
    ...headerRows.map((row) => row.map((cell) => cell?.[letterCase]() ?? null)),
    ...(blankRow ? [[]] : []),
    ...table.map(({ age, men, women }, index) => [
      openGroup && index === table.length - 1 ? `${age} und älter` : age,
      figure(men, 0),
      figure(women, 1),
    ]),
    ...(footnote ? [[], ["1) Geglättet; erstellt am 11.05.2023"]] : []),
  ];
  return indent ? rows.map((row) => [null, ...row]) : rows;
}

function written(rows, format): Uint8Array {
  if (typeof format === "string") {
    // The library cannot write umlauts to Excel 5.
    const plain = rows.map((row) =>
      row.map((cell) =>
        format === "biff5" && typeof cell === "string" ? cell.replace(/ä/g, "ae").replace(/Ä/g, "AE") : cell,
      ),
    );
    const sheet = XLSX.utils.aoa_to_sheet(plain);
    const row = rows.findIndex((cells) => cells.some((cell) => /^sterbew/i.test(cell)));
    if (row >= 0) {
      sheet["!merges"] = [{ s: { r: row, c: rows[row].length - 2 }, e: { r: row, c: rows[row].length - 1 } }];
    }
    return buildWorkbookBytes(format as XLSX.BookType, { Tafel: sheet });
  }
  const { separator, decimal, grouped, sepLine, lineEnd, encoding } = format;
  function field(cell) {
    // Where every figure has three decimals and none shows the mark, the file is ambiguous, so these have four.
    const digits = {
      useGrouping: grouped,
      maximumFractionDigits: 20,
      minimumFractionDigits: Number.isInteger(cell) ? 0 : 4,
    };
    const text =
      typeof cell === "number" ? cell.toLocaleString(decimal === "," ? "de-DE" : "en-US", digits) : (cell ?? "");
    return text.includes(separator) ? `"${text}"` : text;
  }
  const text = [...(sepLine ? [`sep=${separator}`] : []), ...rows.map((row) => row.map(field).join(separator))].join(
    lineEnd,
  );
  if (encoding === "windows-1252") return Buffer.from(text, "latin1");
  if (encoding.startsWith("utf8")) return Buffer.from(encoding === "utf8" ? text : `\ufeff${text}`);
  const bytes = Buffer.from(`\ufeff${text}`, "utf16le");
  return encoding === "utf16be" ? bytes.swap16() : bytes;
}

test("a table written in any supported form reads back equal", () =>
  fc.assert(
    fc.property(tables, layouts, formats, async (table, layout, format) => {
      const rate = (millionths: number) =>
        layout.form === "survivors" ? expect.closeTo(millionths / 1e6, 11) : Number(`${millionths}e-6`);
      // Survivors that stop while the rates are below 0.1 have no rate at their last age.
      const isOpenEnded = (sex: string) => layout.form === "survivors" && !layout.openGroup && table.at(-2)[sex] < 1e5;
      const expected = (sex: string) =>
        Object.fromEntries(
          (isOpenEnded(sex) ? table.slice(0, -1) : table)
            .filter((row) => row[sex] !== undefined)
            .map((row) => [row.age, rate(row[sex])]),
        );
      expect((await importTableContent(written(rowsOf(table, layout), format))).columns).toEqual({
        q_m: expected("men"),
        q_f: expected("women"),
      });
    }),
    { numRuns: 150 },
  ));

test("what the command prints reads back as the same cells", () => {
  const text = fc
    .tuple(
      fc.constantFrom("=", "+", "-", "@", "'=", "<b>", "x"),
      fc.string({ unit: fc.constantFrom(...'a1 ,;"\n\tä=') }),
    )
    .map((parts) => `${parts.join("")}z`);
  const cell = fc.oneof(
    text,
    fc.boolean(),
    fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0),
    fc.integer().map((value) => value / 1000),
  );
  return fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell, cell), { maxLength: 8 }), async (rows) => {
      const grid = [["a", "b", "c"], ...rows];
      expect(await readFirstSheetCells(toCsv(grid))).toEqual(grid);
    }),
    { numRuns: 150 },
  );
});

describe("damaged input gives a table or a message", () => {
  const ROWS = [
    ["Tafel"],
    ["x", "qx", "qy"],
    ...Array.from({ length: 60 }, (_, age) => [age, (age + 1) / 1000, (age + 1) / 2000]),
  ];
  const XTBML = `<XTbML><ContentClassification><ContentType>Mortality</ContentType></ContentClassification><Table><Values><Axis>${ROWS.slice(
    2,
  )
    .map(([age, rate]) => `<Y t="${age}">${rate}</Y>`)
    .join("")}</Axis></Values></Table></XTbML>`;
  const damages = fc.record({
    changes: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 }),
    cut: fc.option(fc.nat(), { freq: 2 }),
  });

  function damaged(original: Uint8Array, { changes, cut }) {
    const bytes = Uint8Array.from(original);
    for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
    return cut !== null && cut % 3 === 0 ? bytes.subarray(0, cut % bytes.length) : bytes;
  }

  async function outcomeOf(bytes: Uint8Array) {
    try {
      return await importTableContent(bytes);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(formatErrorMessage(error)).not.toMatch(/undefined|\{\w+\}/);
      return undefined;
    }
  }

  test.each(["csv", "xtbml", "biff8", "biff5"])("%s", async (format) => {
    const original =
      format === "csv"
        ? toContentBytes(toCsv(ROWS))
        : format === "xtbml"
          ? toContentBytes(XTBML)
          : buildWorkbookBytes(format as XLSX.BookType, { S: ROWS });
    expect(await outcomeOf(original)).toBeDefined();
    await fc.assert(
      fc.property(damages, async (damage) => void (await outcomeOf(damaged(original, damage)))),
      { numRuns: 100 },
    );
  });

  test.each(["xlsx", "ods"] as const)("%s, whose checksums let no changed figure through", async (format) => {
    const original = buildWorkbookBytes(format, { S: ROWS });
    const { columns } = await importTableContent(original);
    await fc.assert(
      fc.property(damages, async (damage) => {
        expect((await outcomeOf(damaged(original, damage)))?.columns ?? columns).toEqual(columns);
      }),
    );
  });

  test.each([
    ["xlsx", "xl/worksheets/sheet1.xml"],
    ["ods", "content.xml"],
  ] as const)("%s, damaged before it was packed", (format, part) => {
    const parts = unzipSync(buildWorkbookBytes(format, { S: ROWS }));
    return fc.assert(
      fc.property(
        damages,
        async (damage) =>
          void (await outcomeOf(zipSync({ ...parts, [part]: damaged(parts[part], damage) }, { level: 0 }))),
      ),
    );
  });

  test("any bytes", () =>
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300 }), async (bytes) => void (await outcomeOf(bytes))),
      { numRuns: 100 },
    ));
});
