export const countsTexts = {
  counts: { en: "Counts", de: "Zählungen" },
  range: { en: "Range with its header", de: "Bereich samt Kopfzeile" },
  tryExample: { en: "Try made-up counts", de: "Erfundenes Beispiel verwenden" },
  dropExample: { en: "Remove the made-up counts", de: "Erfundenes Beispiel entfernen" },
  madeUp: { en: "Made-up example counts", de: "Erfundene Beispieldaten" },
  madeUpWarning: {
    en: "These counts are made up. Do not value with them.",
    de: "Diese Zahlen sind erfunden. Bewerten Sie nicht damit.",
  },
  showCounts: { en: "Show the counts", de: "Zählungen anzeigen" },
  firstAge: { en: "From age", de: "Ab Alter" },
  lastAge: { en: "To age", de: "Bis Alter" },
  firstYear: { en: "From year", de: "Ab Jahr" },
  lastYear: { en: "To year", de: "Bis Jahr" },
  all: { en: "all", de: "alle" },
  method: { en: "Method", de: "Methode" },
  law: { en: "Law for high ages", de: "Gesetz für hohe Alter" },
  endAge: { en: "Last age of the table", de: "Endalter der Tafel" },
  more: { en: "More settings", de: "Weitere Einstellungen" },
  shownSex: { en: "Sex shown", de: "Angezeigtes Geschlecht" },
  deathRate: { en: "Death rate q", de: "Sterbewahrscheinlichkeit q" },
} as const;

export const mortalityLawTexts = {
  "heligman-pollard": { en: "Heligman-Pollard", de: "Heligman-Pollard" },
  gompertz: { en: "Gompertz", de: "Gompertz" },
  makeham: { en: "Makeham", de: "Makeham" },
  none: { en: "None", de: "Keines" },
} as const;

export const saveTableTexts = {
  title: { en: "Use the table", de: "Tafel verwenden" },
  name: { en: "Name of the table", de: "Name der Tafel" },
  ownName: { en: "OwnTable", de: "EigeneTafel" },
  madeUpName: { en: "MadeUpTable", de: "ErfundeneTafel" },
  endsEarly: {
    en: "The table ends at {age}. Lifelong pensions will come out too low, or be #N/A if its last rate is below 0.1.",
    de: "Die Tafel endet mit {age}. Lebenslange Pensionen werden zu niedrig bewertet oder sind #NV, wenn ihr letzter Wert unter 0,1 liegt.",
  },
  extrapolated: {
    en: "The counts end at age {lastAge}. The rates from {firstAge} to {endAge} rest on no counts: they are extrapolated from the last ages. The value of a pension depends heavily on them.",
    de: "Die Zählungen enden mit Alter {lastAge}. Die Werte von {firstAge} bis {endAge} beruhen auf keinen Zählungen: Sie sind aus den letzten Altern fortgesetzt. Der Barwert einer Pension hängt stark von ihnen ab.",
  },
  confirmExtension: { en: "Use the extrapolated rates", de: "Fortgesetzte Werte verwenden" },
  survivors: {
    en:
      "The table holds death rates only. Survivors' benefits need both sexes and the spouse's year of birth, or " +
      "columns h and y.",
    de:
      "Die Tafel enthält nur Sterbewahrscheinlichkeiten. Hinterbliebenenleistungen brauchen beide Geschlechter und " +
      "den Jahrgang des Ehepartners oder Spalten h und y.",
  },
  derivedBy: { en: "Derived by {method}", de: "Hergeleitet mit {method}" },
} as const;

export const graduateTexts = {
  intro: {
    en: "A life table from your own deaths and exposures, graduated by Whittaker-Henderson and extended to high ages.",
    de:
      "Eine Sterbetafel aus Ihren Todesfällen und Exposures, nach Whittaker-Henderson ausgeglichen und zu hohen " +
      "Altern fortgesetzt.",
  },
  hint: {
    en: "Columns age, deaths and exposure (years lived), and optionally sex and year. Years are pooled.",
    de: "Spalten age, deaths und exposure (verlebte Jahre), wahlweise auch sex und year. Jahre werden zusammengefasst.",
  },
  title: { en: "Graduation", de: "Ausgleich" },
  slider: { en: "From close to the counts to smooth", de: "Von datennah bis glatt" },
  lambda: { en: "Smoothness λ", de: "Glattheit λ" },
  order: { en: "Order", de: "Ordnung" },
  ratesChart: {
    en: "Raw and graduated death rates by age",
    de: "Rohe und ausgeglichene Sterbewahrscheinlichkeiten nach Alter",
  },
  raw: { en: "Raw", de: "Roh" },
  graduated: { en: "Graduated", de: "Ausgeglichen" },
  residualsChart: { en: "Deviance residuals by age", de: "Devianzresiduen nach Alter" },
  residual: { en: "Residual", de: "Residuum" },
  upper: { en: "Upper guide", de: "Obere Hilfslinie" },
  lower: { en: "Lower guide", de: "Untere Hilfslinie" },
  quality: {
    en: "Residuals beyond ±2: {outside} of {ages}. The curve is worth {parameters} parameters. In a good fit about one residual in twenty lies beyond, and there are no long runs of one sign.",
    de: "Residuen außerhalb von ±2: {outside} von {ages}. Die Kurve entspricht {parameters} Parametern. Bei guter Anpassung liegt etwa jedes zwanzigste Residuum außerhalb, und es gibt keine langen Folgen gleichen Vorzeichens.",
  },
  zeros: {
    en: "Ages without deaths have a residual but no raw point, since the scale is logarithmic.",
    de: "Alter ohne Todesfälle haben ein Residuum, aber keinen rohen Punkt, weil die Skala logarithmisch ist.",
  },
} as const;

export const graduationMethodTexts = {
  likelihood: { en: "Likelihood of the counts", de: "Likelihood der Zählungen" },
  log: { en: "Raw rates, logarithmic", de: "Rohwerte, logarithmisch" },
  linear: { en: "Raw rates, linear", de: "Rohwerte, linear" },
} as const;

export const trendTexts = {
  intro: {
    en: "A generation table from deaths and exposures over many years, by the trend model of AVÖ 2018-P.",
    de: "Eine Generationentafel aus Todesfällen und Exposures vieler Jahre, nach dem Trendmodell der AVÖ 2018-P.",
  },
  hint: {
    en: "Columns year, age, deaths and exposure (years lived), and optionally sex.",
    de: "Spalten year, age, deaths und exposure (verlebte Jahre), wahlweise auch sex.",
  },
  settings: { en: "Model", de: "Modell" },
  bothSexes: { en: "Both", de: "Beide" },
  sweeps: { en: "Sweeps", de: "Durchläufe" },
  seed: { en: "Seed", de: "Startwert" },
  gammaAlpha: { en: "Smoothness γ of α", de: "Regularisierung γ von α" },
  gammaBeta: { en: "Smoothness γ of β", de: "Regularisierung γ von β" },
  halfDeaths: { en: "Add half the deaths to the exposure", de: "Halbe Todesfälle zur Exposure addieren" },
  run: { en: "Fit the trend", de: "Trend schätzen" },
  running: { en: "Fitting", de: "Schätzung läuft" },
  result: { en: "Trend and level", de: "Trend und Niveau" },
  trendChart: { en: "Yearly improvement of mortality by age", de: "Jährliche Sterblichkeitsverbesserung nach Alter" },
  improvement: { en: "Improvement −β", de: "Verbesserung −β" },
  upper: { en: "Upper 95 % bound", de: "Obere 95-%-Grenze" },
  lower: { en: "Lower 95 % bound", de: "Untere 95-%-Grenze" },
  levelChart: {
    en: "Death rates of the base year by age",
    de: "Sterbewahrscheinlichkeiten des Basisjahres nach Alter",
  },
  finishedTable: { en: "Finished table", de: "Fertige Tafel" },
  level: { en: "q in {year}", de: "q im Jahr {year}" },
  acceptance: {
    en: "The sampler accepted {low} to {high} of its proposals; it aims at 23.4 %.",
    de: "Der Sampler hat {low} bis {high} seiner Vorschläge angenommen; Ziel sind 23,4 %.",
  },
  parameters: { en: "Show α and β", de: "α und β anzeigen" },
  fitSheet: { en: "Trend fit", de: "Trendschätzung" },
} as const;

export const trendMethodTexts = {
  mode: { en: "Posterior mode", de: "A-posteriori-Modus" },
  mcmc: { en: "Sampler (MCMC)", de: "Sampler (MCMC)" },
} as const;
