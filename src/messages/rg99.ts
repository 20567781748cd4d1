import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const rg99Texts = {
  title: { en: "Workbook RG99Li10", de: "Arbeitsmappe RG99Li10" },
  inExcel: {
    en: `Sheets laid out like the old file of ${AVOE1999P_TITLE.en}, with live formulas: Parameter, GrundW, q,mü,L, Konstanten, and present values.`,
    de: `Blätter nach dem Vorbild der alten Datei zur ${AVOE1999P_TITLE.de}, mit rechnenden Formeln: Parameter, GrundW, q,mü,L, Konstanten und Barwerte.`,
  },
  inBrowser: {
    en: `A workbook laid out like the old file of ${AVOE1999P_TITLE.en}, in Excel's own formulas. It needs no add-in, and every parameter can be changed.`,
    de: `Eine Arbeitsmappe nach dem Vorbild der alten Datei zur ${AVOE1999P_TITLE.de}, in Excel-eigenen Formeln. Sie braucht kein Add-In; jeder Parameter lässt sich ändern.`,
  },
  alsoAlone: {
    en: "For someone without the add-in: the same workbook in Excel's own formulas, as a file of its own.",
    de: "Für jemanden ohne Add-In: dieselbe Arbeitsmappe in Excel-eigenen Formeln, als eigene Datei.",
  },
  create: { en: "Create workbook", de: "Arbeitsmappe erstellen" },
  download: { en: "Download workbook", de: "Arbeitsmappe herunterladen" },
  needsTable: {
    en: `For this, choose the table ${AVOE1999P_TITLE.en} and male or female.`,
    de: `Wählen Sie dafür die Tafel ${AVOE1999P_TITLE.de} und männlich oder weiblich.`,
  },
  keepInStep: { en: 'Keep in step with the sheet "{sheet}"', de: "Mit dem Blatt „{sheet}“ abgleichen" },
  paused: {
    en: "Paused: the sheet cannot hold this table or sex, and stays as it is.",
    de: "Angehalten: Diese Tafel oder dieses Geschlecht kennt das Blatt nicht; es bleibt unverändert.",
  },
  outOfStep: { en: "Pane and sheet differ.", de: "Aufgabenbereich und Blatt weichen voneinander ab." },
  changedElsewhere: {
    en: "Changed in another view, and not on the sheet {sheet}: {choices}.",
    de: "In einer anderen Ansicht geändert, nicht aber im Blatt {sheet}: {choices}.",
  },
  writeToSheet: { en: "Write to the sheet", de: "Ins Blatt schreiben" },
  takeFromSheet: { en: "Take from the sheet", de: "Vom Blatt übernehmen" },
  withoutOptions: {
    en: "The sheets in this workbook follow their own cells, and not what is set under Options.",
    de: "Die Blätter in dieser Arbeitsmappe folgen ihren eigenen Zellen und nicht dem, was unter Optionen steht.",
  },
  retry: { en: "Try again", de: "Erneut versuchen" },
  departs: {
    en:
      "Parameters or constants on the sheets differ from the defaults. The sheets use them; this pane calculates " +
      "with the defaults.",
    de:
      "Parameter oder Konstanten auf den Blättern weichen von den Grundeinstellungen ab. Die Blätter verwenden sie; " +
      "dieser Aufgabenbereich rechnet mit den Grundeinstellungen.",
  },
  restore: { en: "Restore defaults", de: "Auf Grundeinstellungen setzen" },
  restoreQuestion: {
    en: "Overwrite all group parameters and constants on {sheets} with the published values? Sex, generation, group and interest stay.",
    de: "Alle Gruppenparameter und Konstanten auf {sheets} mit den veröffentlichten Werten überschreiben? Geschlecht, Generation, Personengruppe und Rechnungszins bleiben.",
  },
  restored: { en: "The defaults are restored.", de: "Die Grundeinstellungen sind wiederhergestellt." },
} as const;
