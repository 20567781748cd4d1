export const addinErrors = {
  familyNotLoaded: {
    en: "{name} could not be loaded from the add-in's server. Check the connection and recalculate; after an update of the add-in, reopen the workbook.",
    de: "{name} konnte nicht vom Server des Add-Ins geladen werden. Prüfen Sie die Verbindung und berechnen Sie neu; öffnen Sie nach einem Update des Add-Ins die Arbeitsmappe erneut.",
  },
  resultTooLargeForWeb: {
    en: "The result has {size} MB, and Excel on the web takes {most} MB from one formula. Split the range over several formulas, let the pane write values, or use Excel on the desktop.",
    de: "Das Ergebnis hat {size} MB; Excel im Web nimmt von einer Formel {most} MB an. Teilen Sie den Bereich auf mehrere Formeln auf, lassen Sie den Aufgabenbereich Werte schreiben oder verwenden Sie Excel am Desktop.",
  },
  internalFault: {
    en: "Pensionstafel failed unexpectedly. Please report this: {cause}",
    de: "Unerwarteter Fehler in Pensionstafel. Bitte melden Sie ihn: {cause}",
  },
  addinNotBuilt: {
    en: "There is no built add-in in {folder}. Run npm run build.",
    de: "In {folder} liegt kein erstelltes Add-In. Führen Sie npm run build aus.",
  },
  siteAddress: {
    en: '--url is "{value}". Allowed: the https address of a folder, such as https://intranet.example/pensionstafel, without password, ? or #.',
    de: '--url ist "{value}". Erlaubt: die https-Adresse eines Ordners, etwa https://intranet.example/pensionstafel, ohne Kennwort, ? und #.',
  },
  siteNamespace: {
    en: '--namespace is "{value}". Allowed: up to 32 letters A to Z, digits and _, starting with a letter, and not a cell address.',
    de: '--namespace ist "{value}". Erlaubt: bis zu 32 Buchstaben A bis Z, Ziffern und _, mit einem Buchstaben am Anfang, und keine Zelladresse.',
  },
  namespaceUnused: {
    en: "--namespace requires an .xlsx output file with add-in formulas.",
    de: "--namespace erfordert eine .xlsx-Ausgabedatei mit Formeln des Add-Ins.",
  },
  siteFolderInUse: {
    en: "Output directory {folder} contains {file} and is not a previous copy of this site. Nothing was written. Choose another with --out.",
    de: "Das Ausgabeverzeichnis {folder} enthält {file} und ist keine frühere Kopie dieser Website. Es wurde nichts geschrieben. Wählen Sie mit --out ein anderes.",
  },
  portUnavailable: {
    en: "Port {port} is in use or not permitted. Stop the program that uses it, or choose another port with --port.",
    de: "Port {port} ist belegt oder nicht erlaubt. Beenden Sie das Programm, das ihn verwendet, oder wählen Sie mit --port einen anderen.",
  },
  certificateUnusable: {
    en: "{certFile} and {keyFile} are not a certificate and its key in PEM format: {cause}",
    de: "{certFile} und {keyFile} sind kein Zertifikat samt Schlüssel im PEM-Format: {cause}",
  },
  certificateNotTrusted: {
    en: "The localhost certificate could not be installed as trusted. Retry and confirm the prompt, or run pensionstafel serve with --cert and --key. Cause: {cause}",
    de: "Das Zertifikat für localhost konnte nicht als vertrauenswürdig installiert werden. Bestätigen Sie beim nächsten Versuch die Abfrage oder starten Sie pensionstafel serve mit --cert und --key. Ursache: {cause}",
  },
} as const;
