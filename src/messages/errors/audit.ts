export const auditErrors = {
  auditInArgument: { en: "{name}: {cause}", de: "{name}: {cause}" },
  auditTableUnusable: {
    en: "No figure of {source} can be computed from the given table. {cause}",
    de: "Mit der für {source} angegebenen Tafel lässt sich kein Wert berechnen. {cause}",
  },
  auditFactorsTooFew: {
    en: "The factor table has too few factors to audit. Expected two pension ages with two rows in common, or the column pension.",
    de: "Die Faktorentabelle hat für die Prüfung zu wenige Faktoren. Erwartet: zwei Pensionsalter mit zwei gemeinsamen Zeilen oder die Spalte pension.",
  },
  auditArgumentUnused: {
    en: "{name} would have no effect on this audit of {source}. Leave it out, or give the source and table that it belongs to.",
    de: "{name} hätte auf diese Prüfung von {source} keine Wirkung. Lassen Sie es weg oder geben Sie die Quelle und die Tafel an, zu denen es gehört.",
  },
  auditUnknownPartners: {
    en: "{name} has the header {value}. Allowed: age, and columns such as h_197x_m or h_197x_f for: {variants}.",
    de: "{name} hat die Überschrift {value}. Erlaubt: age und Spalten wie h_197x_m oder h_197x_f für: {variants}.",
  },
  auditPartnersWithoutHeader: {
    en: "{name} needs a header with age and columns such as h_197x_m.",
    de: "{name} braucht eine Kopfzeile mit age und Spalten wie h_197x_m.",
  },
} as const;
