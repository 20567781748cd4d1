export const storageTexts = {
  title: { en: "Stored inputs", de: "Gespeicherte Eingaben" },
  inBrowser: {
    en: "Your inputs and answers are stored in this browser.",
    de: "Ihre Eingaben und Antworten werden in diesem Browser gespeichert.",
  },
  inWorkbook: {
    en: "Your inputs and answers are stored in the workbook when you save it. Files that you choose are not.",
    de: "Ihre Eingaben und Antworten werden mit der Arbeitsmappe gespeichert, gewählte Dateien nicht.",
  },
  consent: {
    en: "Keep staff data and licensed tables in this browser",
    de: "Personaldaten und lizenzierte Tafeln in diesem Browser aufbewahren",
  },
  consentHint: {
    en: "They are stored unencrypted on this computer. Otherwise you choose their files again after a reload.",
    de: "Sie liegen dann unverschlüsselt auf diesem Computer. Sonst wählen Sie die Dateien nach dem Neuladen erneut.",
  },
  forget: { en: "Forget everything", de: "Alles vergessen" },
  forgetHint: {
    en: "Empties every view and deletes what is stored. No cell changes. It cannot be undone.",
    de: "Leert alle Ansichten und löscht das Gespeicherte. Keine Zelle ändert sich. Das lässt sich nicht zurücknehmen.",
  },
  forgotten: { en: "Everything is forgotten.", de: "Alles ist vergessen." },
  sharedInputs: { en: "shared inputs", de: "gemeinsame Eingaben" },
  dismiss: { en: "Close", de: "Schließen" },
} as const;

export const storageFaultTexts = {
  damaged: {
    en: "Stored inputs were damaged and are back at their defaults: {subjects}. Check them. The others are unaffected.",
    de: "Gespeicherte Eingaben waren beschädigt und stehen wieder auf der Vorgabe: {subjects}. Prüfen Sie sie. Die übrigen sind nicht betroffen.",
  },
  tooNew: {
    en: "A newer version stored these inputs, so they show their defaults: {subjects}. A change here replaces them.",
    de: "Eine neuere Version hat diese Eingaben gespeichert; sie zeigen daher die Vorgabe: {subjects}. Eine Änderung hier ersetzt sie.",
  },
  notStored: {
    en: "The storage is full or forbidden. You can go on, but the latest changes may be gone after a reload: {subjects}.",
    de: "Der Speicher ist voll oder gesperrt. Sie können weiterarbeiten, aber die letzten Änderungen fehlen nach dem Neuladen womöglich: {subjects}.",
  },
  fileNotStored: {
    en: "The browser's storage is full or forbidden. After a reload, choose these files again: {subjects}.",
    de: "Der Speicher des Browsers ist voll oder gesperrt. Wählen Sie nach dem Neuladen diese Dateien erneut: {subjects}.",
  },
  notDeleted: {
    en: "Not everything could be deleted. Try again, or clear this site's data in the browser's settings.",
    de: "Nicht alles ließ sich löschen. Versuchen Sie es erneut oder löschen Sie die Daten dieser Website in den Einstellungen des Browsers.",
  },
} as const;
