export const graduationErrors = {
  countsTooLarge: {
    en: "{name} has {rows} × {columns} cells. Allowed: {mostRows} rows and {mostColumns} columns.",
    de: "{name} hat {rows} × {columns} Zellen. Erlaubt: {mostRows} Zeilen und {mostColumns} Spalten.",
  },
  noCounts: {
    en: "{name} has no row with figures for the chosen sex, ages and years.",
    de: "{name} enthält keine Zeile mit Werten für das gewählte Geschlecht und die gewählten Alter und Jahre.",
  },
  repeatedCount: {
    en: "{keys} already occurs in row {other}. Merge the rows or remove one.",
    de: "{keys} kommt bereits in Zeile {other} vor. Fassen Sie die Zeilen zusammen oder entfernen Sie eine.",
  },
  ageZeroOrBlank: {
    en: "age is 0, which Excel also sends for an empty cell, and the next age is {next}. Enter the age or remove the row.",
    de: "Alter (age) ist 0, was Excel auch für eine leere Zelle übergibt, und das nächste Alter ist {next}. Tragen Sie das Alter ein oder entfernen Sie die Zeile.",
  },
  zeroOptionOrBlank: {
    en: "{name} is 0, which Excel also sends for an empty cell. Write none to switch it off, or remove the row for the default.",
    de: "{name} ist 0, was Excel auch für eine leere Zelle übergibt. Schreiben Sie none zum Abschalten oder entfernen Sie die Zeile für den Standardwert.",
  },
  countsOfSeveralSexes: {
    en: "data holds the sexes {sexes}. Choose one with the option sex.",
    de: "Datenbereich (data) enthält die Geschlechter {sexes}. Wählen Sie eines mit der Option sex.",
  },
  countsWithAndWithoutSex: {
    en: "{name} has a column exposure beside columns for the sex {sex}. Name the totals deaths_u and exposure_u, or leave them out.",
    de: "{name} hat eine Spalte exposure neben Spalten für das Geschlecht {sex}. Nennen Sie die Summen deaths_u und exposure_u oder lassen Sie sie weg.",
  },
  countsLackSex: {
    en: "sex is {sex}, but data holds only {sexes}.",
    de: "Geschlecht (sex) ist {sex}, der Datenbereich enthält aber nur {sexes}.",
  },
  countsInAgeGroups: {
    en: "The ages in {name} have a step of {step}. Expected single ages, not age groups. If they are single ages, add an empty row for an age in between.",
    de: "Die Alter in {name} haben die Schrittweite {step}. Erwartet: Einzelalter, keine Altersgruppen. Sind es Einzelalter, ergänzen Sie eine leere Zeile für ein Alter dazwischen.",
  },
  countsLackYears: {
    en: "firstYear and lastYear need counts with a column year.",
    de: "firstYear und lastYear erfordern Zählungen mit einer Spalte Jahr.",
  },
  countsNeedSex: {
    en: "data has no column sex. Add one, or give the option sex.",
    de: "Datenbereich (data) hat keine Spalte Geschlecht. Ergänzen Sie eine oder geben Sie die Option sex an.",
  },
  countsNeedYear: {
    en: "{table} depends on the calendar year. Give data a column year, or give the option period.",
    de: "{table} hängt vom Kalenderjahr ab. Ergänzen Sie eine Spalte Jahr oder geben Sie die Option period an.",
  },
  deathsWithoutExposure: {
    en: "deaths is {deaths}, but exposure is 0 or empty. Expected an exposure above 0.",
    de: "Zahl der Todesfälle (deaths) ist {deaths}, die der Risikojahre aber 0 oder leer. Erwartet: Risikojahre über 0.",
  },
  exitsAboveAtRisk: {
    en: "The number at risk is {atRisk}. It must be above 0 and at least the number of exits, {exits}.",
    de: "Die Zahl der Personen unter Risiko ist {atRisk}. Sie muss über 0 liegen und mindestens die Zahl der Abgänge, {exits}, erreichen.",
  },
  exitsAboveStock: {
    en: "{left} exits exceed the stock and the entries, together {available}.",
    de: "{left} Abgänge übersteigen Bestand und Zugänge von zusammen {available}.",
  },
  deathsAboveExposure: {
    en: "deaths is {deaths} and exceeds the exposure of {exposure} by 1 or more, which the binomial likelihood does not allow. Leave such ages out with lastAge.",
    de: "Zahl der Todesfälle (deaths) ist {deaths} und übersteigt die Exposure von {exposure} um 1 oder mehr, was die binomiale Likelihood nicht zulässt. Schließen Sie solche Alter mit lastAge aus.",
  },
  forCountedSex: { en: "Sex {sex}: {cause}", de: "Geschlecht {sex}: {cause}" },
  atCountedAge: { en: "Age {age}: {cause}", de: "Alter {age}: {cause}" },
  inSeriesColumn: { en: "{name}, column {column}: {cause}", de: "{name}, Spalte {column}: {cause}" },
  dependentAboveOne: {
    en: "The two dependent rates add up to {sum}. Together they may not exceed 1.",
    de: "Die beiden abhängigen Wahrscheinlichkeiten ergeben zusammen {sum}. Erlaubt ist höchstens 1.",
  },
  notOneSeries: {
    en: "{name} has {rows} × {columns} cells. Allowed: one row or one column of at most {most}.",
    de: "{name} hat {rows} × {columns} Zellen. Erlaubt: eine Zeile oder Spalte mit höchstens {most}.",
  },
  seriesLengthsDiffer: {
    en: "{name} has {count} cells, but values has {expected}.",
    de: "{name} hat {count} Zellen, values aber {expected}.",
  },
  emptyButWeighted: {
    en: "The value is empty, but its weight is {weight}. Missing values require weight 0.",
    de: "Der Wert ist leer, sein Gewicht aber {weight}. Fehlende Werte erfordern das Gewicht 0.",
  },
  zerosAtSeriesEnd: {
    en: "The range ends with {count} zeros, which Excel also sends for empty cells. Exclude them, or pass weights, with 0 for empty cells.",
    de: "Der Bereich endet mit {count} Nullen, die Excel auch für leere Zellen übergibt. Lassen Sie sie weg oder geben Sie Gewichte an, mit 0 für leere Zellen.",
  },
  notPositiveForLog: {
    en: "The value is {value}, but the logarithm requires a value above 0. Set its weight to 0, or pass deaths and exposures instead of rates.",
    de: "Der Wert ist {value}, der Logarithmus erfordert aber einen Wert über 0. Setzen Sie sein Gewicht auf 0 oder übergeben Sie Todesfälle und Exposures statt Raten.",
  },
  logWithoutDeaths: {
    en: "There are no deaths at age {age}, and 0 has no logarithm. Use method=likelihood.",
    de: "Im Alter {age} gibt es keine Todesfälle, und 0 hat keinen Logarithmus. Verwenden Sie method=likelihood.",
  },
  tooFewPoints: {
    en: "Too few usable values: {count}. Expected at least {needed}.",
    de: "Zu wenige verwendbare Werte: {count}. Erwartet: mindestens {needed}.",
  },
  graduationUnstable: {
    en: "With order {order} and lambda {lambda} these data give no stable curve. Lower the order, change lambda or leave out ages with few data.",
    de: "Mit der Ordnung {order} und lambda {lambda} ergeben diese Daten keine stabile Kurve. Senken Sie die Ordnung, ändern Sie lambda oder lassen Sie schwach besetzte Alter weg.",
  },
  graduatedOutsideRange: {
    en: "The fitted death rate at age {age} is {value}. Allowed: above 0, up to 1. Narrow the ages or change the method.",
    de: "Die ausgeglichene Sterbewahrscheinlichkeit im Alter {age} ist {value}. Erlaubt: über 0 bis 1. Grenzen Sie die Alter ein oder ändern Sie die Methode.",
  },
  optionDoesNotApply: {
    en: "{key} cannot be used with {setting}. Remove one of them.",
    de: "{key} ist mit {setting} nicht verwendbar. Entfernen Sie eines von beiden.",
  },
  lawNotConverged: {
    en: "The fit of {law} to the ages {first} to {last} did not converge: the data do not determine all its parameters. Try other ages or a simpler law.",
    de: "Die Anpassung von {law} an die Alter {first} bis {last} konvergiert nicht: Die Daten bestimmen nicht alle Parameter. Versuchen Sie andere Alter oder ein einfacheres Sterbegesetz.",
  },
  lawNegative: {
    en: "These parameters give a negative intensity at age {age}.",
    de: "Diese Parameter ergeben im Alter {age} eine negative Intensität.",
  },
  lawWithoutInfancy: {
    en: "age is 0, for which heligman-pollard requires B above 0. B is 0 if the fitted data lack age 0.",
    de: "Alter (age) ist 0, dafür erfordert heligman-pollard B über 0. B ist 0, wenn den angepassten Daten das Alter 0 fehlt.",
  },
  lawParameterRepeated: { en: "{key} is given twice.", de: "{key} ist zweimal angegeben." },
  lawParameterMissing: {
    en: "parameters lacks {key}, which {law} needs.",
    de: "In parameters fehlt {key}, das {law} benötigt.",
  },
  spanOutsideData: {
    en: "{name} are {from} and {to}. They must rise and lie within the ages {first} to {last}.",
    de: "{name} sind {from} und {to}. Sie müssen aufsteigen und innerhalb der Alter {first} bis {last} liegen.",
  },
  endBeforeBlend: {
    en: "endAge is {endAge}. It must be at least blendTo, which is {blendTo}.",
    de: "endAge ist {endAge}. Erwartet: mindestens blendTo, also {blendTo}.",
  },
  columnWouldBeLost: {
    en: "{name} has the column {column}, but the result would hold only {kept}. Pass age and {kept} alone, and add the other columns to the result.",
    de: "{name} hat die Spalte {column}, das Ergebnis enthielte aber nur {kept}. Übergeben Sie nur age und {kept} und ergänzen Sie die übrigen Spalten im Ergebnis.",
  },
  extensionFalls: {
    en: "{law}, fitted to the ages {from} to {to}, falls with age and cannot extend the table. Choose other ages with fitFrom and fitTo, or law=none.",
    de: "{law}, angepasst an die Alter {from} bis {to}, fällt mit dem Alter und kann die Tafel nicht fortsetzen. Wählen Sie mit fitFrom und fitTo andere Alter oder law=none.",
  },
  ageMissingInRange: {
    en: "{name} has no value for age {age}.",
    de: "{name} enthält keinen Wert für das Alter {age}.",
  },
  notAPeriod: {
    en: "tables has the header {value}. Allowed: age, and for each table a year such as 1950 or 1949/51.",
    de: "tables hat die Überschrift {value}. Erlaubt: age und für jede Tafel ein Jahr wie 1950 oder 1949/51.",
  },
  tooFewPeriods: {
    en: "tables has period tables for too few years: {count}. Expected at least 2.",
    de: "tables enthält Periodentafeln für zu wenige Jahre: {count}. Erwartet: mindestens 2.",
  },
  constantsUnusable: {
    en: "These tables give constants that AVOE1999P cannot use. {cause}",
    de: "Diese Tafeln ergeben Konstanten, die AVOE1999P nicht verwenden kann. {cause}",
  },
  needsTabulated: {
    en: "{table} is defined by formulas, but a tabulated table is required. Write its rates to a range and pass that.",
    de: "{table} ist durch Formeln definiert, nötig ist aber eine tabellierte Tafel. Schreiben Sie die Werte in einen Bereich und übergeben Sie diesen.",
  },
  trendMissingAtAge: {
    en: "table has {column} at age {age}, but no trend for it.",
    de: "Tafel (table) enthält {column} im Alter {age}, aber keinen Trend dazu.",
  },
  unisexGridsDiffer: {
    en: "{column} has other years or durations for men than for women, so the two cannot be mixed.",
    de: "{column} hat für Männer andere Jahre oder Dauern als für Frauen und lässt sich daher nicht mischen.",
  },
  unisexNeedsBoth: {
    en: "A unisex mix needs a column for men (_m) and one for women (_f). {column} has no such pair.",
    de: "Eine Unisex-Mischung braucht eine Spalte für Männer (_m) und eine für Frauen (_f). Zu {column} fehlt ein solches Paar.",
  },
  exposuresLackSex: {
    en: "exposures has no data for sex {sex}. Expected the columns exposure_m and exposure_f, or sex and exposure.",
    de: "exposures enthält keine Daten für das Geschlecht {sex}. Erwartet: die Spalten exposure_m und exposure_f oder sex und exposure.",
  },
  exposureAtCertainDeath: {
    en: "The table's exit probability at age {age} is 1, so its intensity is infinite. Exclude that age with lastAge.",
    de: "Die Ausscheidewahrscheinlichkeit der Tafel im Alter {age} ist 1, ihre Intensität also unendlich. Schließen Sie das Alter mit lastAge aus.",
  },
  trendNeedsYears: {
    en: "data has deaths in too few calendar years: {count}. Expected at least {needed}.",
    de: "Datenbereich (data) enthält Todesfälle aus zu wenigen Kalenderjahren: {count}. Erwartet: mindestens {needed}.",
  },
  trendAgeAlone: {
    en: "Age {age} is fitted without smoothing across ages and requires deaths in at least {needed} of the years. Exclude it with firstAge or lastAge.",
    de: "Das Alter {age} wird ohne Glättung über die Alter geschätzt und erfordert Todesfälle in mindestens {needed} der Jahre. Schließen Sie es mit firstAge oder lastAge aus.",
  },
  trendNotConverged: {
    en: "The trend fit did not converge. Leave out ages with very few lives or deaths.",
    de: "Die Trendschätzung konvergiert nicht. Lassen Sie Alter mit sehr wenigen Personen oder Todesfällen weg.",
  },
  noBreakAtAge: {
    en: "Age {age} has too few deaths to estimate a trend break.",
    de: "Im Alter {age} gibt es zu wenige Todesfälle, um einen Trendbruch zu schätzen.",
  },
  samplingTooLong: {
    en: "sweeps is {sweeps}. Allowed for {rows} rows: at most {most}.",
    de: "sweeps ist {sweeps}. Erlaubt bei {rows} Zeilen: höchstens {most}.",
  },
  tooFewYearsForFolds: {
    en: "The years {first} to {last} are too few to fit {window} years and forecast {horizon}. Lower window or horizon.",
    de: "Die Jahre {first} bis {last} reichen nicht, um {window} Jahre anzupassen und {horizon} vorherzusagen. Senken Sie window oder horizon.",
  },
  fitWithBreak: {
    en: "{name} holds a trend break, which a table cannot express. Use a result of GRAD_TREND.",
    de: "{name} enthält einen Trendbruch, den eine Tafel nicht abbilden kann. Verwenden Sie ein Ergebnis von GRAD_TREND.",
  },
  fitsDisagree: {
    en: "{key} has conflicting values: {value} and {other}. Expected one value.",
    de: "{key} hat widersprüchliche Werte: {value} und {other}. Erwartet: ein einziger Wert.",
  },
} as const;
