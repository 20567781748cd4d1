export const baselErrors = {
  baselInputMissing: {
    en: "The inputs have no {column} at age {age}.",
    de: "Die Grundlagen haben im Alter {age} keinen Wert für {column}.",
  },
  baselLifeTableShort: {
    en: "{column} ends at age {lastAge}; a whole life table reaches at least {needed}.",
    de: "{column} endet im Alter {lastAge}; eine vollständige Sterbetafel reicht mindestens bis {needed}.",
  },
  baselTailNeeded: {
    en: "The printed constant for the ages from 65 holds only at 4 % and with the printed columns; interest is {interest}. Give the option {key}, or inputs that go on past 65. {cause}",
    de: "Die gedruckte Konstante für die Alter ab 65 gilt nur für 4 % und die gedruckten Spalten; der Rechnungszins ist {interest}. Geben Sie die Option {key} an oder Grundlagen (inputs), die über 65 hinausreichen. {cause}",
  },
  baselChildAnnuityNeeded: {
    en: "The built-in childAnnuity holds only at 4 % and for the built-in childAge; interest is {interest}. Give your own column childAnnuity, or survivors of both sexes from age 0.",
    de: "Die eingebaute Spalte childAnnuity gilt nur für 4 % und das eingebaute childAge; der Rechnungszins ist {interest}. Geben Sie eine eigene Spalte childAnnuity an oder die Überlebenden beider Geschlechter ab dem Alter 0.",
  },
  baselRangeWithoutHeader: {
    en: "{name} must be a range whose header has age and at least one of: {columns}. BASEL_INPUTS shows the layout.",
    de: "{name} muss ein Bereich sein, dessen Kopfzeile age und mindestens eine dieser Spalten enthält: {columns}. BASEL_INPUTS zeigt den Aufbau.",
  },
  baselUnknownColumn: {
    en: "{name} has the header {value} in column {column}. Allowed: age, {columns}.",
    de: "{name} hat in Spalte {column} die Überschrift {value}. Erlaubt: age, {columns}.",
  },
  baselSurvivorsRise: {
    en: "{column} rises from {before} to {value} at age {age}. Survivors cannot increase.",
    de: "{column} steigt im Alter {age} von {before} auf {value}. Die Zahl der Überlebenden kann nicht zunehmen.",
  },
  baselSurvivorsTwice: {
    en: "{name} has both l_{sex} and q_{sex}. Keep one of them.",
    de: "{name} enthält sowohl l_{sex} als auch q_{sex}. Behalten Sie eine der beiden Spalten.",
  },
  baselBenefitOfOtherSex: {
    en: "sex is {sex}, but benefit {benefit} is defined only for {allowed}.",
    de: "Geschlecht (sex) ist {sex}, die Leistung {benefit} ist aber nur für {allowed} definiert.",
  },
  baselYearsPastLastAge: {
    en: "years is {years}. Reserves end at age 64, so with an entryAge of {entryAge} at most {most} years are allowed.",
    de: "Anzahl der Jahre (years) ist {years}. Die Deckungskapitalien enden im Alter 64, beim Eintrittsalter {entryAge} sind also höchstens {most} Jahre erlaubt.",
  },
} as const;
