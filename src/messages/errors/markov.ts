export const markovErrors = {
  stateCount: {
    en: "states names {count} states. Allowed: 1 to {most}.",
    de: "states nennt {count} Zustände. Erlaubt: 1 bis {most}.",
  },
  badStateName: {
    en: "states has {value}. Each name may occur once and must not contain >.",
    de: "states enthält {value}. Jeder Name darf nur einmal vorkommen und kein > enthalten.",
  },
  timeHeaderMissing: {
    en: "The first header of {name} is {value}. Allowed: time, age or year.",
    de: "Die erste Überschrift von {name} ist {value}. Erlaubt: time, age oder year.",
  },
  unknownStateHeader: {
    en: "{name} has the header {value}. Allowed: a state, or a transition such as a>i, from these states: {states}.",
    de: "{name} hat die Überschrift {value}. Erlaubt ist ein Zustand oder ein Übergang wie a>i, aus diesen Zuständen: {states}.",
  },
  moveHeaderNeeded: {
    en: "transitions has the header {value}. Expected a transition, such as a>i.",
    de: "transitions hat die Überschrift {value}. Erwartet: ein Übergang, etwa a>i.",
  },
  paymentWithoutMove: {
    en: "payments has the header {value}, but transitions has no such transition between two states.",
    de: "payments hat die Überschrift {value}, aber transitions enthält keinen solchen Übergang zwischen zwei Zuständen.",
  },
  timeRepeated: { en: "{time} is listed twice.", de: "{time} ist zweimal angeführt." },
  timeMissing: {
    en: "transitions has no row for {time}. It needs one for every year.",
    de: "transitions hat keine Zeile für {time}. Jedes Jahr braucht eine Zeile.",
  },
  tooManyYears: { en: "The model must have 1 to {most} years.", de: "Das Modell muss 1 bis {most} Jahre umfassen." },
  paymentOutsideModel: {
    en: "payments has a row for {time}, but the model runs from {first} to {last}.",
    de: "payments hat eine Zeile für {time}, das Modell reicht aber von {first} bis {last}.",
  },
  stateExitsAboveOne: {
    en: "At {time} the exits from state {state} add up to {sum}, which is more than 1.",
    de: "Bei {time} ergeben die Abgänge aus dem Zustand {state} zusammen {sum}, also mehr als 1.",
  },
  stateRowNotOne: {
    en: "At {time} the probabilities out of state {state} add up to {sum}, not to 1.",
    de: "Bei {time} ergeben die Wahrscheinlichkeiten aus dem Zustand {state} zusammen {sum} statt 1.",
  },
  interestCount: {
    en: "interest has {count} cells. Allowed: one rate, or a row or column with one for each of the {years} years.",
    de: "Rechnungszins (interest) hat {count} Zellen. Erlaubt: ein Zinssatz oder eine Zeile oder Spalte mit je einem für die {years} Jahre.",
  },
  chainRateMissing: {
    en: "From age {age} on, the table lacks qa, i, qi or qp for a state that reactivation or retirement leads to.",
    de: "Ab dem Alter {age} fehlt der Tafel qa, i, qi oder qp für einen Zustand, in den Reaktivierung oder Pensionierung führen.",
  },
  modifiedInMarkovModel: {
    en: "invalidity=modified would count reactivation twice, since the Markov model applies r itself. Use invalidity=rehab, or AVOE_ANNUITY.",
    de: "invalidity=modified würde die Reaktivierung doppelt zählen, da das Markov-Modell r selbst anwendet. Verwenden Sie invalidity=rehab oder AVOE_ANNUITY.",
  },
  fullModelNeedsPermanent: {
    en: "invalidity is {invalidity}. The full model requires permanent, since it has a separate state for Rehabilitationsgeld.",
    de: "invalidity ist {invalidity}. Das vollständige Modell erfordert permanent, da es für das Rehabilitationsgeld einen eigenen Zustand hat.",
  },
  cellWithoutHeader: {
    en: "{name}, row {row}, column {column}: {value} is in a column without a header. Add a header, or # to ignore the column.",
    de: "{name}, Zeile {row}, Spalte {column}: {value} steht in einer Spalte ohne Überschrift. Ergänzen Sie eine, oder #, um die Spalte zu ignorieren.",
  },
  unknownHeader: {
    en: "{name} has the unknown header {value}. Allowed: {columns}. Start a header with # to have its column ignored.",
    de: "{name} hat die unbekannte Überschrift {value}. Erlaubt: {columns}. Spalten, deren Überschrift mit # beginnt, werden übergangen.",
  },
  noRatesByAge: {
    en: "{name} needs rows of figures under the header age and one of: {columns}.",
    de: "{name} braucht Zeilen mit Werten unter der Überschrift age und einer von: {columns}.",
  },
  retirementMeasure: {
    en: "retirement needs exactly one of the columns {columns}.",
    de: "Pensionsantritt (retirement) braucht genau eine der Spalten {columns}.",
  },
  tooManyRetirementSteps: {
    en: "retirement allows at most {most} ages per generation.",
    de: "Pensionsantritt (retirement) erlaubt höchstens {most} Alter je Generation.",
  },
  retirementGenerationMissing: {
    en: "birthYear is {birthYear}, but retirement starts with the generation {first}.",
    de: "Geburtsjahr (birthYear) ist {birthYear}, der Pensionsantritt (retirement) beginnt aber mit der Generation {first}.",
  },
  retirementOutOfReach: {
    en: "retirement: dependent is {value} at age {age}. Allowed, given the death and invalidity rates: at most {most}, or exactly 1.",
    de: "retirement: dependent ist {value} im Alter {age}. Erlaubt bei dieser Sterblichkeit und Invalidisierung: höchstens {most} oder genau 1.",
  },
} as const;
