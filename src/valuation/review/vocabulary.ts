// Words that spare a question or raise one. A word that is in none of these lists is judged by the content beside it.
import { normalizeText } from "../../cells/text.ts";

/** `stems` match anywhere, and `words` only as whole words. */
function createPattern(stems: string, words: string): RegExp {
  const toAlternatives = (list: string): string => list.trim().split(/\s+/).join("|").replaceAll("_", " ");
  return new RegExp(`${toAlternatives(stems)}|\\b(?:${toAlternatives(words)})\\b`);
}

function toWords(text: string): string {
  return normalizeText(text.replace(/([a-zäöü])([A-ZÄÖÜ])/g, "$1 $2"))
    .replace(/[^a-z†]+/g, " ")
    .trim();
}

/** These make a column harmless even beside a word of `RELEVANT_HEADER`, as in "Gehalt Vorjahr". */
const OVERRIDING_HEADER = createPattern(
  `vorjahr previous_year prior_year last_year netto lohnsteuer (?<!unbezahlter_)urlaub(?!s?_?(ersatz|entsch|abfind|entgelt|und)) zeitausgleich guthaben saldo
  balance zeitkonto gleitzeit flexi krank pflege(frei|urlaub) kinder children familienstand marital kuendigungsfrist
  probezeit probation notice_period nebenkosten pendler absetzbetrag alleinverdien familienbonus aufenthalt ausweis
  reisepass fuehrerschein untersuchung unterweisung schulung gespraech naechste vorrueck biennal
  (gehalts|lohn|lohnungs|entgelt)(konto|gruppe|stufe|klasse|schema|band|zettel|verrechner|tafel) payslip
  (pay|salary)_(grade|band|scale|group|level|review) holiday vacation annual_leave leave_(days|entitlement) sick
  sv_(beitrag|dn|dg) dienstgeber(beitrag|anteil) betriebsrat gewerkschaft asvg klub club lebensbest lebensbesch
  (nacht|gut|plus|minus|mehr|schulungs)stunden tarif(gruppe|stufe|art|gebiet) zeitmodell dienstplan`,
  "vj net next tax lst lnk za avab aeab fa_?bo",
);

const RELEVANT_HEADER = createPattern(
  `austritt ausgetr ausgesch ausscheid abgang abmeld abgemeld kuendig beendig \\bsterbe todes verstorb ableben abf uebertritt
  vorsorge pension rente zusage zuschuss ruhe versorg anrech angerech vordienst dienstzeit dienstjahr zulage zuschlag
  pauschal praemie provision sachbezug ausmass teilzeit stunden status gehalt lohn bezug entgelt brutto aktiv(?!iert)
  karenz ersatzleist anspruch bestand arbeitstag dienstverh gueltig aufrecht betrag ueberzahl exit leav terminat death deceas
  severance service_(year|date|credit) allowance bonus salary wage hours active employed amount working_day`,
  "bis ende end until fte pay mvk bvk bv bmsvg std stand dv kz kennzeichen flag beschaeftigt(?!_als) eur euro",
);

const HARMLESS_HEADER = createPattern(
  `abteilung kostenst kostentr bereich standort filiale niederlassung betriebsst (arbeits|dienst|einsatz)(ort|platz|stelle)
  organisation mandant buchungskreis gesellschaft kreis\\b sparte referat geschaeftsstelle zweigstelle staette gebiet
  bezirk gemeinde station segment faculty auftrag projekt project ressort aufgabe auszahlung\\b pager sachb landesstelle kolonne partie linie revier rayon department
  cost_cent division location business_unit branch company adres anschrift address strasse street wohnort postleitzahl
  postcode postal bundesland hausn telefon phone mobil handy durchwahl mail funktion position taetigkeit beschaeftigt_als
  berufs?(bez|gr|\\b) planstelle stellenbez occupation titel title akad kollektiv collective verwendung einstufung
  beschaeftigungsgr(uppe|p|\\b) beschgr gruppe\\b group\\b stufe\\b iban bankverb bankleit kontonummer account staatsb
  staatsang nationalit citizen religion konfession sprache language geburts(ort|land|name) vorgesetz fuehrungskraft manager
  supervisor reports_to versicherungsn sozialvers social_security anrede salutation geaendert aenderung mutation
  modified updated last_change ausbild education qualifikation abschluss schicht shift schedule homeoffice remote zimmer
  gebaeude parkpl parking benutzer kuerzel zahlungsart zahlweg zustell versand delivery verteiler portal zutritt spind
  locker schluessel\\b kleid schuh jacke groesse uniform schein\\b kurs\\b training certific licen[cs]e ticket karte\\b
  card\\b zeitung newsletter freigabe einwillig erklaerung consent dsgvo unterschrieb geprueft digital feuerwehr
  wart\\b warden beauftragt ersthelfer erste_hilfe first_aid sicherheit brandschutz prokur dienst\\b feier kantine essen
  impf notfall emergency behinder dienstwagen firmenwagen fahrzeug laptop (nr|nummer)\\b`,
  `abt kst ko_?st werk betrieb team org orge firma dept site plant office unit ort plz land staat stadt city zip country region
  tel fax dw dect ext klappe stelle job role rolle kv vg vwgr bg grade band level bic swift bank blz konto svnr sv vsnr
  raum buero desk halle stock etage floor zone user login badge arb ang name vorname nachname no number id pos lfd size
  fs svp kfz marke oeisco isco`,
);

/** A text with one of these may say that a row does not belong in the valuation as it stands. */
const ALARMING_TEXT = createPattern(
  `ausgetr austritt ausgesch ausscheid abgaeng abgang abgemeld kuendig entlass beendet einvern verstorb gestorb todesfall
  ableben † inaktiv ehemal nicht_mehr verlassen abgerechnet endabrech ausbezahlt abgefunden abfindung abfertigung abf_neu
  uebertritt uebergetr vorsorgekasse mitarbeitervorsorge storn geloescht doppelt ruhend werkvertrag freier_d leiharbeit
  leaver deceased terminated resigned inactive no_longer severance duplicate`,
  "ehem verst left died former mvk bvk bmsvg bv_kasse",
);
const RETIREMENT_TEXT = createPattern("pensionist pensioniert ruhestand pensioner retire", "i_r in_pension");

const ALARMING_STEMS = new RegExp(
  `${ALARMING_TEXT.source}|pension|ruhestand|retire|i\\. ?r\\.`
    .replaceAll("\\b", "")
    .replaceAll(" ", "[^a-z]*")
    .replaceAll("ae", "(?:ae|ä)")
    .replaceAll("oe", "(?:oe|ö)")
    .replaceAll("ue", "(?:ue|ü)"),
);

const GROUP_WORD = createPattern(
  `abteilung kostenstelle bereich standort filiale niederlassung betriebsstaette geschaeftsstelle mandant
  buchungskreis abrechnungskreis department cost_cent division location branch`,
  "abt kst werk betrieb team firma dept site plant office region station halle",
);

const HARMLESS_VALUE = createPattern(
  `verkauf vertrieb einkauf lager logistik versand produktion fertigung montage werkstatt technik verwaltung
  buchhaltung rechnungswesen finanz controlling marketing entwicklung forschung konstruktion qualitaet instandhaltung
  geschaeftsfuehr leitung sekretariat empfang kunden innendienst aussendienst fuhrpark kueche reinigung zentrale labor
  personal(wesen|buero|verrech) angestellt arbeiter lehrling monteur meister buerokraft fahrer assisten sales purchas
  warehouse logistics production manufacturing assembly administration accounting finance engineer research maintenance
  manage operations collar salaried ledig verheiratet geschieden verwitwet betriebsra ersthelfer brandschutz
  sicherheitsvertrau prokur homeoffice adresse address umzug namensaenderung dienstwagen firmenwagen parkplatz schluessel
  schein\\b schulung kurs\\b training telefon bankverb zimmer lohnzettel ausweis badge kleidung spind mail portal salzburg
  innsbruck klagenfurt villach bregenz dornbirn eisenstadt poelten steiermark kaernten tirol vorarlberg burgenland
  oesterreich vienna austria`,
  "it edv hr service buero ang arb herr frau wien graz linz wels steyr nord sued ost west single married post iban helm",
);
const MAX_HARMLESS_WORDS = 5;
/** What a department's name does not have: a participle, a preposition, a negation, or a word for the remainder. */
const PREDICATE =
  /\b(nicht|kein\w*|ohne|ab|bis|seit|per|im|in|aus|zu[mr]?|nach|alt|neu|not?|since|until|to|old|new)\b|\b((ab|aus|ein|weg|um|ueber|end)?ge(?!schaeft|biet|samt)\w+(t|te|ten|ene?)|\w+iert\w*|\w{3,}ed)\b|sonstig|uebrig|archiv|histor|info|fluktuation|other/;

export function isHarmlessHeader(label: string): boolean {
  const words = toWords(label);
  return OVERRIDING_HEADER.test(words) || (HARMLESS_HEADER.test(words) && !RELEVANT_HEADER.test(words));
}

/** Whether a header speaks of pay or Abfertigung and of no pension, so that a list of members does not need it. */
export function isPayHeader(label: string): boolean {
  return (
    /gehalt|lohn|salary|wage|abf|jubil|stunden|hours|ausmass|beschaeftigungsgrad/.test(toWords(label)) &&
    !isPensionHeader(label)
  );
}

export function isPensionHeader(label: string): boolean {
  return /pension|rente|zusage|zuschuss|ruhe|versorg|leistung|benefit|promise|annuity/.test(toWords(label));
}

/** Whether a header speaks of pay, service, a benefit or the end of employment. */
export function isRelevantHeader(label: string): boolean {
  return RELEVANT_HEADER.test(toWords(label));
}

export function isAlarmingText(text: string): boolean {
  return ALARMING_TEXT.test(toWords(text));
}

/** The same for a title or a footnote, which may name the benefit without saying anything about a row. */
export function tellsOfEvent(text: string): boolean {
  return isAlarmingText(
    text.replace(/abfertigung(?![\s_-]*neu)|severance|ausbezahlt|\babgerechnet|kündigungsfrist/gi, ""),
  );
}

/** Whether a text says that someone has retired. That is alarming only in the row of an active member. */
export function isRetirementText(text: string): boolean {
  return RETIREMENT_TEXT.test(toWords(text));
}

/** A quick test on a long text as it is written. It holds wherever one of these does for a part of the text. */
export function mayHoldAlarmingText(text: string): boolean {
  return ALARMING_STEMS.test(text.toLowerCase());
}

/** Whether a heading, a remark or a flag's value names a department, a place or the like, and nothing else. */
export function isHarmlessText(text: string): boolean {
  const words = toWords(text);
  if (ALARMING_TEXT.test(words)) return false;
  const list = words.split(" ");
  if (list.length > MAX_HARMLESS_WORDS) return false;
  // A remark with a date tells of an event.
  return (
    GROUP_WORD.test(list.slice(0, 2).join(" ")) || (HARMLESS_VALUE.test(words) && !/\d\.\d|\d\/\d|20\d\d/.test(text))
  );
}

/** Whether a text is shaped like the name of a department: a few nouns, and no year. */
export function isNounPhrase(text: string): boolean {
  return !/(19|20)\d\d/.test(text) && toWords(text).split(" ").length <= 3 && !PREDICATE.test(toWords(text));
}

/** Whether a title or footnote says what the list leaves out, as "ohne Austritte" does. */
export function isNegatedText(text: string): boolean {
  return /\b(ohne|exkl\w*|keine|nicht (enthalten|angefuehrt)|without|excl\w*|not included)\b/.test(toWords(text));
}

export function hasDateWord(label: string): boolean {
  return /datum|stichtag|beginn|antritt|\b(date|dat|am|ab|bis|seit|von|vom|since|from|until|to)\b/.test(toWords(label));
}

export function hasStartWord(label: string): boolean {
  return /beginn|antritt|stichtag|start|\b(ab|seit|since|from)\b/.test(toWords(label));
}

/** Whether a header says that pay is for full time, whatever the hours worked. */
export function statesFullTimePay(label: string): boolean {
  return /vollzeit|full time|\b(vz|fte|vzae)\b/.test(toWords(label)) || /100 ?%/.test(label);
}

/** Whether a header says that pay is for the hours worked. */
export function statesActualPay(label: string): boolean {
  return (
    /tatsaechl|aliquot|effektiv|actual|\bist(gehalt|lohn|bezug)?\b/.test(toWords(label)) && !statesFullTimePay(label)
  );
}
