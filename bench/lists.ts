// What the review of a list adds to the time of reading it.
import { createListInput } from "../src/cells/lists/input.ts";
import { createSheetListInput, readListFile } from "../src/import/list/list-file.ts";
import { normalizeList } from "../src/import/list/normalization.ts";
import { formatIsoDate, toSerialDay } from "../src/kernel/calendar.ts";
import { runJobSync } from "../src/kernel/job.ts";
import { serializeXlsx } from "../src/sheets/xlsx.ts";
import { analyzeStaffList } from "../src/valuation/lists/staff.ts";
import { type BenchRow, computeSampleMedian } from "./measure.ts";

const ROW_COUNT = 100_000;
const RUN_COUNT = 7;
const DATE = toSerialDay(2026, 12, 31);
const HEADER = "Personalnummer;Name;Geschlecht;Geburtsdatum;Eintritt;Monatsgehalt;Status;Jahrespension".split(";");
/** Three headers are known as harmless. The other three are judged by their content, and one is asked about. */
const EXTRA_HEADER = ["Abteilung", "Kostenstelle", "E-Mail", "Einsatz", "zuletzt", "Vermerk"];

/** A made-up payroll export, sorted by name, so that its ids are in no order. */
function generateRows(formatDate: (day: number) => string | number): (string | number)[][] {
  const rows = Array.from({ length: ROW_COUNT }, (_, index) => {
    const mix = (prime: number, range: number): number => (index * prime) % range;
    const birth = toSerialDay(1962, 1, 1) + mix(7919, 9001);
    const entry = birth + 7000 + mix(104_729, 3001);
    return [
      1 + mix(48_271, 100_003),
      `Muster ${index}`,
      mix(31, 7) < 3 ? "w" : "m",
      formatDate(birth),
      formatDate(entry),
      2500 + mix(15_485_863, 500_009) / 100,
      "aktiv",
      index % 5 === 0 ? 6000 + mix(613, 20_011) : "",
      ["Verkauf", "Lager", "Fertigung"][index % 3],
      4100 + (index % 17),
      `p${index}@example.org`,
      ["Alpha", "Beta", "Gamma", "Delta"][index % 4],
      formatDate(DATE - mix(37, 700)),
      index % 5000 === 17 ? "siehe Akt" : "",
    ];
  });
  return [[...HEADER, ...EXTRA_HEADER], ...rows];
}

/** The milliseconds from the bytes to the clean list, and those of them that the analysis takes. */
async function timeReading(
  bytes: Uint8Array,
  file: string,
  isReviewed: boolean,
): Promise<[total: number, analysis: number]> {
  const start = performance.now();
  const { grid, source } = createSheetListInput((await readListFile(bytes, file, "staff", {})).sheets[0]);
  const analysisStart = performance.now();
  const list = runJobSync(analyzeStaffList(createListInput(grid, { ...source, isReviewed }), DATE));
  const analysis = performance.now() - analysisStart;
  runJobSync(normalizeList(list, {}));
  return [performance.now() - start, analysis];
}

export async function benchmarkLists(): Promise<BenchRow[]> {
  const formatGermanDate = (day: number): string => formatIsoDate(day).split("-").reverse().join(".");
  const lines = generateRows(formatGermanDate).map((row) =>
    row.map((cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : cell)).join(";"),
  );
  const files = {
    "staff.csv": new TextEncoder().encode(lines.join("\n")),
    "staff.xlsx": await serializeXlsx([{ name: "Staff", rows: generateRows((day) => day) }]),
  };
  const results: BenchRow[] = [];
  for (const [file, bytes] of Object.entries(files)) {
    const [readingTimes, addedTimes]: number[][] = [[], []];
    for (let run = 0; run < RUN_COUNT; run++) {
      const [plain, reviewed] = [await timeReading(bytes, file, true), await timeReading(bytes, file, false)];
      readingTimes.push(plain[0]);
      addedTimes.push(reviewed[1] - plain[1]);
    }
    const [reading, added] = [computeSampleMedian(readingTimes), computeSampleMedian(addedTimes)];
    results.push({
      work: `Reviewing 100,000 rows of 14 columns, ${file}`,
      target: "adds at most 20 % to reading",
      measured: `${added.toFixed(0)} ms on ${reading.toFixed(0)} ms: ${((100 * added) / reading).toFixed(0)} %`,
      met: added <= reading / 5,
    });
  }
  return results;
}
