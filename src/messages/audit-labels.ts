// The words for the parts of an audited figure's `table` and `cell`.
import type { LocalizedText } from "./language.ts";
import { listSexTexts } from "./lists.ts";

export const AUDIT_WORDS: Readonly<Record<string, LocalizedText>> = {
  ...listSexTexts,
  workers: { en: "workers", de: "Arbeiter" },
  mixed: { en: "mixed group", de: "Mischbestand" },
  salaried: { en: "salaried employees", de: "Angestellte" },
  selection: { en: "Selection factor", de: "Selektionsfaktor" },
  "generation constants": { en: "Generation constant", de: "Generationskonstante" },
  e: { en: "life expectancy", de: "Lebenserwartung" },
  "death risk %": { en: "death risk in %", de: "Todesfallrisiko in %" },
  "relative risk %": { en: "relative risk in %", de: "relatives Risiko in %" },
  1985: { en: "Factors of 1985", de: "Faktoren von 1985" },
  "1985-draft": { en: "Draft of 1985", de: "Entwurf von 1985" },
  "gross interest": { en: "gross interest", de: "Bruttozins" },
  text: { en: "In the text", de: "Im Text" },
  pension: { en: "pension", de: "Pension" },
  "mean loading %": { en: "mean loading in %", de: "mittlerer Zuschlag in %" },
  "age of lowest loading": { en: "age of the lowest loading", de: "Alter des niedrigsten Zuschlags" },
  D: { en: "Discounted lives D", de: "Diskontierte Lebende D" },
  C: { en: "Discounted deaths C", de: "Diskontierte Tote C" },
  Dstar: { en: "Contributions D*", de: "Beiträge D*" },
  Dustar: { en: "Contributions of the unmarried Du*", de: "Beiträge der Unverheirateten Du*" },
  Dw: { en: "Widow's lump sum Dw", de: "Witwenabfindung Dw" },
  Nw: { en: "Widow's lump sum Nw", de: "Witwenabfindung Nw" },
  Dk: { en: "Orphans' pensions Dk", de: "Waisenrenten Dk" },
  Nk: { en: "Orphans' pensions Nk", de: "Waisenrenten Nk" },
  contributions: { en: "Value of contributions", de: "Barwert der Beiträge" },
  unmarried: { en: "Value of the unmarried's contributions", de: "Barwert der Beiträge Unverheirateter" },
  oldAge: { en: "Value of the old-age pension", de: "Barwert der Altersrente" },
  widow: { en: "Value of the widow's lump sum", de: "Barwert der Witwenabfindung" },
  orphans: { en: "Value of orphans' pensions", de: "Barwert der Waisenrenten" },
  P1: { en: "Individual premium P¹", de: "Individuelle Prämie P¹" },
  P2: { en: "Net premium P²", de: "Nettoprämie P²" },
  statutory: { en: "Statutory premium", de: "Gesetzliche Prämie" },
};

/** Each `{1}` or `{2}` stands for a group of its pattern. */
export const AUDIT_PATTERNS: readonly (readonly [RegExp, LocalizedText])[] = [
  [/^x=(\d+)$/, { en: "age {1}", de: "Alter {1}" }],
  [/^i=(.+)%$/, { en: "interest {1} %", de: "Zins {1} %" }],
  [/^FBS(\d+)$/, { en: "pension age {1}", de: "Pensionsalter {1}" }],
  [/^(\d+\.\d+\.\d+)$/, { en: "Section {1}", de: "Abschnitt {1}" }],
  [/^(\d+\.\d+)(?: changes)?$/, { en: "Table {1}", de: "Tabelle {1}" }],
  [/^(\d+\.\d+) vs (\d+\.\d+)$/, { en: "Table {1} against {2}", de: "Tabelle {1} gegen {2}" }],
  [/^revaluation (.+)%$/, { en: "revaluation {1} %", de: "Aufwertung {1} %" }],
  [/^adjustment (.+)%$/, { en: "adjustment {1} %", de: "Anpassung {1} %" }],
  [/^(?:vs 2008p )?%$/, { en: "change from 2008-P in %", de: "Änderung gegenüber 2008-P in %" }],
  [/^with h 2008p %$/, { en: "change in % with h of 2008-P", de: "Änderung in % mit h der 2008-P" }],
  [/^with h marriages %$/, { en: "change in % with h of marriages", de: "Änderung in % mit h der Ehen" }],
  [/^with h (\d+)x %$/, { en: "change in % with h of the {1}0s", de: "Änderung in % mit h der {1}0er" }],
];
