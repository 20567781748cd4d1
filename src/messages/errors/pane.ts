export const paneErrors = {
  ambiguousTyping: {
    en: '{name} is {value}, whose separator could mark thousands or decimals. Leave out thousands separators, and mark decimals with "{separator}".',
    de: "{name} ist {value}; das Trennzeichen kann Tausender oder Dezimalstellen bedeuten. Lassen Sie Tausenderzeichen weg und trennen Sie Dezimalstellen mit „{separator}“.",
  },
  chosenTableGone: {
    en: "The workbook no longer has a table {name}. Choose another.",
    de: "Die Arbeitsmappe enthält keine Tafel {name} mehr. Wählen Sie eine andere.",
  },
  templateAgesOutOfOrder: {
    en: "The first age is {firstAge} and the last {lastAge}. The first must be the lower.",
    de: "Das erste Alter ist {firstAge}, das letzte {lastAge}. Das erste muss das kleinere sein.",
  },
  rangesExist: {
    en: "The workbook already has these named ranges: {names}.",
    de: "Die Arbeitsmappe enthält diese benannten Bereiche bereits: {names}.",
  },
  clipboardRefused: {
    en: "The browser allows no access to the clipboard. Select the text and copy it yourself.",
    de:
      "Der Browser erlaubt keinen Zugriff auf die Zwischenablage. " +
      "Markieren Sie den Text und kopieren Sie ihn selbst.",
  },
} as const;
