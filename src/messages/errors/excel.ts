export const excelErrors = {
  cellInEditMode: {
    en: "A cell is being edited. Press Enter or Esc in Excel, then try again.",
    de:
      "Eine Zelle wird gerade bearbeitet. " +
      "Drücken Sie in Excel die Eingabetaste oder Esc und versuchen Sie es erneut.",
  },
  sheetProtected: {
    en:
      "The sheet or workbook is protected or read-only. Lift the protection (Review > Unprotect Sheet) or choose " +
      "another sheet.",
    de:
      "Das Blatt oder die Arbeitsmappe ist geschützt oder schreibgeschützt. Heben Sie den Schutz auf (Überprüfen > " +
      "Blattschutz aufheben) oder wählen Sie ein anderes Blatt.",
  },
  structureProtected: {
    en:
      "The workbook's structure is protected, so no sheet can be added. Lift the protection (Review > Protect " +
      "Workbook).",
    de:
      "Die Struktur der Arbeitsmappe ist geschützt, daher lässt sich kein Blatt einfügen. Heben Sie den Schutz auf " +
      "(Überprüfen > Arbeitsmappe schützen).",
  },
  sheetNameInUse: {
    en: 'The workbook already has a sheet "{name}". Choose another name.',
    de: "Die Arbeitsmappe hat schon ein Blatt „{name}“. Wählen Sie einen anderen Namen.",
  },
  rangeNameInUse: {
    en: "The workbook already uses the name {name}. Choose another.",
    de: "Die Arbeitsmappe verwendet den Namen {name} bereits. Wählen Sie einen anderen.",
  },
  nameJustTaken: {
    en: "The name of a new sheet or range is already in use. Try again.",
    de: "Der Name eines neuen Blatts oder Bereichs ist schon vergeben. Versuchen Sie es erneut.",
  },
  invalidSheetName: {
    en: 'Invalid sheet name "{name}". Allowed: 1 to 31 characters, none of [ ] : * ? / \\, and no apostrophe or space at either end.',
    de: "Ungültiger Blattname „{name}“. Erlaubt: 1 bis 31 Zeichen, keines von [ ] : * ? / \\, am Anfang und Ende weder Apostroph noch Leerzeichen.",
  },
  invalidRangeName: {
    en: 'Invalid range name "{name}". Allowed: a letter, then letters, digits, _ and periods, but no cell address.',
    de: "Ungültiger Bereichsname „{name}“. Erlaubt: ein Buchstabe, danach Buchstaben, Ziffern, _ und Punkte, aber keine Zelladresse.",
  },
  selectionNotOneRange: {
    en: "Select one block of cells: not several areas, and not a chart or shape.",
    de: "Markieren Sie einen zusammenhängenden Zellbereich: nicht mehrere Bereiche, kein Diagramm und keine Form.",
  },
  referenceNotFound: {
    en: "The workbook has no range {reference}. Give one block of cells, such as Sheet1!A1:D20, or the name of a range or table.",
    de: "Die Arbeitsmappe hat keinen Bereich {reference}. Geben Sie einen Zellbereich wie Tabelle1!A1:D20 oder den Namen eines Bereichs oder einer Tabelle an.",
  },
  sheetGone: {
    en: "The sheet or range no longer exists. It was deleted or renamed.",
    de: "Das Blatt oder der Bereich existiert nicht mehr. Es wurde gelöscht oder umbenannt.",
  },
  tooManyCellsToRead: {
    en: "{reference} has {cells} cells. The pane reads at most {most}; select just the data.",
    de: "{reference} hat {cells} Zellen. Der Aufgabenbereich liest höchstens {most}; markieren Sie nur die Daten.",
  },
  payloadTooLarge: {
    en: "Excel cannot pass this much data at once. Use a smaller range, or Excel on the desktop.",
    de:
      "Excel kann so viele Daten nicht auf einmal übertragen. Verwenden Sie einen kleineren Bereich oder Excel am " +
      "Desktop.",
  },
  noRoomAtSelection: {
    en: "{rows} × {columns} cells do not fit between the selection and the edge of the sheet. Select a cell further up or left.",
    de: "{rows} × {columns} Zellen passen nicht zwischen die Markierung und den Blattrand. Markieren Sie eine Zelle weiter oben oder links.",
  },
  tooMuchToInsert: {
    en: "{rows} rows are too many to insert at the selection. Write them to a new sheet.",
    de: "{rows} Zeilen sind zu viele, um sie an der Markierung einzufügen. Schreiben Sie sie auf ein neues Blatt.",
  },
  spillBlocked: {
    en: "The result needs {reference}, which has merged cells or is part of an Excel table. Select a free cell.",
    de: "Das Ergebnis braucht {reference}; dort liegen verbundene Zellen oder eine Excel-Tabelle. Markieren Sie eine freie Zelle.",
  },
  sheetTooLarge: {
    en: "The sheet would have {rows} × {columns} cells. Excel allows {mostRows} rows and {mostColumns} columns.",
    de: "Das Blatt hätte {rows} × {columns} Zellen. Excel erlaubt {mostRows} Zeilen und {mostColumns} Spalten.",
  },
  cellNotFinite: {
    en: "The value for cell {cell} is not a finite number.",
    de: "Der Wert für die Zelle {cell} ist keine endliche Zahl.",
  },
  cellTooLong: {
    en: "The content of cell {cell} is too long. Excel allows {most} characters.",
    de: "Der Inhalt der Zelle {cell} ist zu lang. Excel erlaubt {most} Zeichen.",
  },
  excelTooOld: {
    en: "This version of Excel lacks a required feature. Use a current Excel from Microsoft 365.",
    de: "Dieser Excel-Version fehlt eine benötigte Funktion. Verwenden Sie ein aktuelles Excel aus Microsoft 365.",
  },
  excelFailed: {
    en: "The Excel request failed: {message} ({code})",
    de: "Die Anfrage an Excel ist fehlgeschlagen: {message} ({code})",
  },
  sheetsLeftBehind: {
    en: "{cause} Excel also refused to remove the unfinished sheets. Delete them: {sheets}.",
    de: "{cause} Excel hat auch das Entfernen der unfertigen Blätter verweigert. Löschen Sie diese: {sheets}.",
  },
  parameterCellsMoved: {
    en: 'Rows or columns of "{sheet}" have been inserted, deleted or moved, so the pane no longer reads or writes it. Its formulas still work.',
    de: "Auf „{sheet}“ wurden Zeilen oder Spalten eingefügt, gelöscht oder verschoben; der Aufgabenbereich liest und beschreibt es daher nicht mehr. Seine Formeln rechnen weiter.",
  },
  parameterCellHasFormula: {
    en: "{cell} holds a formula, which the pane does not overwrite. Change it on the sheet.",
    de: "{cell} enthält eine Formel, die der Aufgabenbereich nicht überschreibt. Ändern Sie sie auf dem Blatt.",
  },
  inParameterCell: { en: "{cell}: {cause}", de: "{cell}: {cause}" },
} as const;
