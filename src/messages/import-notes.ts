/** What an import tells the user it has assumed or converted. */
export const importNotes = {
  taken: {
    en: '{name} is column {column} of {place}, headed "{label}".',
    de: "{name} ist die Spalte {column} aus {place} mit der Überschrift „{label}“.",
  },
  takenUnheaded: {
    en: "{name} is column {column} of {place}, which has no header.",
    de: "{name} ist die Spalte {column} aus {place}, die keine Überschrift hat.",
  },
  gridTaken: {
    en: '{name} is the grid {column} of {place}, headed "{label}".',
    de: "{name} ist das Raster {column} aus {place} mit der Überschrift „{label}“.",
  },
  gridUnheaded: { en: "{name} is the grid {column} of {place}.", de: "{name} ist das Raster {column} aus {place}." },
  leftOut: { en: "Not taken from {place}: {columns}.", de: "Aus {place} nicht übernommen: {columns}." },
  projected: {
    en: "These columns of {place} have a trend in them already: {columns}.",
    de: "In diesen Spalten aus {place} ist bereits ein Trend enthalten: {columns}.",
  },
  year: { en: "The rates from {place} are those of {year}.", de: "Die Werte aus {place} sind die für {year}." },
  grid: {
    en: "{name} runs by age and {axis}, from {first} to {last}.",
    de: "{name} ist nach Alter und {axis} gegliedert, von {first} bis {last}.",
  },
  gridFromSurvivors: {
    en: "{name} was derived from the survivors in each column, as 1 − l(x+1) / l(x).",
    de: "{name} wurde je Spalte aus den Überlebenden als 1 − l(x+1) / l(x) abgeleitet.",
  },
  scale: {
    en: "{name} was read as the reduction r in q(x, y) = q(x, y − 1)·(1 − r(x, y)).",
    de: "{name} wurde als Reduktion r in q(x, y) = q(x, y − 1)·(1 − r(x, y)) gelesen.",
  },
  scaleConverted: {
    en: "{name} was converted to the reduction r in q(x, y) = q(x, y − 1)·(1 − r(x, y)).",
    de: "{name} wurde in die Reduktion r in q(x, y) = q(x, y − 1)·(1 − r(x, y)) umgerechnet.",
  },
  factorList: {
    en: "{name} has the same factors for every age at selection, for the first {years} years.",
    de: "{name} hat für jedes Selektionsalter dieselben Faktoren, für die ersten {years} Jahre.",
  },
  selectByAttainedAge: {
    en: "The rows of {name} were read as attained ages, and converted to ages at selection.",
    de: "Die Zeilen von {name} wurden als erreichte Alter gelesen und in Selektionsalter umgerechnet.",
  },
  ultimateLater: {
    en: "{name} was read as the rates at each row's age plus {years}.",
    de: "{name} wurde als Wert im Alter der Zeile plus {years} gelesen.",
  },
  selectAge: {
    en: "This is a select table. Its select rates apply with the option selectAge, and otherwise the ultimate rates do.",
    de: "Das ist eine Selektionstafel. Die Selektionswerte gelten mit der Option selectAge, sonst gilt die Schlusstafel.",
  },
  trendSince: { en: "trend since {year}", de: "Trend seit {year}" },
  parameters: {
    en: "The file has α and β. They give the death rate ½·exp(α) and the trend λ = −β, as in chapter 10 of AVÖ 2018-P.",
    de: "Die Datei enthält α und β. Daraus folgen die Sterbewahrscheinlichkeit ½·exp(α) und der Trend λ = −β, wie in Kapitel 10 der AVÖ 2018-P.",
  },
  parametersContinued: {
    en: "Past age {age}, α and β follow their straight lines from age {from}, up to age {end}. The rate stops at 1 and the trend at 0.",
    de: "Nach dem Alter {age} folgen α und β ihren Geraden ab dem Alter {from}, bis zum Alter {end}. Der Wert endet bei 1, der Trend bei 0.",
  },
  paperBaseYear: {
    en: "The file states no base year. It refers to AVÖ 2018-P, whose base year is {year}.",
    de: "Die Datei nennt kein Basisjahr. Sie verweist auf die AVÖ 2018-P, deren Basisjahr {year} ist.",
  },
  axes: {
    born: { en: "year of birth", de: "Geburtsjahr" },
    year: { en: "calendar year", de: "Kalenderjahr" },
    duration: { en: "year since selection", de: "Jahr seit der Selektion" },
  },
  noSex: {
    en: "No sex is stated for: {names}. The same rates serve men and women; state the sex if they are for one only.",
    de: "Kein Geschlecht ist angegeben für: {names}. Dieselben Werte gelten für Männer und Frauen; geben Sie das Geschlecht an, wenn sie nur für eines gelten.",
  },
  endsEarly: {
    en: "{name} ends at age {age}, although its file declares ages up to {declared}.",
    de: "{name} endet im Alter {age}, obwohl die Datei Alter bis {declared} ankündigt.",
  },
  trendStaysZero: {
    en: "{name} ends with 0 at age {age}, and stays 0 at the higher ages.",
    de: "{name} endet im Alter {age} mit 0 und bleibt in den höheren Altern 0.",
  },
  unit: { en: "{name} was read as {unit}.", de: "{name} wurde als Angabe {unit} gelesen." },
  units: {
    plain: { en: "plain", de: "ohne Einheit" },
    percent: { en: "per cent", de: "in Prozent" },
    permille: { en: "per mille", de: "in Promille" },
    per10000: { en: "per 10 000", de: "je 10 000" },
    per100000: { en: "per 100 000", de: "je 100 000" },
  },
  fromSurvivors: {
    en: "{name} was derived from survivors as 1 − l(x+1) / l(x), and is 1 at their last age, {age}.",
    de: "{name} wurde aus den Überlebenden als 1 − l(x+1) / l(x) abgeleitet und ist in deren letztem Alter {age} gleich 1.",
  },
  fromOpenSurvivors: {
    en: "{name} was derived from survivors as 1 − l(x+1) / l(x). They stop early, so its last rate is that at age {age}.",
    de: "{name} wurde aus den Überlebenden als 1 − l(x+1) / l(x) abgeleitet. Diese enden vorzeitig; der letzte Wert ist daher der im Alter {age}.",
  },
  openGroup: {
    en: "{name} ends with the open age group from {age} on. Its rate there is 1, so nobody lives past that age.",
    de: "{name} endet mit der offenen Altersgruppe ab {age}. Der Wert ist dort 1; niemand überlebt dieses Alter.",
  },
  closed: {
    en: "{name} runs out at age {age}, so a rate of 1 was added at {next}.",
    de: "{name} endet im Alter {age}; für das Alter {next} wurde der Wert 1 ergänzt.",
  },
  lastAge: {
    en: "The table ends at age {age}. Nobody survives that age, although the rate there is below 1 in: {names}.",
    de: "Die Tafel endet im Alter {age}. Niemand überlebt dieses Alter, obwohl der Wert dort unter 1 liegt in: {names}.",
  },
  trendForms: {
    lambda: { en: "{name} was read as λ in q·exp(−λ·t).", de: "{name} wurde als λ in q·exp(−λ·t) gelesen." },
    beta: {
      en: "{name} was read as β in q·exp(β·t) and converted to λ = −β.",
      de: "{name} wurde als β in q·exp(β·t) gelesen und in λ = −β umgerechnet.",
    },
    reduction: {
      en: "{name} was read as a yearly reduction r in q·(1 − r)^t and converted to λ = −ln(1 − r).",
      de: "{name} wurde als jährliche Reduktion r in q·(1 − r)^t gelesen und in λ = −ln(1 − r) umgerechnet.",
    },
    factor: {
      en: "{name} was read as a yearly factor f in q·f^t and converted to λ = −ln f.",
      de: "{name} wurde als jährlicher Faktor f in q·f^t gelesen und in λ = −ln f umgerechnet.",
    },
  },
  baseYearFound: {
    en: "The base year {year} was taken from a title or header.",
    de: "Das Basisjahr {year} wurde einem Titel oder einer Überschrift entnommen.",
  },
  dampingFound: {
    en: "The damping {damping} follows from the half-life of {years} years in the table's description.",
    de: "Die Trendabschwächung {damping} folgt aus der Halbwertszeit von {years} Jahren in der Beschreibung der Tafel.",
  },
  dampingOpen: {
    en:
      "The table's text suggests a damped trend, but not by how much. Without the option damping, the trend is " +
      "linear.",
    de:
      "Der Text der Tafel deutet auf einen abgeschwächten Trend, nennt aber kein Maß. Ohne die Option damping ist " +
      "der Trend linear.",
  },
  noDamping: {
    en: "No damping is stated, so the trend is linear.",
    de: "Es ist keine Trendabschwächung angegeben; der Trend ist daher linear.",
  },
} as const;

/** What cannot be valued on an imported table, or would be valued wrongly. */
export const importWarnings = {
  notValued: {
    en: "Warning: {lives} cannot all be valued on this table. {cause}",
    de: "Warnung: {lives} lassen sich mit dieser Tafel nicht durchgehend bewerten. {cause}",
  },
  benefits: {
    p: { en: "old-age pensions", de: "Alterspensionen" },
    w: { en: "survivors' pensions", de: "Hinterbliebenenpensionen" },
    i: { en: "invalidity pensions", de: "Invaliditätspensionen" },
    ap: { en: "active members", de: "Aktive" },
    ai: { en: "expectancies of an invalidity pension", de: "Anwartschaften auf Invaliditätspension" },
    pw: { en: "expectancies of a survivor's pension", de: "Anwartschaften auf Hinterbliebenenpension" },
  },
  passedOver: {
    en: "Warning: these columns are unclear and were left out: {columns}. Check that the table does not need them.",
    de: "Warnung: Diese Spalten sind unklar und wurden weggelassen: {columns}. Prüfen Sie, ob die Tafel sie braucht.",
  },
  trendTwice: {
    en: "Warning: column {column} of {place} seems to have the trend in it already, which would then count twice.",
    de: "Warnung: Die Spalte {column} aus {place} scheint den Trend bereits zu enthalten; er würde dann doppelt zählen.",
  },
  mayBeInterest: {
    en: "Warning: column {column} of {place} is the same at every age. It is read as a probability; if it is an interest rate, put # before its header.",
    de: "Warnung: Die Spalte {column} aus {place} ist in jedem Alter gleich. Sie wird als Wahrscheinlichkeit gelesen; ist sie ein Zinssatz, setzen Sie # vor ihre Überschrift.",
  },
} as const;
