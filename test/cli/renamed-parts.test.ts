// Made-up lists. Everyone has more than 25 years of service, so the tax Abfertigung is 60 % of twelve months' pay.
import { writeTempFile } from "../support/command.ts";
import { listOfferedFlags, runYearEnd } from "../support/questions.ts";

const HEADER = "PersNr;Geschlecht;Geburtsdatum;Eintritt;Monatsentgelt";
const writeVienna = (name: string) => writeTempFile(name, `${HEADER}\n1;m;15.03.1970;01.09.1995;4900`);
const writeGraz = (name: string) => writeTempFile(name, `${HEADER}\n11;w;03.05.1975;01.03.1996;3000`);
const EXPECTED = 0.6 * 12 * ((4900 * 14) / 12 + 3000);

test("a renamed file of a joined list is asked about, and can take the unit that it had last year", async () => {
  const lists = [writeVienna("wien.csv"), writeGraz("graz.csv")];
  const first = await runYearEnd(...lists, "--map", "graz.csv#Monatsentgelt=salary:twelfth");
  expect(first.totals).toEqual({ abfertigung: expect.closeTo(EXPECTED, 2) });
  const unchanged = await runYearEnd(...lists, "--previous", first.report);
  expect(unchanged.totals).toEqual(first.totals);

  const renamed = [lists[0], writeGraz("Steiermark.csv"), "--previous", first.report];
  const { questions, totals } = await runYearEnd(...renamed);
  expect([questions, totals]).toEqual([[expect.stringMatching(/none for "Steiermark.csv"[^]*like "graz.csv"/)], {}]);
  const [keepFlag, ...unitFlags] = listOfferedFlags(questions[0]);
  expect((await runYearEnd(...renamed, ...unitFlags.flat())).totals).toEqual(first.totals);
  expect((await runYearEnd(...renamed, ...keepFlag)).totals).toEqual({ abfertigung: 0.6 * 14 * (4900 + 3000) });
});
