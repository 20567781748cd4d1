// The sentences that say how a value was computed.
export const conventionSentences = {
  payment: {
    en: "Pensions are paid {frequency} {timing}{approximation}, and {growth}.",
    de: "Pensionen werden {frequency} {timing} gezahlt{approximation} und {growth}.",
  },
  yearly: { en: "once a year", de: "einmal jährlich" },
  monthly: { en: "monthly", de: "monatlich" },
  times: { en: "{frequency} times a year", de: "{frequency}-mal jährlich" },
  advance: { en: "in advance", de: "vorschüssig" },
  arrears: { en: "in arrears", de: "nachschüssig" },
  order: { en: " (approximation of order {order})", de: " (Näherung der Ordnung {order})" },
  exact: { en: " (instalments summed exactly)", de: " (Raten exakt summiert)" },
  level: { en: "do not increase", de: "steigen nicht" },
  stepping: {
    en: "change by {percent} % of the first amount each year",
    de: "ändern sich jährlich um {percent} % des ersten Betrags",
  },
  growing: { en: "increase by {percent} % a year", de: "steigen jährlich um {percent} %" },
  invalidsRetire: {
    en: "Invalids become old-age pensioners at the pension age.",
    de: "Invalide gehen im Pensionsalter in Alterspension.",
  },
  invalidsStay: { en: "Invalids stay invalids for life.", de: "Invalide bleiben lebenslang invalid." },
  ages: {
    en: "The pension age is {pensionAge} unless the list gives one. Ages are {ageMethod}{entryAge}.",
    de: "Das Pensionsalter ist {pensionAge}, wenn die Liste keines nennt. Es gilt {ageMethod}{entryAge}.",
  },
  pensionAges: {
    standard: { en: "the statutory one", de: "das Regelpensionsalter" },
    earliest: { en: "the earliest statutory one", de: "das frühestmögliche gesetzliche" },
  },
  entryOnBirthday: { en: ", also on the day of entry", de: ", auch am Eintrittstag" },
  nearest: { en: "those of the nearest birthday", de: "das versicherungstechnische Alter" },
  last: { en: "those of the last birthday", de: "das bürgerliche Alter" },
  calendar: { en: "those reached in the calendar year", de: "das im Kalenderjahr erreichte Alter" },
  between: {
    interpolate: {
      en: "exact, and values are interpolated between the whole ages",
      de: "das exakte Alter; zwischen den ganzen Altern wird interpoliert",
    },
    exact: {
      en: "exact, and instalments are summed from that age",
      de: "das exakte Alter; die Raten werden ab diesem Alter summiert",
    },
  },
  individual: {
    en: "Survivors' pensions follow the individual method.",
    de: "Für Hinterbliebene gilt die Individualmethode.",
  },
  collective: {
    en: "Survivors' pensions follow the collective method.",
    de: "Für Hinterbliebene gilt die Kollektivmethode.",
  },
  byList: {
    en: "Survivors' pensions follow the individual method for a spouse in the list, and otherwise the collective one.",
    de: "Für Hinterbliebene gilt mit einem Ehepartner in der Liste die Individualmethode, sonst die Kollektivmethode.",
  },
  onlyByList: {
    en: "Survivors' pensions follow the individual method, with the spouse's date of birth from the list.",
    de: "Für Hinterbliebene gilt die Individualmethode mit dem Geburtsdatum des Ehepartners aus der Liste.",
  },
  married: {
    en: "Survivors' pensions follow the individual method. Without a spouse's birth date, the wife is {gap} years younger.",
    de: "Für Hinterbliebene gilt die Individualmethode. Ohne Geburtsdatum des Ehepartners ist die Ehefrau {gap} Jahre jünger.",
  },
  table: { en: "Table: {table}.", de: "Tafel: {table}." },
  group: { en: "Group: {group}.", de: "Personengruppe: {group}." },
  further: { en: "Further options: {options}.", de: "Weitere Optionen: {options}." },
  title: { en: "Conventions", de: "Konventionen" },
} as const;
