export const hostingTexts = {
  pane: {
    en: "Pensionstafel is at {address}taskpane.html (Ctrl+C stops it)",
    de: "Pensionstafel läuft unter {address}taskpane.html (Strg+C beendet)",
  },
  manifest: {
    en: "The manifest for Excel is at {address}manifest.xml",
    de: "Das Manifest für Excel liegt unter {address}manifest.xml",
  },
  notTrusted: {
    en: "A browser accepts this server once you have imported {authority} as a certificate authority.",
    de: "Ein Browser akzeptiert diesen Server, sobald Sie {authority} als Zertifizierungsstelle importiert haben.",
  },
  written: {
    en: "Wrote {folder}\nPublish its content at {address}\nThen install {manifest} in Excel.",
    de: "Geschrieben: {folder}\nVeröffentlichen Sie den Inhalt unter {address}\nInstallieren Sie dann {manifest} in Excel.",
  },
} as const;
