import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { formatCellAddress, parseRangeAddress } from "../../src/cells/addresses.ts";
import { readFileSheets } from "../../src/import/read-file.ts";

const LIBREOFFICE_COMMANDS = ["soffice", "libreoffice", "/Applications/LibreOffice.app/Contents/MacOS/soffice"];
const isLibreOfficeEnabled = !(globalThis as any).WITHOUT_LIBREOFFICE;
const LIBREOFFICE_EXECUTABLE = isLibreOfficeEnabled
  ? LIBREOFFICE_COMMANDS.find((name) => spawnSync(name, ["--version"]).status === 0)
  : undefined;

export function describeWithLibreOffice(title: string, body: () => void) {
  if (!isLibreOfficeEnabled) return describe.skip(title, body);
  if (LIBREOFFICE_EXECUTABLE) return describe(title, body);
  process.stderr.write(`Skipped "${title}": LibreOffice is not installed.\n`);
  describe.skip(`${title} (skipped: LibreOffice is not installed)`, body);
}

/** Adds the addresses that the writer omits. */
function addCellAddresses(xml: string): string {
  let [row, column] = [0, 0];
  return xml.replace(/<c (?:r="(\w+)" )?/g, (_, address) => {
    if (address) ({ row, column } = parseRangeAddress(address));
    else column++;
    return `<c r="${formatCellAddress(row, column)}" `;
  });
}

/**
 * The file with cells changed, and without any stored result, so that none can pass for a recalculated one. `B2` is on
 * the first sheet and `4!B2` on the fourth. An empty text clears a cell.
 */
export function editXlsxCells(file: Uint8Array, cells: Record<string, number | string>): Uint8Array {
  const parts = unzipSync(file);
  for (const name of Object.keys(parts).filter((part) => part.startsWith("xl/worksheets/"))) {
    let xml = addCellAddresses(strFromU8(parts[name])).replace(/<\/f><v>[^<]*<\/v>/g, "</f>");
    for (const [place, value] of Object.entries(cells)) {
      const [at, sheet = 1] = place.split("!").reverse();
      if (!name.endsWith(`/sheet${sheet}.xml`)) continue;
      const cell = new RegExp(`<c r="${at}"[^>]*?(/>|>.*?</c>)`);
      expect(xml).toMatch(cell);
      xml = xml.replace(
        cell,
        typeof value === "number"
          ? `<c r="${at}"><v>${value}</v></c>`
          : value && `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`,
      );
    }
    parts[name] = strToU8(xml);
  }
  return zipSync(parts, { level: 1 });
}

/** Each file after LibreOffice has opened, calculated and saved it with the extension `format`. */
export function resaveWithLibreOffice(files: Uint8Array[], format = "xlsx"): Uint8Array[] {
  const folder = mkdtempSync(path.join(tmpdir(), "pensionstafel-"));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    files.forEach((file, index) => writeFileSync(path.join(folder, names[index]), file));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    execFileSync(
      LIBREOFFICE_EXECUTABLE!,
      [profile, "--headless", "--convert-to", format, "--outdir", "out", ...names],
      {
        cwd: folder,
        stdio: "ignore",
      },
    );
    return names.map((name) => readFileSync(path.join(folder, "out", name.replace("xlsx", format))));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each file's cells by sheet, as LibreOffice calculates them. */
export async function recalculateWithLibreOffice(files: Uint8Array[]): Promise<Record<string, any[][]>[]> {
  const books = await Promise.all(resaveWithLibreOffice(files).map((file) => readFileSheets(file, "saved.xlsx")));
  return books.map((sheets) => Object.fromEntries(sheets.map(({ name, grid }) => [name, grid as any[][]])));
}
