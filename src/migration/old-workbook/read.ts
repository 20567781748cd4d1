import { quoteCell, toLabelKey } from "../../cells/text.ts";
import type { ValueType } from "../../cells/value-types.ts";
import { groupType } from "../../functions/tables/model-options.ts";
import type { FileSheet } from "../../import/file-sheet.ts";
import { computeRateDistance, STORED_RATE_KINDS, type StoredRates } from "../../kernel/reconciliation.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { translate } from "../../messages/language.ts";
import { oldWorkbookTexts as texts } from "../../messages/old-workbook.ts";
import { AVOE1999P_GROUPS } from "../../published/avoe1999p.ts";
import { RG99_SEXES } from "../../sheets/rg99/inputs.ts";
import { readConstants } from "./constants.ts";
import { type MigrationAnswers, MigrationFindings } from "./findings.ts";
import { readGroupParameters } from "./group-parameters.ts";
import { createOldBasisSource, getOldBasisCouple, type OldBasis } from "./old-basis.ts";
import { OldSheet } from "./old-sheet.ts";
import { type CodedInput, countLabelledInputs, liebmannSexType, readBirthYear, readGroup, readSex } from "./person.ts";
import { readStoredRates } from "./stored-rates.ts";

export interface OldWorkbook {
  readonly findings: MigrationFindings;
  readonly stored: StoredRates;
  /** Undefined while a question is open. */
  readonly basis?: OldBasis;
}

const MAX_SEARCHED_SHEETS = 20;

/**
 * The stored rates decide sex and group if our rates for one combination are within about 10 % of them, and our rates
 * for every other combination are three times as far off.
 */
const [NEAR, CLEARLY_FURTHER] = [0.1, 3];

function namesOf(sheets: readonly FileSheet[]): (string | number)[] {
  return sheets.slice(0, MAX_SEARCHED_SHEETS).map(({ name }) => quoteCell(name));
}

/** If several sheets match, takes the one with the shortest name: "GrundW (2)" and "Parameter alt" are copies. */
function sheetNamed(sheets: readonly FileSheet[], name: RegExp, findings: MigrationFindings): OldSheet | undefined {
  const [found, ...others] = sheets
    .filter((sheet) => name.test(toLabelKey(sheet.name)))
    .sort((a, b) => a.name.length - b.name.length);
  if (others.length > 0) {
    findings.warnings.push(translate(texts.sheetTwice, { name: quoteCell(found.name), others: namesOf(others) }));
  }
  return found && new OldSheet(found.name, found.grid);
}

function parameterSheet(sheets: readonly FileSheet[], file: string, findings: MigrationFindings): OldSheet {
  const searched = sheets.slice(0, MAX_SEARCHED_SHEETS);
  const found =
    sheetNamed(sheets, /^parameter/, findings) ??
    searched.map(({ name, grid }) => new OldSheet(name, grid)).find((sheet) => countLabelledInputs(sheet) === 3);
  if (found) return found;
  throw createValueError("notAnOldWorkbook", { file, sheets: namesOf(sheets) });
}

/** The sex and group whose rates the workbook has stored, if that is clear. */
function closestToStored(known: Omit<OldBasis, "sex" | "group">, stored: StoredRates): OldBasis | undefined {
  const [best, next] = RG99_SEXES.flatMap((sex) => AVOE1999P_GROUPS.map((group) => ({ ...known, sex, group })))
    .map((basis) => ({
      basis,
      distance:
        tryOrUndefined(() => computeRateDistance(createOldBasisSource(basis), getOldBasisCouple(basis), stored)) ??
        Infinity,
    }))
    .sort((a, b) => a.distance - b.distance);
  return best.distance < NEAR && next.distance > CLEARLY_FURTHER * best.distance + 1e-6 ? best.basis : undefined;
}

/** Decides the sex or the group. Asks the user if it is unknown, or if the sheet and the stored rates disagree. */
function settle<T extends string>(
  key: "sex" | "group",
  read: CodedInput<T>,
  byRates: T | undefined,
  type: ValueType<T>,
  findings: MigrationFindings,
): T | undefined {
  const { place, evidence } = read;
  const value = read.value ?? byRates;
  const isContradicted = byRates !== undefined && value !== byRates;
  if (value === undefined || isContradicted) {
    const details = { place, value: quoteCell(read.cell), what: texts[key], byRates: byRates ?? "" };
    findings.questions.push({
      key,
      text: translate(isContradicted ? texts.askContradiction : texts.askCode, details),
      facts: [place, read.cell, byRates],
      choices: type.choices,
    });
    return findings.answer(key, type, place);
  }
  return (
    findings.answer(key, type, place) ??
    findings.add({ key, value, place, evidence: read.value === undefined ? "rates" : evidence })
  );
}

function warnOfGaps(stored: StoredRates, findings: MigrationFindings): void {
  const defaults = findings.found.filter(({ evidence }) => evidence === "default").map(({ key }) => key);
  if (defaults.length > 0) {
    findings.warnings.push(
      translate(texts.someDefaults, {
        count: defaults.length,
        keys: defaults.length > 4 ? [...defaults.slice(0, 4), "…"] : defaults,
      }),
    );
  }
  const missing = STORED_RATE_KINDS.filter((kind) => !stored[kind]);
  const awaitsUnit = findings.open.some(({ key }) => key === "unit");
  if (missing.length === 0 || awaitsUnit) return;
  findings.warnings.push(
    translate(missing.length === STORED_RATE_KINDS.length ? texts.noStoredRates : texts.someStoredRates, { missing }),
  );
}

/** Reads a workbook laid out like RG99Li10.xls: by label first, and by the addresses in Liebmann's paper otherwise. */
export function readOldWorkbook(
  sheets: readonly FileSheet[],
  file: string,
  answers: MigrationAnswers = {},
): OldWorkbook {
  const findings = new MigrationFindings(answers);
  const inputs = parameterSheet(sheets, file, findings);
  const birthYear = readBirthYear(inputs, "birthYear", findings);
  const spouseBirthYear = readBirthYear(inputs, "spouseBirthYear", findings);
  const rateSheet = sheetNamed(sheets, /^grundw/, findings);
  const stored = rateSheet ? readStoredRates(rateSheet, findings) : {};
  const parameters = readGroupParameters(inputs, findings);
  const constants = readConstants(sheetNamed(sheets, /^[kc]onstant/, findings), findings);

  const known =
    birthYear === undefined || findings.open.length > 0
      ? undefined
      : { birthYear, spouseBirthYear, parameters, constants };
  const closest = known && closestToStored(known, stored);
  const sex = settle("sex", readSex(inputs), closest?.sex, liebmannSexType, findings);
  const group = settle("group", readGroup(inputs), closest?.group, groupType, findings);
  warnOfGaps(stored, findings);
  if (!known || !sex || !group) return { findings, stored };

  const basis = { ...known, sex, group };
  if (computeRateDistance(createOldBasisSource(basis), getOldBasisCouple(basis), stored) >= NEAR) {
    findings.warnings.push(translate(texts.farFromStored));
  }
  return { findings, stored, basis };
}
