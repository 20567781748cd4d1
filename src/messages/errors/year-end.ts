export const yearEndErrors = {
  taxTakesNoInterest: {
    en: "Tax law prescribes the interest of {rate} %. Leave interest empty.",
    de: "Das Steuerrecht schreibt den Zins von {rate} % vor. Lassen Sie den Rechnungszins (interest) leer.",
  },
  taxTakesNoWithdrawal: {
    en: "withdrawal must be empty for the tax provision. To apply it anyway, set taxWithdrawal=true.",
    de: "Fluktuation (withdrawal) muss für die steuerliche Rückstellung leer sein. Um sie dennoch anzusetzen, geben Sie taxWithdrawal=true an.",
  },
  methodNeeded: {
    en: "UGB allows two methods. Give the option method=puc or method=teilwert.",
    de: "Das UGB erlaubt zwei Verfahren. Geben Sie die Option method=puc oder method=teilwert an.",
  },
  optionOutOfPlace: {
    en: "The option {key} does not apply to {benefit} under {standard}. It is for {place}.",
    de: "Die Option {key} gilt nicht für {benefit} nach {standard}. Sie ist vorgesehen für {place}.",
  },
  teilwertOnCurve: {
    en: "interest is a yield curve, but method=teilwert requires a single rate.",
    de: "Rechnungszins (interest) ist eine Zinskurve, method=teilwert erfordert aber einen einzigen Zinssatz.",
  },
  noSingleRate: {
    en: "No single interest rate gives the total that the yield curve gives.",
    de: "Kein einheitlicher Zinssatz ergibt dieselbe Summe wie die Zinskurve.",
  },
  planNeeded: {
    en: "plan is empty. Jubilees require a plan with the columns years and months.",
    de: "Staffel (plan) ist leer. Jubiläumsgelder erfordern eine Staffel mit den Spalten Jahre und Monate.",
  },
  planForPension: {
    en: "plan must be empty for pensions, which are read from members. It applies to Abfertigung and jubilees.",
    de: "Staffel (plan) muss für Pensionen leer sein; diese stehen im Bestand. Sie gilt für Abfertigung und Jubiläumsgeld.",
  },
  planEmpty: {
    en: "plan needs a row with years and with months or an amount.",
    de: "Staffel (plan) braucht eine Zeile mit Jahren und mit Monaten oder einem Betrag.",
  },
  planTooLong: { en: "plan has more than {most} rows.", de: "Staffel (plan) hat mehr als {most} Zeilen." },
  noClaim: { en: "The id {id} has no claim. {why}", de: "Die Personalnummer {id} hat keinen Anspruch. {why}" },
  planYearsTwice: {
    en: "plan has two rows with years = {years}.",
    de: "Staffel (plan) enthält zwei Zeilen mit {years} Jahren.",
  },
  yearsNotConsecutive: {
    en: "{name} is {value}. Expected {expected}: one row per year, ascending.",
    de: "{name} ist {value}. Erwartet: {expected}, eine Zeile je Jahr, aufsteigend.",
  },
  endAgeMissing: {
    en: "An orphan's pension needs endAge, as a column or an option, or an endDate.",
    de: "Eine Waisenpension braucht das Waisenendalter, als Spalte oder als Option endAge, oder eine Befristung.",
  },
  tooYoungForStatus: {
    en: "{name} is {date}, so the age is under {age}, which is allowed only for orphans. Check that the year has four digits.",
    de: "{name} ist {date}, das Alter also unter {age}; das ist nur bei Waisen erlaubt. Prüfen Sie, ob das Jahr vierstellig ist.",
  },
  dateBeforeEntry: {
    en: "{name} is {date}, before the entry on {entry}.",
    de: "{name} ist {date}, also vor dem Eintritt am {entry}.",
  },
  pensionAndShare: {
    en: "This row has both a pension and a share of final pay. Give only one.",
    de: "Diese Zeile hat sowohl eine Pension als auch einen Pensionsprozentsatz. Geben Sie nur eines an.",
  },
  activeButLeft: {
    en: "The exit date is {date}, but the status is active. Set the current status (deferred for a vested pension), or remove the row.",
    de: "Das Austrittsdatum ist {date}, der Status aber aktiv. Geben Sie den aktuellen Status an (unverfallbar bei verbliebener Pension) oder entfernen Sie die Zeile.",
  },
  cutTooDeep: {
    en: "The pensions of id {id} add up to less than 0. A negative pension must be offset by another row with the same id.",
    de: "Die Pensionen der Personalnummer {id} ergeben zusammen weniger als 0. Eine negative Pension muss durch eine andere Zeile derselben Personalnummer gedeckt sein.",
  },
  rowsDiffer: {
    en: "The rows of the id {id} differ in salary or service, and the benefit is due only once. Give the salary in one row.",
    de: "Die Zeilen der Personalnummer {id} unterscheiden sich in Gehalt oder Dienstzeit; die Leistung gebührt aber nur einmal. Geben Sie das Gehalt in einer Zeile an.",
  },
  idUnknown: { en: "No row of members has the id {id}.", de: "Keine Zeile des Bestands hat die Personalnummer {id}." },
  taxHasNoSensitivity: {
    en: "Tax law fixes its assumptions, so it has no sensitivities. Use ugb or ias19.",
    de: "Das Steuerrecht gibt seine Annahmen vor und hat daher keine Sensitivitäten. Verwenden Sie ugb oder ias19.",
  },
  taxHasNoPayments: {
    en: "The tax provision for Abfertigung is a share of today's claim, so it has no payments. Use ugb or ias19.",
    de: "Die steuerliche Abfertigungsrückstellung ist ein Anteil am heutigen Anspruch und hat keine Zahlungen. Verwenden Sie ugb oder ias19.",
  },
  lifeExpectancyFixed: {
    en: "No factor on this table's death rates changes the life expectancy by a year.",
    de: "Kein Faktor auf die Sterbewahrscheinlichkeiten dieser Tafel ändert die Lebenserwartung um ein Jahr.",
  },
  inCase: { en: "{benefit}, {standard}: {cause}", de: "{benefit}, {standard}: {cause}" },
  inSetting: { en: "{key}: {cause}", de: "{key}: {cause}" },
  settingUnknown: {
    en: "Unknown setting {value}. Allowed: interest, withdrawal, plan and the options of AVOE_PROVISION and AVOE_ROLLFORWARD, each optionally after a standard or a benefit, as in ugb.pension.premium.",
    de: "Unbekannte Einstellung {value}. Erlaubt: interest, withdrawal, plan und die Optionen von AVOE_PROVISION und AVOE_ROLLFORWARD, wahlweise nach einem Standard oder einer Leistung, etwa ugb.pension.premium.",
  },
  settingNeedsStandard: {
    en: "{key} differs by standard. Write ugb.{key} or ias19.{key}.",
    de: "{key} hängt vom Standard ab. Schreiben Sie ugb.{key} oder ias19.{key}.",
  },
  settingNeedsBenefit: {
    en: "Setting {key} requires a benefit prefix, such as abfertigung.{key}.",
    de: "Die Einstellung {key} erfordert eine Leistung als Präfix, etwa abfertigung.{key}.",
  },
  settingUnused: {
    en: "None of the chosen benefits and standards takes the setting {key}.",
    de: "Keine der gewählten Leistungen verwendet nach den gewählten Standards die Einstellung {key}.",
  },
  settingNeedsPrevious: {
    en: "{key} is for the roll-forward, which needs last year's report.",
    de: "{key} gehört zur Überleitung, die den Bericht des Vorjahres erfordert.",
  },
  settingsMissing: {
    en: "Required settings are missing:{settings}",
    de: "Erforderliche Einstellungen fehlen:{settings}",
  },
  planText: {
    en: "Invalid plan {value}. Expected years=months of pay, such as 25=1, 35=2, 40=3, or 40=3+500 with a fixed amount.",
    de: "Ungültige Staffel {value}. Erwartet: Dienstjahre=Monatsgehälter, etwa 25=1; 35=2; 40=3, oder 40=3+500 mit Fixbetrag.",
  },
  nothingToValue: {
    en: "Choose at least one benefit and one standard.",
    de: "Wählen Sie mindestens eine Leistung und einen Standard.",
  },
  reportTooLong: {
    en: "The list has {rows} rows. A report allows at most {most}. Split the list, or use AVOE_PROVISION.",
    de: "Die Liste hat {rows} Zeilen. Ein Bericht erlaubt höchstens {most}. Teilen Sie die Liste, oder verwenden Sie AVOE_PROVISION.",
  },
  previousOtherDate: {
    en: "The earlier report is for {previous}, which is not one year before {date}.",
    de: "Der frühere Bericht gilt für den {previous}, also nicht ein Jahr vor dem {date}.",
  },
  previousOtherFirm: {
    en: "Last year's report ({firm}) is another firm's: of its {count} people, {matched} are in this year's list.",
    de: "Der Bericht des Vorjahres ({firm}) gehört zu einer anderen Firma: Von seinen {count} Personen stehen {matched} in der heurigen Liste.",
  },
  entryAfterDerivedDate: {
    en: "The valuation date {date} follows from the earlier report, but the list has later entries: {people}. Use last year's report, or state the date.",
    de: "Der Stichtag {date} folgt aus dem früheren Bericht, die Liste hat aber spätere Eintritte: {people}. Nehmen Sie den Bericht des Vorjahres, oder geben Sie den Stichtag an.",
  },
  previousTableNeeded: {
    en: "Last year's report does not include its table {name}. Specify it as last year's table.",
    de: "Der Bericht des Vorjahres enthält seine Tafel {name} nicht. Geben Sie diese als Tafel des Vorjahres an.",
  },
  recordMissing: {
    en: "{file} is no year-end report of Pensionstafel, or its sheet of inputs has been removed.",
    de: "{file} ist kein Jahresabschlussbericht von Pensionstafel, oder sein Blatt mit den Eingaben wurde entfernt.",
  },
  recordTwice: {
    en: "{file} holds several reports for one date: {sheets}. Keep the inputs of only one.",
    de: "{file} enthält mehrere Berichte zum selben Stichtag: {sheets}. Behalten Sie nur die Eingaben eines davon.",
  },
  recordTooNew: {
    en: "{file} has the format version {version}. Update Pensionstafel to read it.",
    de: "{file} hat die Formatversion {version}. Aktualisieren Sie Pensionstafel, um die Datei zu lesen.",
  },
  recordDamaged: {
    en: "The inputs in {file} cannot be read: {cause}",
    de: "Die Eingaben in {file} sind nicht lesbar: {cause}",
  },
  recordEdited: {
    en: "The sheet of inputs in {file} was edited after the report was written. Changed: {parts}. Use the original file, or write last year's report anew.",
    de: "Das Blatt der Eingaben in {file} wurde nach der Erstellung des Berichts bearbeitet. Geändert: {parts}. Verwenden Sie die ursprüngliche Datei oder erstellen Sie den Bericht des Vorjahres neu.",
  },
  recordNotReproduced: {
    en: "Last year's report states {reported} for {key}, but its inputs give {again}. Either its settings, members, table or provisions were edited, or this release calculates differently. Use the original file; if this is it, add the setting acceptRecalculation=true.",
    de: "Der Bericht des Vorjahres nennt {reported} für {key}; seine Eingaben ergeben aber {again}. Entweder wurden Einstellungen, Personen, Tafel oder Rückstellungen bearbeitet, oder diese Version rechnet anders. Verwenden Sie die ursprüngliche Datei; ist es diese, ergänzen Sie die Einstellung acceptRecalculation=true.",
  },
  recordIncomplete: {
    en: "{file} has no provision for {key}. Complete last year's report first, and save it after it has been calculated.",
    de: "{file} enthält keine Rückstellung für {key}. Vervollständigen Sie zuerst den Bericht des Vorjahres und speichern Sie ihn nach der Berechnung.",
  },
  inPreviousYear: { en: "Last year: {cause}", de: "Vorjahr: {cause}" },
} as const;
