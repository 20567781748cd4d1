import { AVOE1999P_TITLE } from "./built-in-tables.ts";

export const startPageTexts = {
  lead: {
    en: "Austrian pension mathematics, in the browser and in Excel. Everything is calculated on your computer.",
    de: "Österreichische Pensionsmathematik, im Browser und in Excel. Alles wird auf Ihrem Computer berechnet.",
  },
  calculator: { en: "Calculate in the browser", de: "Im Browser rechnen" },
  calculatorAbout: {
    en: "Present values, your own tables, portfolios and the year-end, with results as Excel files. Nothing is installed.",
    de: "Barwerte, eigene Tafeln, Bestände und der Jahresabschluss, mit Ergebnissen als Excel-Dateien. Ohne Installation.",
  },
  open: { en: "Open the calculator", de: "Rechner öffnen" },
  manual: { en: "The manual", de: "Das Handbuch" },
  manualAbout: {
    en: "Walk-throughs with pictures, the year-end, lists and tables, and the methods behind every figure, with a search.",
    de: "Anleitungen mit Bildern, der Jahresabschluss, Listen und Tafeln, mit Suche. Die Seiten zu den Methoden sind auf Englisch.",
  },
  openManual: { en: "Read the manual", de: "Handbuch lesen" },
  workbook: { en: "The workbook RG99Li10", de: "Die Arbeitsmappe RG99Li10" },
  workbookAbout: {
    en: `${AVOE1999P_TITLE.en} in Excel's own formulas, with every parameter open to change. It needs no add-in and no macros.`,
    de: `${AVOE1999P_TITLE.de} in Excel-eigenen Formeln; jeder Parameter lässt sich ändern. Sie braucht weder Add-In noch Makros.`,
  },
  download: { en: "Download the workbook", de: "Arbeitsmappe herunterladen" },
  addIn: { en: "The add-in for Excel", de: "Das Add-In für Excel" },
  addInAbout: {
    en: "Worksheet functions and a task pane, for Excel in Microsoft 365 on Windows, the Mac and the web. Save the manifest, which tells Excel about this site, and follow the steps for your Excel.",
    de: "Tabellenfunktionen und ein Aufgabenbereich, für Excel in Microsoft 365 unter Windows, auf dem Mac und im Web. Speichern Sie das Manifest, das Excel auf diese Website verweist, und folgen Sie den Schritten für Ihr Excel.",
  },
  manifest: { en: "Download the manifest", de: "Manifest herunterladen" },
  untried: {
    en: "These steps follow Microsoft's documentation, and the add-in has not yet been run in real Excel. Choose Home > Pensionstafel, and run Help > Self-test before you rely on it.",
    de: "Die Schritte folgen Microsofts Dokumentation; in echtem Excel ist das Add-In noch nicht erprobt. Wählen Sie Start > Pensionstafel und führen Sie Hilfe > Selbsttest aus, bevor Sie sich darauf verlassen.",
  },
  licences: { en: "Licences and rights in the tables", de: "Lizenzen und Rechte an den Tafeln" },
} as const;

/** Text in backticks is a path. */
export const INSTALL_STEPS = [
  {
    title: { en: "Excel on the web", de: "Excel im Web" },
    steps: [
      {
        en: "Open a workbook, and choose Home > Add-ins > More Settings.",
        de: "Öffnen Sie eine Arbeitsmappe und wählen Sie Start > Add-Ins > Weitere Einstellungen.",
      },
      {
        en: "Choose Upload My Add-in, and pick the manifest.",
        de: "Wählen Sie „Mein Add-In hochladen“ und dann das Manifest.",
      },
    ],
  },
  {
    title: { en: "Windows", de: "Windows" },
    steps: [
      {
        en: "Put the manifest into a shared network folder.",
        de: "Legen Sie das Manifest in einen freigegebenen Netzwerkordner.",
      },
      {
        en: "Under File > Options > Trust Center > Trust Center Settings > Trusted Add-in Catalogs, add that folder as `\\\\server\\share`, and tick Show in Menu.",
        de: "Tragen Sie diesen Ordner unter Datei > Optionen > Trust Center > Einstellungen für das Trust Center > Kataloge vertrauenswürdiger Add-Ins als `\\\\server\\freigabe` ein und aktivieren Sie „Im Menü anzeigen“.",
      },
      {
        en: "Restart Excel, and choose Home > Add-ins > Advanced > Shared Folder > Pensionstafel.",
        de: "Starten Sie Excel neu und wählen Sie Start > Add-Ins > Erweitert > Freigegebener Ordner > Pensionstafel.",
      },
    ],
  },
  {
    title: { en: "Mac", de: "Mac" },
    steps: [
      {
        en: "Copy the manifest into `~/Library/Containers/com.microsoft.Excel/Data/Documents/wef/`. Create that folder if it is missing.",
        de: "Kopieren Sie das Manifest nach `~/Library/Containers/com.microsoft.Excel/Data/Documents/wef/`. Legen Sie den Ordner an, falls er fehlt.",
      },
      {
        en: "Restart Excel, and choose Home > Add-ins > Pensionstafel.",
        de: "Starten Sie Excel neu und wählen Sie Start > Add-Ins > Pensionstafel.",
      },
    ],
  },
  {
    title: { en: "A whole firm", de: "Ein ganzes Unternehmen" },
    steps: [
      {
        en: "An administrator opens Settings > Integrated apps > Upload custom apps in the Microsoft 365 admin center.",
        de: "Ein Administrator öffnet im Microsoft 365 Admin Center Einstellungen > Integrierte Apps > Benutzerdefinierte Apps hochladen.",
      },
      {
        en: "There, upload the manifest and assign the users.",
        de: "Dort wird das Manifest hochgeladen und den Benutzern zugewiesen.",
      },
    ],
  },
] as const;
