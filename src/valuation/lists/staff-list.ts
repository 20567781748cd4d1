// The columns of the list for a year-end: those of a list of members, and more for pay and service.
import type { Cell } from "../../cells/cell.ts";
import { extractHeaderLetters } from "../../cells/lists/header-matching.ts";
import { HOURS_UNITS } from "../../cells/lists/mapping.ts";
import type { CodeField, ListSchema } from "../../cells/lists/schema.ts";
import { getCellText, normalizeText } from "../../cells/text.ts";
import { createEnumType } from "../../cells/value-types.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import type { StaffStatus } from "../../kernel/obligation/person.ts";
import { fieldTexts, schemeTexts, staffStatusTexts } from "../../messages/lists.ts";
import {
  AUXILIARY_FIELDS,
  createHeaderPattern,
  DATE_WORD_PATTERN,
  defineDateField,
  defineExplicitField,
  MEMBER_FIELDS,
  MEMBER_LIST_SCHEMA,
} from "./member-list.ts";
import { STATUS_FIELD } from "./statuses.ts";

export const staffStatusType = createEnumType({
  active: [],
  invalid: [],
  retired: [],
  survivor: [],
  deferred: [],
  orphan: [],
});
export const schemeType = createEnumType({ old: ["alt"], new: ["neu"] });

const FURTHER_STATUSES: readonly [StaffStatus, RegExp][] = [
  ["orphan", /^(halb|voll)?waisen?(pension|rente)?$|^orphans?$/],
  ["deferred", /\bunverfallbar|\b(deferred|vested)\b|\bbeitragsfrei|ausgeschiedene[r]? anwaerter/],
];

function furtherStatus(text: string): StaffStatus | undefined {
  const words = normalizeText(text);
  return /nicht|\bno[nt]\b|ohne|without|aktiv|active/.test(words)
    ? undefined
    : FURTHER_STATUSES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Leave keeps the employment, and with it the claims. */
const ON_LEAVE =
  /^((eltern|bildungs|mutterschafts)?karenz(iert)?|mutterschutz|altersteilzeit|atz|(on|parental) leave)$/;

const STAFF_STATUS: CodeField = {
  ...STATUS_FIELD,
  codes: staffStatusTexts,
  codeOf: (cell) =>
    STATUS_FIELD.codeOf(cell) ??
    furtherStatus(getCellText(cell)) ??
    (ON_LEAVE.test(normalizeText(cell)) ? "active" : undefined),
  codeNamedBy: (text) => STATUS_FIELD.codeNamedBy(text) ?? furtherStatus(text),
};

function schemeOf(cell: Cell): string | undefined {
  const word = normalizeText(getCellText(cell)).replace(/^abf(ertigung|\.)? ?/, "");
  return tryOrUndefined(() => schemeType.read(word, "scheme"));
}

/** An unticked "Abfertigung neu" says nothing, since the date of entry may already decide. */
function getSchemeFlagCodes(label: string): ReturnType<NonNullable<CodeField["getFlagCodes"]>> {
  const letters = extractHeaderLetters(label).replace(/(janein|jn|kz|kennzeichen)$/, "");
  if (/^(anspruch(auf)?)?(abf(ertigung)?alt|alteabfertigung)$/.test(letters)) return ["old", "new", "new"];
  return /^(abf(ertigung)?neu|neueabfertigung)$/.test(letters) ? ["new", "old"] : undefined;
}

const PAY = "(?:gehalt|lohn|entgelt|bezug|salary|pay|wages?)";
const { name, payments, serviceDate, exitDate, deathDate, ...PROMISE_FIELDS } = MEMBER_FIELDS;

const FIELDS = {
  ...PROMISE_FIELDS,
  // An orphan may be a child, so a year of two digits can be this year.
  birthDate: { ...MEMBER_FIELDS.birthDate, yearsAgo: 0 },
  status: STAFF_STATUS,
  salaryGrowth: { ...MEMBER_FIELDS.salaryGrowth, keepsZero: true },
  salary: {
    form: "amount",
    label: fieldTexts.salary,
    headers: [
      createHeaderPattern(
        `(?:lfd|laufende[rs]?|aktuelle[rs]?|current)?(?:ist|grund|fix|basic|base)?${PAY}${PAY}?(?:betrag|amount)?`,
      ),
      createHeaderPattern(
        "(?:monats|jahres|mtl)?brutto(?:monat(?:lich)?|mtl)?(?:euro?)?",
        "monthlygross(?:euro?)?",
        "bemessung(?:sgrundlage)?",
      ),
    ],
    isMoney: true,
    isSalary: true,
    addedBy: "extraPay",
  },
  serviceDate,
  abfertigungDate: defineDateField(
    fieldTexts.abfertigungDate,
    ["abf(?:ertigungs?)?stichtag", "stichtagabf(?:ertigung)?"],
    /abfert/,
  ),
  jubileeDate: defineDateField(
    fieldTexts.jubileeDate,
    ["(?:dienst)?jub(?:ilaeums?(?:geld)?)?stichtag", "stichtagjub(?:ilaeum(?:sgeld)?)?"],
    /^(?!.*(naechst|next)).*jubil/,
  ),
  scheme: {
    form: "code",
    label: fieldTexts.scheme,
    codes: schemeTexts,
    headers: [createHeaderPattern("abf(?:ertigungs?)?(?:system|art|recht|modell|altneu|altoderneu)")],
    needsColumn: true,
    codeOf: schemeOf,
    codeNamedBy: schemeOf,
    getFlagCodes: getSchemeFlagCodes,
  },
  frozenDate: defineDateField(
    fieldTexts.frozenDate,
    [
      `(?:datum)?teiluebertritts?(?:stich)?${DATE_WORD_PATTERN}?`,
      `einfrier(?:ungs)?(?:stich)?${DATE_WORD_PATTERN}`,
      "eingefroren",
      "(?:frozen|freeze)(?:date)?",
    ],
    /uebertritt|frier|frozen|mvk|bvk|vorsorgekasse/,
  ),
  exitDate,
  deathDate,
  endAge: {
    form: "number",
    label: fieldTexts.endAge,
    spellings: ["Waisenendalter", "Endalter Waise", "Endalter Waisen", "Waise bis Alter", "orphan's end age"],
    headers: [],
  },
  pensionGrowth: {
    form: "rate",
    label: fieldTexts.pensionGrowth,
    spellings: ["Wertsicherung", "Valorisierung"],
    headers: [
      createHeaderPattern(
        "(?:pensions?|renten)(?:trend|steigerung|dynamik|valorisierung|anpassung|erhoehung|growth|increase)",
      ),
    ],
    resembles: /wertsicher|valoris/,
    largest: 0.25,
    keepsZero: true,
  },
  pensionShare: {
    form: "rate",
    label: fieldTexts.pensionShare,
    spellings: [fieldTexts.pensionShare.en],
    headers: [
      createHeaderPattern(
        "(?:pensions?|renten)(?:anteil|prozent(?:satz)?|satz|share|percentage)",
        `(?:pension|anteil|share)(?:vom)?(?:letzt|end|final)${PAY}s?`,
      ),
    ],
    inPercent: createHeaderPattern("(?:alters|firmen)?pension(?:szusage)?", "zusage"),
    largest: 1,
  },
  previousPension: {
    form: "number",
    label: fieldTexts.previousPension,
    spellings: [fieldTexts.previousPension.de],
    headers: [],
  },
  previousPremium: {
    form: "number",
    label: fieldTexts.previousPremium,
    spellings: [fieldTexts.previousPremium.de],
    headers: [],
  },
  previousProvision: {
    form: "number",
    label: fieldTexts.previousProvision,
    spellings: [fieldTexts.previousProvision.en, fieldTexts.previousProvision.de, "Gegenwartswert Vorjahr"],
    headers: [],
    resembles: /^(?=.*(rueckst|provision)).*(vorjahr|vj|previous|lastyear)/,
    keepsZero: true,
  },
  previousJubileeProvision: {
    form: "number",
    label: fieldTexts.previousJubileeProvision,
    spellings: [fieldTexts.previousJubileeProvision.en, fieldTexts.previousJubileeProvision.de],
    headers: [],
    keepsZero: true,
  },
  name,
  payments,
  extraPay: { ...defineExplicitField(fieldTexts.extraPay), form: "amount", isMoney: true, isSalary: true, joins: true },
  overridingPay: { ...defineExplicitField(fieldTexts.overridingPay), form: "amount", isMoney: true, isSalary: true },
  earlierEntry: { ...defineExplicitField(fieldTexts.earlierEntry), form: "date", yearsAgo: 0 },
  hoursShare: { ...defineExplicitField(fieldTexts.hoursShare), form: "number", units: HOURS_UNITS },
  ...AUXILIARY_FIELDS,
} as const satisfies ListSchema["fields"];

export type StaffFieldKey = keyof typeof FIELDS;

export const STAFF_LIST_SCHEMA: ListSchema<StaffFieldKey> = {
  name: MEMBER_LIST_SCHEMA.name,
  fields: FIELDS,
  required: ["sex", "birthDate"],
  sought: ["status", "scheme"],
  anchor: "birthDate",
  hasOptionalFigures: true,
  assumptions: MEMBER_LIST_SCHEMA.assumptions,
};
