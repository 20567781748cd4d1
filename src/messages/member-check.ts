export const memberCheckTexts = {
  lookMonthly: {
    en: "The amounts in {column} look monthly, or like thousands ({who}: median {median}). They are valued as yearly pensions.",
    de: "Die Beträge in {column} sehen nach Monatsbeträgen oder Tausendern aus ({who}: Median {median}). Sie werden als Jahrespensionen bewertet.",
  },
  smallAmounts: {
    en: "{column} looks monthly in row {rows}, beside a median of {median} a year.",
    de: "{column} sieht in Zeile {rows} nach einem Monatsbetrag aus; der Median ist {median} im Jahr.",
  },
  largeAmounts: {
    en: "{column} is above {most} a year in row {rows}.",
    de: "{column} liegt in Zeile {rows} über {most} im Jahr.",
  },
  earlyEntry: {
    en: "{column} is before the age of {age} in row {rows}.",
    de: "{column} liegt in Zeile {rows} vor dem Alter {age}.",
  },
  pastPensionAge: {
    en: "Active more than {years} years past the pension age, and so valued as retiring now: row {rows}.",
    de: "Mehr als {years} Jahre nach dem Pensionsalter noch aktiv und daher mit sofortigem Pensionsantritt bewertet: Zeile {rows}.",
  },
  invalidityShare: {
    en: "No column or option gives invalidityShare, so active members have no invalidity pension.",
    de: "Weder Spalte noch Option nennt einen Invaliditätsanteil; Aktive haben daher keine Invaliditätspension.",
  },
  survivorShare: {
    en: "No column or option gives survivorShare, so nobody leaves a survivor's pension.",
    de: "Weder Spalte noch Option nennt einen Hinterbliebenenanteil; niemand hinterlässt daher eine Hinterbliebenenpension.",
  },
  noIds: {
    en: "No column gives an id, so the row's number serves as one.",
    de: "Keine Spalte enthält eine Personalnummer; dafür dient die Zeilennummer.",
  },
  noSpouse: {
    en: "Rows with a survivor's share and no spouse's date of birth: {count}.",
    de: "Zeilen mit Hinterbliebenenanteil ohne Geburtsdatum des Ehepartners: {count}.",
  },
  collective: {
    en: "They need a table with h and y, or the option spouseAgeGap.",
    de: "Sie erfordern eine Tafel mit h und y oder die Option spouseAgeGap.",
  },
  sum: {
    en: "{who}: count {count}, yearly pensions {sum}.",
    de: "{who}: Anzahl {count}, Jahrespensionen {sum}.",
  },
  everyone: { en: "all", de: "alle" },
  allSound: { en: "all without a fault", de: "alle fehlerfreien" },
} as const;
