import * as XLSX from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { MAX_FILE_BYTES, MAX_UNPACKED_BYTES } from "../../src/import/file-sheet.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import { buildWorkbookBytes, getRejectionMessage, importTableContent, readFirstSheetCells } from "./support.ts";

function edited(bytes: Uint8Array, part: string, edit: (xml: string) => string) {
  const parts = unzipSync(bytes);
  const xml = edit(strFromU8(parts[part]));
  expect(xml).not.toBe(strFromU8(parts[part]));
  return zipSync({ ...parts, [part]: strToU8(xml) });
}

const SHEET = "xl/worksheets/sheet1.xml";
const SMALL = [
  ["age", "q"],
  [1, 0.5],
];
const xlsx = (edit: (xml: string) => string) => edited(buildWorkbookBytes("xlsx", { S: SMALL }), SHEET, edit);

describe("text files", () => {
  test.each([
    [
      "ids keep their characters",
      "id,n\n007,1\n12E3,2\n12345678901234567,3",
      [
        ["id", "n"],
        ["007", 1],
        ["12E3", 2],
        ["12345678901234567", 3],
      ],
    ],
    [
      "dates stay as written",
      "a;b\n31.12.1960;1960-12-31",
      [
        ["a", "b"],
        ["31.12.1960", "1960-12-31"],
      ],
    ],
    [
      "a sep= line",
      "sep=|\r\na|b\r\n1,5|2",
      [
        ["a", "b"],
        [1.5, 2],
      ],
    ],
    [
      "thousands follow the decimals of their file",
      "a;b\n12.000;0,5\n1.234.567;2,5 %",
      [
        ["a", "b"],
        [12000, 0.5],
        [1234567, 0.025],
      ],
    ],
    [
      "English thousands",
      'a,b\n"12,000",0.5',
      [
        ["a", "b"],
        [12000, 0.5],
      ],
    ],
    [
      "a point between commas marks decimals",
      "a,b\n1.234,5",
      [
        ["a", "b"],
        [1.234, 5],
      ],
    ],
    ["one column with decimal commas", "0,5\n0,25", [[0.5], [0.25]]],
    ["one column under a header", "rate\n1,5\n2,25", [["rate"], [1.5], [2.25]]],
    [
      "commas in names between semicolons",
      "Huber, A;1,5;2,5\nMaier, B;1,5;3",
      [
        ["Huber, A", 1.5, 2.5],
        ["Maier, B", 1.5, 3],
      ],
    ],
    ["options as text", "group=workers; loading=0,9", [["group=workers; loading=0,9"]]],
    [
      "truth values and empty cells",
      "a,b,c\nTRUE,,FALSCH\n,,\n",
      [
        ["a", "b", "c"],
        [true, null, false],
      ],
    ],
    [
      "guarded text",
      "a,b,c\n'=1+1,'-5,'tis",
      [
        ["a", "b", "c"],
        ["=1+1", "-5", "'tis"],
      ],
    ],
  ])("%s", async (_, text, cells) => expect(await readFirstSheetCells(text)).toEqual(cells));

  test("Windows-1252 has signs of its own", async () => {
    expect(await readFirstSheetCells(Uint8Array.from([0x4d, 0xe4, 0x6e, 0x6e, 0x65, 0x72, 0x3b, 0x89, 0x80]))).toEqual([
      ["Männer", "‰€"],
    ]);
  });

  describe.each<[string, (text: string) => Buffer]>([
    ["Windows-1252", (text) => Buffer.from(text, "latin1")],
    ["Windows-1252 after a UTF-8 byte order mark", (text) => Buffer.from(`ï»¿${text}`, "latin1")],
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-16LE without a byte order mark", (text) => Buffer.from(text, "utf16le")],
    ["UTF-16BE without a byte order mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ])("%s", (_, encode) => {
    test.each(["Müller", "René", "Weiß", "Öztürk", "Nuñez"])("%s is the only name that is not ASCII", async (name) => {
      for (const rowCount of [0, 2000]) {
        const cells = await readFirstSheetCells(encode(`id;name\n${"1;Huber\n".repeat(rowCount)}2;${name}`));
        expect([cells[0], cells.at(-1)]).toEqual([
          ["id", "name"],
          [2, name],
        ]);
      }
    });
  });

  test("a stray byte in UTF-8 spoils no other letter", async () => {
    expect(await readFirstSheetCells(Buffer.concat([Buffer.from("Müller;Jäger;"), Buffer.from([0xe9])]))).toEqual([
      ["Müller", "Jäger", "\ufffd"],
    ]);
  });

  test.each([
    ["a;b\n1;1.234", "fileNumberAmbiguous", { line: 2, cell: "B2", value: '"1.234"' }],
    ["a;b;c\n0,5;0.5;1.234", "fileNumberAmbiguous", {}],
    ["65,12\n66,15", "fileCommaAmbiguous", {}],
    ["age,q\n20,0,001", "fileRowTooLong", { line: 2, fields: 3, headers: 2 }],
    ['a,b\n1,"open\n2,3', "fileQuoteOpen", { line: 2 }],
    [" \n\n", "fileEmpty", {}],
    ["%PDF-1.7", "fileFormatUnknown", {}],
    ["<html><table></table></html>", "fileFormatUnknown", {}],
    ['<?xml version="1.0"?><!DOCTYPE x [<!ENTITY a "b">]><XTbML></XTbML>', "fileDamaged", {}],
  ])("%j is refused", async (text, reason, details) =>
    expect(await getRejectionMessage(readFirstSheetCells(text))).toBeRefusal(reason, details),
  );

  test("a code such as 2.1 does not turn twelve thousand into twelve", async () => {
    expect(await getRejectionMessage(readFirstSheetCells("plan;pension\n2.1;12.000\n2.2;1.500"))).toBeRefusal(
      "fileNumberAmbiguous",
      {
        value: '"12.000"',
      },
    );
    expect((await readFirstSheetCells("plan;share;pension\n2.1;0,5;12.000"))[1][2]).toBe(12000);
  });

  test("nor does a cost centre", async () => {
    expect(await getRejectionMessage(readFirstSheetCells("Kostenstelle;Pension\n4100.10;24.000"))).toBeRefusal(
      "fileNumberAmbiguous",
      {
        value: '"24.000"',
      },
    );
  });

  test("a number split at its comma is noticed where the last column is empty", async () => {
    expect(await getRejectionMessage(readFirstSheetCells("id,pension,note\nA,24,000,"))).toBeRefusal("fileRowTooLong", {
      line: 2,
      fields: 4,
      headers: 3,
    });
    expect(await getRejectionMessage(readFirstSheetCells("id,pension,note\nA,24000,\nB,1200,50,"))).toBeRefusal(
      "fileRowTooLong",
      {
        line: 3,
        fields: 4,
        headers: 3,
      },
    );
    expect(await readFirstSheetCells("term,rate\n1,0.02,\n5,0.03,")).toEqual([
      ["term", "rate"],
      [1, 0.02],
      [5, 0.03],
    ]);
  });

  test("an amount in euros follows the decimal mark of its column", async () => {
    expect(await readFirstSheetCells("id;Pension\nEUR7;€ 24.000\nB;1.200,50 EUR")).toEqual([
      ["id", "Pension"],
      ["EUR7", 24000],
      ["B", 1200.5],
    ]);
  });

  test("a comma in the header of one column does not split its numbers", async () => {
    const text = "Zinssatz, Stand 2026\n1,9%\n2,6%";
    expect(await getRejectionMessage(readFirstSheetCells(text))).toBeRefusal("fileCommaAmbiguous");
    expect(await readFirstSheetCells(text, { decimal: "comma" })).toEqual([["Zinssatz, Stand 2026"], [0.019], [0.026]]);
    for (const decimal of [undefined, "comma"]) {
      expect(await readFirstSheetCells("term,rate\n1,2%\n2,3%", { decimal })).toEqual([
        ["term", "rate"],
        [1, 0.02],
        [2, 0.03],
      ]);
    }
  });

  test("the user settles the decimal mark", async () => {
    expect(await readFirstSheetCells("a;b\n1;1.234", { decimal: "comma" })).toEqual([
      ["a", "b"],
      [1, 1234],
    ]);
    expect(await readFirstSheetCells("65,12", { decimal: "comma" })).toEqual([[65.12]]);
    expect(await readFirstSheetCells("65,12", { decimal: "point" })).toEqual([[65, 12]]);
  });
});

describe.each(["xlsx", "xlsm", "biff8", "biff5", "ods"] as const)("%s", (format) => {
  test("every sheet, from A1, whatever the file is called", async () => {
    const sheets = await readFileSheets(
      buildWorkbookBytes(format, { One: [[], [null, "007", 1.5, true]], Empty: [], Two: SMALL }),
      "wrong.csv",
    );
    expect(sheets.map(({ name, grid }) => [name, grid])).toEqual([
      [
        "One",
        [
          [null, null, null, null],
          [null, "007", 1.5, true],
        ],
      ],
      ["Empty", []],
      ["Two", SMALL],
    ]);
  });

  test("a date is its serial number", async () => {
    expect(await readFirstSheetCells(buildWorkbookBytes(format, { S: [[{ t: "n", v: 46387, z: "m/d/yy" }]] }))).toEqual(
      [[46387]],
    );
  });
});

describe("workbooks", () => {
  test("umlauts in Excel 5", async () => {
    const bytes = Buffer.from(buildWorkbookBytes("biff5", { S: [["M_nner ~"]] }));
    bytes.set([0x4d, 0xe4, 0x6e, 0x6e, 0x65, 0x72, 0x20, 0x89], bytes.indexOf("M_nner"));
    expect(await readFirstSheetCells(bytes)).toEqual([["Männer ‰"]]);
  });

  test("dates counted from 1904 are moved, and other numbers are not", async () => {
    expect(
      await readFirstSheetCells(
        buildWorkbookBytes("xlsx", { S: [[{ t: "n", v: 44925, z: "dd.mm.yyyy" }, 44925]] }, { date1904: true }),
      ),
    ).toEqual([[46387, 44925]]);
  });

  test("a formula gives its stored value, and an error value if it has none", async () => {
    const cells =
      '<c r="C2"><f>[1]Other!A1</f><v>7</v></c><c r="D2"><f>1+1</f><v></v></c><c r="E2" t="e"><v>#REF!</v></c>';
    const [, row] = await readFirstSheetCells(
      xlsx((xml) => xml.replace("</row></sheetData>", `${cells}</row></sheetData>`)),
    );
    expect(row).toEqual([1, 0.5, 7, expect.any(Error), expect.any(Error)]);
  });

  test("a text box in .ods is no part of its cell", async () => {
    const box = "<draw:custom-shape><text:p>check</text:p><draw:enhanced-geometry/></draw:custom-shape>";
    const bytes = edited(buildWorkbookBytes("ods", { S: SMALL }), "content.xml", (xml) =>
      xml.replace("<text:p>q</text:p>", `${box}<text:p>q</text:p>`),
    );
    expect(await readFirstSheetCells(bytes)).toEqual(SMALL);
  });

  test("a password is named", async () => {
    const container = XLSX.CFB.utils.cfb_new();
    XLSX.CFB.utils.cfb_add(container, "EncryptedPackage", [1, 2, 3]);
    expect(await getRejectionMessage(readFirstSheetCells(XLSX.CFB.write(container, { type: "buffer" })))).toBeRefusal(
      "fileEncrypted",
    );
  });

  test("a changed digit fails the checksum", async () => {
    const bytes = Buffer.from(zipSync(unzipSync(buildWorkbookBytes("xlsx", { S: SMALL })), { level: 0 }));
    expect(await readFirstSheetCells(bytes)).toEqual(SMALL);
    bytes.write("<v>0.6", bytes.indexOf("<v>0.5"));
    await expect(readFirstSheetCells(bytes)).rejects.toBeRefusal("fileDamaged");
  });

  test("parts named with backslashes, or with a local header that lacks the checksum, are read", async () => {
    const parts = Object.entries(unzipSync(buildWorkbookBytes("xlsx", { S: SMALL })));
    const bytes = Buffer.from(
      zipSync(Object.fromEntries(parts.map(([name, part]) => [name.replaceAll("/", "\\"), part]))),
    );
    bytes.writeUInt32LE(0, bytes.indexOf(SHEET.replaceAll("/", "\\")) - 16);
    expect(await readFirstSheetCells(bytes)).toEqual(SMALL);
  });

  test("a zip file that is no workbook", async () => {
    expect(
      await getRejectionMessage(readFirstSheetCells(zipSync({ "word/document.xml": strToU8("<a/>") }))),
    ).toBeRefusal("fileFormatUnknown");
  });
});

describe("limits", () => {
  test("file size", async () =>
    expect(await getRejectionMessage(readFirstSheetCells(new Uint8Array(MAX_FILE_BYTES + 1)))).toBeRefusal(
      "fileTooLarge",
      { most: 50 },
    ));

  test("unpacked size, declared or understated", async () => {
    const bytes = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(MAX_UNPACKED_BYTES + 1) }, { level: 1 }));
    expect(await getRejectionMessage(readFirstSheetCells(bytes))).toBeRefusal("fileUnpacksTooLarge", { most: 100 });
    bytes.writeUInt32LE(1000, 22);
    bytes.writeUInt32LE(1000, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect(await getRejectionMessage(readFirstSheetCells(bytes))).toBeRefusal("fileDamaged");
  });

  test("number of zip entries", async () => {
    const parts = Array.from({ length: 10_001 }, (_, index) => [`xl/media/${index}.png`, new Uint8Array()]);
    const bytes = zipSync(Object.fromEntries(parts), { level: 0 });
    await expect(readFirstSheetCells(bytes)).rejects.toBeRefusal("fileTooManyParts", { max: 10_000 });
  });

  test("declared dimensions, merges and links cost nothing", async () => {
    const whole = "A1:XFD1048576";
    const more = `<mergeCells><mergeCell ref="${whole}"/></mergeCells><hyperlinks><hyperlink ref="${whole}" location="A1"/></hyperlinks>`;
    expect(
      await readFirstSheetCells(
        xlsx((xml) =>
          xml
            .replace(/<dimension [^>]*>/, `<dimension ref="${whole}"/>`)
            .replace("</sheetData>", `</sheetData>${more}`),
        ),
      ),
    ).toEqual(SMALL);
  });

  test("dimensions that are too small lose no cell", async () => {
    expect(await readFirstSheetCells(xlsx((xml) => xml.replace(/<dimension [^>]*>/, '<dimension ref="A1"/>')))).toEqual(
      SMALL,
    );
  });

  test.each(["XFD1048576", "A999999999"])("a stray cell at %s", async (place) => {
    const row = `<row r="${place.replace(/\D/g, "")}"><c r="${place}"><v>1</v></c></row>`;
    expect(
      await getRejectionMessage(readFirstSheetCells(xlsx((xml) => xml.replace("</sheetData>", `${row}</sheetData>`)))),
    ).toBeRefusal("fileTooManyCells");
  });

  test("repeats in .ods: empty ones are free, filled ones count", async () => {
    const withRow = (cell: string) =>
      edited(buildWorkbookBytes("ods", { S: SMALL }), "content.xml", (xml) =>
        xml.replace(
          "</table:table>",
          `<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"${cell}</table:table-row></table:table>`,
        ),
      );
    expect(await readFirstSheetCells(withRow("/>"))).toEqual(SMALL);
    expect(
      await getRejectionMessage(
        readFirstSheetCells(
          withRow(' office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>'),
        ),
      ),
    ).toBeRefusal("fileTooManyCells");
  });

  test("a sheet full of text is not searched for a table", async () => {
    expect(await getRejectionMessage(importTableContent(`${"Text;".repeat(199)}Text\n`.repeat(2000)))).toBeRefusal(
      "importSheetTooLarge",
      {
        rows: 2000,
        columns: 200,
      },
    );
  });

  test("one long line among many short ones", async () => {
    expect(
      await getRejectionMessage(readFirstSheetCells(`${"1;".repeat(10_000)}\n${"1\n".repeat(10_000)}`)),
    ).toBeRefusal("fileTooManyCells");
  });

  test("an .xls whose sectors run in a circle", async () => {
    const bytes = Buffer.from(buildWorkbookBytes("biff8", { S: SMALL }));
    const [directory, links] = [bytes.readUInt32LE(48), bytes.readUInt32LE(76)];
    bytes.writeUInt32LE(directory, 512 * (links + 1) + 4 * directory);
    expect(await getRejectionMessage(readFirstSheetCells(bytes))).toBeRefusal("fileDamaged");
  });
});
