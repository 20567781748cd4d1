// The words for the headers that formulas rely on. A soft hyphen shows where a narrow column may break a word.
import { sourceKindTexts } from "./import.ts";
import { type LocalizedText, translate } from "./language.ts";
import { fieldTexts, listSexTexts } from "./lists.ts";

const LABELS = new Map<string, LocalizedText>(
  Object.entries({
    ...fieldTexts,
    ...sourceKindTexts,
    id: { en: "Id", de: "Personal\u00adnummer" },
    sex: { en: "Sex", de: "m/w" },
    birthDate: { en: "Date of birth", de: "Geburts\u00addatum" },
    birthYear: { en: "Year of birth", de: "Geburts\u00adjahr" },
    pension: { en: "Yearly pension", de: "Jahres\u00adpension" },
    entryDate: { en: "Date of entry", de: "Eintritt" },
    promiseDate: { en: "Date of promise", de: "Zusage" },
    pensionAge: { en: "Pension age", de: "Pensions\u00adalter" },
    invalidityShare: { en: "Invalidity share", de: "Anteil Invalid." },
    survivorShare: { en: "Survivor's share", de: "Anteil Witwe(r)" },
    spouseBirthDate: { en: "Spouse's birth", de: "Geburt Ehepartner" },
    spouseSex: { en: "Spouse's sex", de: "m/w Partner" },
    salaryGrowth: { en: "Salary growth", de: "Gehalts\u00adtrend" },
    i: { en: "Invalidity", de: "Invalidi\u00adsierung" },
    h: { en: "Leaves a partner", de: "Hinterlässt Partner" },
    oldAge: { en: "Old-age pension", de: "Alters\u00adpension" },
    invalidity: { en: "Invalidity pension", de: "Invaliditäts\u00adpension" },
    survivor: { en: "Survivor's pension", de: "Witwe(r)n\u00adpension" },
    presentValue: { en: "Present value", de: "Barwert" },
    teilwert: { en: "Teilwert", de: "Teilwert" },
    gegenwartswert: { en: "Gegenwarts\u00adwert", de: "Gegenwarts\u00adwert" },
    obligation: { en: "Obligation (PUC)", de: "Verpflich\u00adtung (PUC)" },
    serviceCost: { en: "Service cost", de: "Dienstzeit\u00adaufwand" },
    interestCost: { en: "Interest cost", de: "Zins\u00adaufwand" },
    message: { en: "Remark", de: "Hinweis" },
    total: { en: "Total", de: "Summe" },
    time: { en: "Years from now", de: "Jahre ab Stichtag" },
    discount: { en: "Discount factor", de: "Abzinsungs\u00adfaktor" },
    duration: { en: "Share of duration", de: "Anteil an der Duration" },
    probability: { en: "Probability", de: "Wahrschein\u00adlichkeit" },
    qa_fixed: { en: "Death, active; fixed age", de: "Tod als Aktiver; festes Alter" },
    i_fixed: { en: "Invalidity; fixed age", de: "Invalidi\u00adsierung; festes Alter" },
    rho: { en: "Intensity of retirement", de: "Intensität der Pensionierung" },
    ageShift: { en: "Age shift", de: "Alters\u00adverschiebung" },
    La: { en: "Actives", de: "Aktive" },
    Li: { en: "Invalids", de: "Invalide" },
    Lp: { en: "Pensioners", de: "Pensio\u00adnisten" },
    La_fixed: { en: "Actives; fixed age", de: "Aktive; festes Alter" },
    Li_fixed: { en: "Invalids; fixed age", de: "Invalide; festes Alter" },
    Lp_fixed: { en: "Pensioners; fixed age", de: "Pensio\u00adnisten; festes Alter" },
    rank: { en: "Rank", de: "Rang" },
    verdict: { en: "Verdict", de: "Urteil" },
    frequency: { en: "Payments a year", de: "Zahlungen pro Jahr" },
    options: { en: "Options", de: "Optionen" },
    rowsMet: { en: "Rows met", de: "Treffer" },
    meanDifference: { en: "Mean difference", de: "Mittlere Differenz" },
    largestDifference: { en: "Largest difference", de: "Größte Differenz" },
    row: { en: "Row", de: "Zeile" },
    benefit: { en: "Benefit", de: "Leistung" },
    old: { en: "Old", de: "Alt" },
    new: { en: "New", de: "Neu" },
    difference: { en: "Difference", de: "Differenz" },
    relative: { en: "Relative", de: "Relativ" },
    met: { en: "Met", de: "Trifft" },
    improvement: { en: "Reduction", de: "Reduktion" },
    select: { en: "Select rate", de: "Selektions\u00adwert" },
    select_factor: { en: "Select factor", de: "Selektions\u00adfaktor" },
    alpha: { en: "Level α", de: "Niveau α" },
    beta: { en: "Trend β", de: "Trend β" },
    alphaSe: { en: "Standard error of α", de: "Standard\u00adfehler von α" },
    betaSe: { en: "Standard error of β", de: "Standard\u00adfehler von β" },
    alphaLow: { en: "Lower bound of α", de: "Untergrenze von α" },
    alphaHigh: { en: "Upper bound of α", de: "Obergrenze von α" },
    betaLow: { en: "Lower bound of β", de: "Untergrenze von β" },
    betaHigh: { en: "Upper bound of β", de: "Obergrenze von β" },
    alphaAcceptance: { en: "Acceptance of α", de: "Annahme\u00adquote von α" },
    betaAcceptance: { en: "Acceptance of β", de: "Annahme\u00adquote von β" },
    baseYear: { en: "Base year", de: "Basisjahr" },
    damping: { en: "Damping", de: "Abschwä\u00adchung" },
    raw: { en: "Raw rate", de: "Rohwert" },
    residual: { en: "Residual", de: "Residuum" },
    rule: { en: "Factors that apply", de: "Geltende Faktoren" },
    revaluation: { en: "Revaluation factor", de: "Aufwertungs\u00adfaktor" },
    revalued: { en: "Revalued", de: "Auf\u00adgewertet" },
    factor: { en: "Factor", de: "Faktor" },
    share: { en: "Share", de: "Anteil" },
    monthly: { en: "Monthly", de: "Monatlich" },
    yearly: { en: "Yearly", de: "Jährlich" },
  }),
);

/** Short enough to head a column, and each with its state. */
export const benefitLabels = {
  p: { en: "Pensioner: in payment", de: "Pensionist: laufend" },
  w: { en: "Survivor: in payment", de: "Witwe(r): laufend" },
  a: { en: "Active: annuity", de: "Aktiver: Aktivenrente" },
  i: { en: "Invalid: in payment", de: "Invalider: laufend" },
  ai: { en: "Active: invalidity", de: "Aktiver: Invalidität" },
  "i(PA)": { en: "Invalid: to pension age", de: "Invalider: bis Pensionsalter" },
  "ai(PA)": { en: "Active: invalidity to pension age", de: "Aktiver: Invalidität bis Pensionsalter" },
  ap: { en: "Active: old age", de: "Aktiver: Alter" },
  ip: { en: "Invalid: old age", de: "Invalider: Alter" },
  aw: { en: "Active: survivor", de: "Aktiver: Witwe(r)" },
  aaw: { en: "Survivor: death while active", de: "Witwe(r): Tod als Aktiver" },
  aiw: { en: "Survivor: death after invalidity", de: "Witwe(r): Tod nach Invalidität" },
  apw: { en: "Survivor: death after retiring", de: "Witwe(r): Tod in Pension" },
  iw: { en: "Invalid: survivor", de: "Invalider: Witwe(r)" },
  pw: { en: "Pensioner: survivor", de: "Pensionist: Witwe(r)" },
} as const;

const BORN = { en: "born {step}", de: "Jahrgang {step}" } as const;
const YEAR = { en: "in {step}", de: "Jahr {step}" } as const;
const SELECT_YEAR = { en: "year {step}", de: "{step}. Jahr" } as const;
const REHAB: LocalizedText = { en: "with Rehabilitationsgeld", de: "mit Rehageld" };

/** Undefined for a header that has no words, such as one of the user's own. */
export function findColumnLabel(key: string): string | undefined {
  const own = LABELS.get(key === "qw (spouse)" ? "qw" : key);
  if (own) return translate(own);
  // A table's columns are `<kind>[_rg][_m|_f|_u]`, and # marks those that are not read.
  const [, kind, rehab, sex, axis, step] =
    /^#?(\w+?)(_rg)?(?:_([mfu]))?(?: (born |year )?([<=\d+]+))?$/.exec(key) ?? [];
  const across = step && translate(axis === "born " ? BORN : kind.startsWith("select") ? SELECT_YEAR : YEAR, { step });
  const parts = [LABELS.get(kind), rehab && REHAB, listSexTexts[sex as keyof typeof listSexTexts]];
  return (
    parts[0] && [...parts.flatMap((part) => (part ? translate(part) : [])), ...(across ? [across] : [])].join(", ")
  );
}
