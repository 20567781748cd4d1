// How a report describes its methods and the law. The figures come from published/austrian-law.ts.
export const methodTexts = {
  ownFirst: {
    en: "Where the list gives a member's own value, it comes first: {fields}.",
    de: "Wo die Liste einen eigenen Wert nennt, geht er vor: {fields}.",
  },
  ages: {
    en: "Age and service are taken on the day after the valuation date. Service counts in completed months, and the time to the pension in whole years. The true dates decide which step or jubilee is due. Death and invalidity act in mid-year, and withdrawal at the end of a year.",
    de: "Alter und Dienstzeit gelten am Tag nach dem Stichtag. Die Dienstzeit zählt in vollendeten Monaten, die Zeit bis zur Pension in ganzen Jahren. Welche Stufe und welches Jubiläum gebührt, entscheiden die tatsächlichen Daten. Tod und Invalidität wirken zur Jahresmitte, die Fluktuation am Jahresende.",
  },
  puc: {
    en: "PUC (projected unit credit): each payment is projected with the growth of pay, and is earned evenly until it falls due or its attribution ends. On a yield curve, service and interest cost use the one rate that gives the same provision.",
    de: "PUC (Verfahren der laufenden Einmalprämien): Jede Zahlung wird mit dem Gehaltstrend hochgerechnet und gleichmäßig bis zur Fälligkeit oder zum Ende der Zuordnung erdient. Bei einer Zinskurve gilt für Dienstzeit- und Zinsaufwand der einheitliche Satz, der dieselbe Rückstellung ergibt.",
  },
  teilwert: {
    en: "Teilwert: the present value of the benefits less that of the yearly premiums still to come. The premiums balance the benefits at the start of the attribution.",
    de: "Teilwert: Barwert der Leistungen abzüglich des Barwerts der künftigen Jahresprämien. Die Prämien decken die Leistungen ab dem Beginn der Ansammlung.",
  },
  gegenwartswert: {
    en: "Gegenwartswert: the present value less that of level premiums from the promise, without growth of pay. Each rise is a promise of its own.",
    de: "Gegenwartswert: Barwert abzüglich des Barwerts gleichbleibender Prämien ab der Zusage, ohne Gehaltstrend. Jede Erhöhung gilt als eigene Zusage.",
  },
  carried: {
    en: "Last year's tax provision is continued: what this year's promise is worth beyond it is spread over the remaining premiums. The provision never exceeds the present value.",
    de: "Die steuerliche Rückstellung des Vorjahres wird fortgeführt: Was die heutige Zusage darüber hinaus wert ist, verteilt sich auf die restlichen Prämien. Die Rückstellung übersteigt nie den Barwert.",
  },
  notCarried: {
    en: "Without last year's tax provision, the earlier rises of a promise that follows pay are rebuilt from the past salary growth. Any other counts in full from its date.",
    de: "Ohne steuerliche Rückstellung des Vorjahres werden die früheren Erhöhungen einer gehaltsabhängigen Zusage aus dem bisherigen Gehaltstrend abgeleitet. Jede andere zählt ab ihrem Datum in voller Höhe.",
  },
  pension: {
    en: "Pensions: withdrawal forfeits a promise only before it vests. A deferred member has no invalidity pension, and an orphan has an annuity certain.",
    de: "Pensionen: Die Fluktuation wirkt nur vor der Unverfallbarkeit. Unverfallbar Ausgeschiedene haben keine Invaliditätspension, Waisen eine Zeitrente.",
  },
  abfertigung: {
    en: "Abfertigung: a month's pay is a twelfth of the year's salaries. It is due in full on retirement and invalidity. After a Teilübertritt the months stay as they were, and multiply the final pay.",
    de: "Abfertigung: Das Monatsentgelt ist ein Zwölftel der Gehälter eines Jahres. Sie gebührt voll bei Pensionsantritt und Invalidität. Nach einem Teilübertritt bleiben die Monate stehen und gelten für das letzte Entgelt.",
  },
  jubilaeum: {
    en: "Jubilees: each is paid on its date if the employee is then in service, and none pro rata. One that is reached on the valuation date counts as paid.",
    de: "Jubiläumsgelder: Jedes wird an seinem Tag gezahlt, wenn das Dienstverhältnis dann besteht, und keines aliquot. Ein am Stichtag erreichtes gilt als gezahlt.",
  },
  rollForward: {
    en: "Roll-forward: the new list is first valued on last year's basis. Then the plan, the demographic assumptions, the financial ones and the method change in turn.",
    de: "Überleitung: Die neue Liste wird zuerst mit den Annahmen des Vorjahres bewertet. Dann wechseln der Reihe nach Plan, demografische Annahmen, finanzielle Annahmen und Verfahren.",
  },
  law: {
    en: "Legal figures on the valuation date, last reviewed on {date}",
    de: "Gesetzliche Werte am Stichtag, zuletzt geprüft am {date}",
  },
  unconfirmed: {
    en: "Not confirmed in a legal text, and therefore settings: that the Gegenwartswert of a pension starts with the financial year of the promise, that tax law allows no withdrawal, how it treats a cut or another pension age, and that a firm may choose where the attribution of Abfertigung ends. This report is no legal advice.",
    de: "In keinem Rechtstext bestätigt und daher einstellbar: dass der Gegenwartswert einer Pension mit dem Wirtschaftsjahr der Zusage beginnt, dass steuerlich keine Fluktuation zulässig ist, wie eine Kürzung oder ein anderes Pensionsalter wirkt und dass das Ende der Ansammlung einer Abfertigung gewählt werden darf. Dieser Bericht ist keine Rechtsberatung.",
  },
} as const;

/** One for each figure of `AustrianLaw`. A share or rate is given in per cent. */
export const statutoryRuleTexts = {
  standardAge: {
    en: "Pension age: {men} for men. For women it rises from {from} to {to}, beginning with those born in {firstBirthYear}.",
    de: "Regelpensionsalter: {men} für Männer. Für Frauen steigt es ab dem Jahrgang {firstBirthYear} von {from} auf {to}.",
  },
  corridorAge: {
    en: "Korridorpension: its age rises from {from} to {to}, beginning with those born in {firstBirthYear}.",
    de: "Korridorpension: Das Alter steigt ab dem Jahrgang {firstBirthYear} von {from} auf {to}.",
  },
  abfertigungEntry: {
    en: "Abfertigung alt is for employment begun before {beforeYear}.",
    de: "Die Abfertigung alt gilt für Dienstverhältnisse, die vor {beforeYear} begonnen haben.",
  },
  abfertigungScale: {
    en: "After {years} years it is {months} months' pay.",
    de: "Nach {years} Dienstjahren beträgt sie {months} Monatsentgelte.",
  },
  abfertigungOnDeath: {
    en: "On death, dependent heirs get {share} % of it.",
    de: "Im Todesfall erhalten unterhaltsberechtigte Erben {share} % davon.",
  },
  abfertigungForTax: {
    en: "Its tax provision is at most {share} % of today's claim, and {olderShare} % from the age of {olderFrom}.",
    de: "Steuerlich sind höchstens {share} % des fiktiven Anspruchs rückstellbar, ab {olderFrom} Jahren {olderShare} %.",
  },
  taxInterest: { en: "Tax interest: {rate} %.", de: "Steuerlicher Rechnungszins: {rate} %." },
  taxPensionLimit: {
    en: "Tax law limits a pension to {shareOfPay} % of pay.",
    de: "Steuerlich ist eine Pension mit {shareOfPay} % des Bezugs begrenzt.",
  },
  securities: {
    en: "Securities must cover {share} % of the previous year's tax provision for pensions.",
    de: "Wertpapiere müssen {share} % der steuerlichen Pensionsrückstellung des Vorjahres decken.",
  },
  tableChange: {
    en: "Under tax law, the effect of a change of table is spread evenly over {years} years.",
    de: "Steuerlich wird die Wirkung eines Tafelwechsels gleichmäßig auf {years} Jahre verteilt.",
  },
  vesting: {
    en: "A pension vests {years} years after the promise.",
    de: "Eine Pension ist {years} Jahre nach der Zusage unverfallbar.",
  },
} as const;

/** For the earlier versions that the texts above do not describe. */
export const earlierRuleTexts = {
  standardAge: {
    en: "Pension age: {men} for men. For women it rises from {from} to {to}, beginning with those born on 2 December {yearBefore}.",
    de: "Regelpensionsalter: {men} für Männer. Für Frauen steigt es ab dem Geburtstag 2. Dezember {yearBefore} von {from} auf {to}.",
  },
  corridorAge: { en: "Korridorpension: from the age of {from}.", de: "Korridorpension: ab {from} Jahren." },
} as const;

export const lawPeriodTexts = {
  from: { en: "attested from {date}", de: "belegt ab {date}" },
  until: { en: "until {date}", de: "bis {date}" },
  note: {
    en: "A valuation follows the law as enacted on its date. Each start date is the earliest for which a source was found; the rule may be older. The earliest recorded version also serves earlier valuation dates.",
    de: "Eine Bewertung folgt dem am Stichtag beschlossenen Recht. Jedes Anfangsdatum ist das früheste belegte; die Regel kann älter sein. Die älteste erfasste Fassung gilt auch für frühere Stichtage.",
  },
} as const;
