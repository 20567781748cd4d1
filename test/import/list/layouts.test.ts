import { formatDateColumns } from "../../../src/import/list/normalization.ts";
import { importLists } from "../../../src/import/list/import-lists.ts";
import { readListFile } from "../../../src/import/list/list-file.ts";
import { toSerialDay } from "../../../src/kernel/calendar.ts";
import { runJobSync } from "../../../src/kernel/job.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  FIVE_MEMBERS,
  formatDateByPattern,
  formatGermanAmount,
  formatMemberCsvLines,
  GERMAN_EXPORT_HEADER,
} from "../../support/five-members.ts";
import { toContentBytes } from "../support.ts";

async function imported(text: string) {
  const [sheet] = (await readListFile(toContentBytes(text), "list.csv", "members", {})).sheets;
  const parts = [{ sheet, mapping: { columns: [], codes: [], answers: [] }, location: "list.csv" }];
  const { clean, findings } = runJobSync(importLists("members", parts, { date: toSerialDay(2026, 12, 31) }));
  const said = (level) => findings.flatMap((one) => (one.level === level ? [one.message] : [])).join("\n");
  const people = clean && toRowObjects(formatDateColumns(clean.rows, [clean.rows[0].indexOf("birthDate")]));
  return { people, faults: said("fault"), warnings: said("warning") };
}

const monthly = ({ pension }) => ({ pension: formatGermanAmount(pension / 14) });
const inThousands = ({ pension }) => ({ pension: String(pension / 1000).replace(".", ",") });
const dated = (form) =>
  `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(({ born }) => ({ born: formatDateByPattern(born, form) }))}`;
const withPension = (header) => GERMAN_EXPORT_HEADER.replace("Jahrespension", header);
const [ACTIVE, RETIRED, WIDOWS] = [FIVE_MEMBERS.slice(0, 2), FIVE_MEMBERS.slice(2, 4), FIVE_MEMBERS.slice(4)];
const noStatus = () => ({ status: undefined });

const READ = {
  "abbreviated German headers": `PersNr.;Geschl.;Geb.Dat.;Stat.;Pens. p.a.\n${formatMemberCsvLines()}`,
  "headers in capitals with underscores": `PERS_NR;GESCHLECHT;GEB_DATUM;STATUS;JAHRES_PENSION\n${formatMemberCsvLines()}`,
  "an English export": `Emp No;Gender;DOB;Member Status;Annual Pension (EUR)\n${formatMemberCsvLines(
    ({ sex, born, status, pension }) => ({
      sex: sex === "f" ? "Female" : "Male",
      born: formatDateByPattern(born, "M/D/YYYY"),
      status: { active: "Active", retired: "Pensioner", survivor: "Widow" }[status],
      pension: pension.toLocaleString("en-US", { minimumFractionDigits: 2 }),
    }),
  )}`,
  "a row of units": `${withPension("Pension")}\n;m/w;TT.MM.JJJJ;;EUR p.a.\n${formatMemberCsvLines()}`,
  "thousands in the header": `${withPension("Jahrespension in TEUR")}\n${formatMemberCsvLines(inThousands)}`,
  "thousands in a row of units": `${GERMAN_EXPORT_HEADER}\n;;;;Tsd. €\n${formatMemberCsvLines(inThousands)}`,
  "thousands in the title": `Pensionen, Beträge in TEUR;;;;\n${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(inThousands)}`,
  "the payments in the header": `${withPension("Pension mtl. (14x)")}\n${formatMemberCsvLines(monthly)}`,
  "the payments in a column": `${withPension("Monatspension;Anz. Zahlungen")}\n${formatMemberCsvLines((one) => ({ ...monthly(one), times: 14 }))}`,
  "the payments in the title": `Monatsbeträge, 14 mal jährlich;;;;\n\n${withPension("Pension")}\n${formatMemberCsvLines(monthly)}`,
  "a monthly and a yearly column": `${withPension("Pension monatlich;Pension jährlich")}\n${formatMemberCsvLines((one) => ({ ...monthly(one), yearly: one.pension }))}`,
  "last year's pension beside this year's": `${GERMAN_EXPORT_HEADER};Jahrespension Vorjahr\n${formatMemberCsvLines(() => ({ before: 5000 }))}`,
  "a salary beside the pension": `${GERMAN_EXPORT_HEADER};Monatsgehalt\n${formatMemberCsvLines(() => ({ salary: "4.200,00" }))}`,
  "amounts with a currency and a dash": `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(({ pension }) => ({ pension: `€ ${formatGermanAmount(pension).replace(/,00$/, ",--")}` }))}`,
  "whole amounts with a point": `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(({ pension }) => ({ pension: formatGermanAmount(pension).slice(0, -3) }))}`,
  "a legend for the sex": `${GERMAN_EXPORT_HEADER.replace("Geschlecht", "Geschlecht (1=w, 2=m)")}\n${formatMemberCsvLines(({ sex }) => ({ sex: sex === "f" ? 1 : 2 }))}`,
  "Mr and Mrs": `${GERMAN_EXPORT_HEADER.replace("Geschlecht", "Title")}\n${formatMemberCsvLines(({ sex }) => ({ sex: sex === "f" ? "Mrs" : "Mr" }))}`,
  "two-digit years": dated("DD.MM.YY"),
  "days first with slashes": dated("DD/MM/YYYY"),
  "months by name": dated("D-MMM-YY"),
  "dates without separators": dated("DDMMYYYY"),
  "dates with a time": dated("YYYY-MM-DD 00:00:00"),
  "pages with their headers and footers": `Liste;;;;Seite 1\n${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(undefined, ACTIVE)}\nÜbertrag;;;;38.500,00\n\nListe;;;;Seite 2\n${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(undefined, FIVE_MEMBERS.slice(2))}\nGesamt;;;;73.850,00\nErstellt am 05.01.2027;;;;`,
  "a total without a label": `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines()}\n;;;;73.850,00`,
  "a total under the firm's name": `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines()}\nMuster GmbH;;;;73.850,00`,
  "a count below the list": `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines()}\nAnzahl;5;;;`,
  "groups that give the status": `${GERMAN_EXPORT_HEADER.replace("Status;", "")}\nAktive;;;\n${formatMemberCsvLines(noStatus, ACTIVE)}\nSumme Aktive;;;38.500,00\nPensionisten;;;\n${formatMemberCsvLines(noStatus, RETIRED)}\nHinterbliebene;;;\n${formatMemberCsvLines(noStatus, WIDOWS)}`,
  "a header broken over two rows": `Personal-;;Geburts-;;Jahres-\nnummer;Geschlecht;datum;Status;pension\n${formatMemberCsvLines()}`,
  "one column for promises and one for pensions in payment": `${withPension("Anwartschaft p.a.;Laufende Pension p.a.")}\n${formatMemberCsvLines(({ status, pension }) => ({ pension: status === "active" ? `${pension};` : `;${pension}` }))}`,
};

test.each(Object.entries(READ))("a list with %s gives the same five people", async (_, text) => {
  const { people, faults } = await imported(text);
  expect(faults).toBe("");
  expect(people).toMatchObject(
    FIVE_MEMBERS.map(({ id, sex, born, status, pension }) => ({ id, sex, birthDate: born, status, pension })),
  );
});

const ASKED: Record<string, [string, unknown]> = {
  "a monthly pension": [
    `${withPension("Monatspension")}\n${formatMemberCsvLines(monthly)}`,
    expect.toBeRefusal("listPaymentsOpen"),
  ],
  "months in a footnote": [
    `${withPension("Pension*")}\n${formatMemberCsvLines(monthly)}\n\n* Beträge pro Monat`,
    expect.toBeRefusal("listPeriodOpen", { text: '"* Beträge pro Monat"' }),
  ],
  "months in a row of units": [
    `${withPension("Pension")}\n;;;;EUR/Monat\n${formatMemberCsvLines(monthly)}`,
    expect.toBeRefusal("listPaymentsOpen"),
  ],
  "months in another column": [
    `${withPension("Pension;Einheit")}\n${formatMemberCsvLines((one) => ({ ...monthly(one), unit: "mtl." }))}`,
    expect.toBeRefusal("listPeriodOpen", { text: '"Einheit: mtl."' }),
  ],
  "a quarterly pension": [
    `${withPension("Pension pro Quartal")}\n${formatMemberCsvLines()}`,
    expect.toBeRefusal("listPaymentsOpen"),
  ],
  "thousands in the title over large amounts": [
    `Bilanz in TEUR;;;;\n${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines()}`,
    expect.toBeRefusal("listScaleOpen", { column: '"Jahrespension"' }),
  ],
  "dates that fit both orders": [
    `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(({ born }) => ({ born: formatDateByPattern(born.replace("-23", "-03"), "DD/MM/YYYY") }))}`,
    expect.toBeRefusal("listDateOrderOpen"),
  ],
  "two columns of pensions": [
    `${GERMAN_EXPORT_HEADER};Jahrespension\n${formatMemberCsvLines(() => ({ second: 5000 }))}`,
    expect.toBeRefusal("listColumnTwice"),
  ],
  "a misspelt share": [
    `${GERMAN_EXPORT_HEADER};Hinterblibenenanteil\n${formatMemberCsvLines(() => ({ share: "0,6" }))}`,
    expect.toBeRefusal("listHeaderMisspelt", { field: "survivorShare" }),
  ],
  "a rate of interest": [
    `${GERMAN_EXPORT_HEADER};Rechnungszins\n${formatMemberCsvLines(() => ({ rate: "0,03" }))}`,
    expect.toBeRefusal("listHeaderAssumption"),
  ],
};

test.each(Object.entries(ASKED))("%s is asked about, and gives no range", async (_, [text, question]) => {
  expect(await imported(text)).toMatchObject({ people: undefined, faults: question });
});

test("sexes as 0 and 1 are not guessed", async () => {
  const { faults } = await imported(
    `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(({ sex }) => ({ sex: sex === "f" ? 1 : 0 }))}`,
  );
  expect(faults).toBeRefusal("listCodeUnknown", { value: '"1"', column: '"Geschlecht"' });
});

test("a total that differs from the rows is asked about", async () => {
  const { people, faults } = await imported(`${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines()}\nSumme;;;;83.850,00`);
  expect(people).toBeUndefined();
  expect(faults).toMatch(/Row 7 gives 83,850.00 .* add up to 73,850.00/);
});

test("a member with a gap is a fault under the sheet's row and the user's header, and never a heading", async () => {
  const { faults } = await imported(
    `Titel;;;;\n\nNr;Sex;Geb.-Dat.;Status;Rente p.a.\n${formatMemberCsvLines()}\n1006;m;;aktiv;5000\n1007;;;;`,
  );
  expect(faults).toMatch(/^Row 9: Column "Geb.-Dat.".*\nRow 10: /);
});

test("a second list with other units is refused", async () => {
  const text = `${GERMAN_EXPORT_HEADER}\n${formatMemberCsvLines(undefined, ACTIVE)}\n\n${withPension("Monatspension")}\n${formatMemberCsvLines(monthly, RETIRED)}`;
  await expect(imported(text)).rejects.toMatchObject({ reason: "listSecondHeader" });
});
