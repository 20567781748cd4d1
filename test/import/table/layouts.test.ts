import { AVOE_ANNUITY, AVOE_QX } from "../../../src/index.ts";
import { runCli, runCliAsJson, writeTempFile } from "../../support/command.ts";
import { buildWorkbookBytes, getRejectionMessage, importTableContent } from "../support.ts";

const lines = (...rows: string[]) => rows.join("\n");
/** Made-up rates for three ages under each header. */
const headed = (...headerRows: string[]) => {
  const count = headerRows[headerRows.length - 1].split(";").length - 1;
  return lines(...headerRows, ...[1, 2, 3].map((step) => `${59 + step}${`;0,0${step}`.repeat(count)}`));
};

describe("headers", () => {
  test.each([
    [["Alter;qx;qy"], "q_m q_f"],
    [["X;Q(X)"], "q"],
    [["x;qm;qw"], "q_m q_f"],
    [["Sterbetafel Frauen", "Alter;qx"], "q_f"],
    [["Age;Males;Females;Total"], "q_m q_f q_u"],
    [[";Männer;;Frauen;", "x;qx;ex;qx;ex"], "q_m q_f"],
    [["Alter;Sterbewahrscheinlichkeit;", ";männlich;weiblich"], "q_m q_f"],
    [["x;qaax;ix;qix;qpx;qwy;hx;qaay;iy;qwx"], "qa_m i_m qi_m qp_m qw_f h_m qa_f i_f qw_m"],
    [["x;q_x^aa;q_x^i;i_x RG"], "qa qi i_rg"],
    [["x;qx;ix;qix;qpx;hx;yx;qwy"], "q_m i_m qi_m qp_m h_m y_m qw_f"],
    [["y;qy;iy;qiy;qpy;hy;xy;qwx"], "q_f i_f qi_f qp_f h_f y_f qw_m"],
    [["Frauen", "x;qx;ix;qix;qpx;hx;yx;qwy"], "q_f i_f qi_f qp_f h_f y_f qw_m"],
    [["x;q_x;q_x^a;i_x"], "q qa i"],
    [["Âge;Hommes;Femmes"], "q_m q_f"],
    [["年齢;男;女"], "q_m q_f"],
    [["Maschi", "Età;Decessi;Probabilità di morte;Speranza di vita"], "q_m"],
    [["Rechnungszins 6 % Männer", "x;qx"], "q_m"],
    [["Isle of Man", "x;qx"], "q"],
    [["Alter;qx;Zins"], "q"],
    [["Alter;Aktive Männer;Invalidisierung Männer;Witwen;Witwer"], "qa_m i_m qw_f qw_m"],
    [["age;q_m;q;#mine"], "q_m q"],
    [["Alter in Jahren;qx*"], "q"],
    [["x;qx (a);qx (i);qx (w)"], "qa qi qw"],
    [["x;qx (w)"], "q_f"],
    [["Alter;Pensionisten;Ablebenswahrscheinlichkeit Aktive"], "qp qa"],
    [["Sterbetafel Männer", "x;qaa;ix;qi;qwy"], "qa_m i_m qi_m qw_f"],
    [["x;qp(x);q(y)"], "qp_m q_f"],
    [["Alter;qx (m);qx [w]"], "q_m q_f"],
    [["x;q(a);q(i);q(p)"], "qa qi qp"],
    [["x;q(x);d(x);e(x)"], "q"],
    [["x;qx;Dx;Nx;Mx;Rx"], "q"],
    [["Alter;Sterbewahrscheinlichkeit Aktive;Todeswahrscheinlichkeit Invalide"], "qa qi"],
    [["x;qₓᵃ;iₓ;qₓⁱ;qₓᵖ"], "qa i qi qp"],
    [[";q;q;q", "x;aa;i;p"], "qa qi qp"],
    [[";q", "x;i"], "qi"],
    [["x;qa;Invalidisierung ohne Rehabilitationsgeld;Invalidisierung inkl. Rehageld"], "qa i i_rg"],
    [["age;i;i_rg;i_direct;i_rehab"], "i i_rg i_direct i_rehab"],
    [["age;i_direct_m;i_rehab_m;i_direct_w;i_rehab_f"], "i_direct_m i_rehab_m i_direct_f i_rehab_f"],
    [["x;q_x^aa;i_x^{a,IP};i_x^{a,RG};i_y^{a,IP};i_y^{a,RG}"], "qa_m i_direct_m i_rehab_m i_direct_f i_rehab_f"],
    [["Frauen", "Alter;i(a,IP);i(a,RG)"], "i_direct_f i_rehab_f"],
    [["Alter;Invalidisierung;Direkte Invalidisierung;Zugang ins Rehabilitationsgeld"], "i i_direct i_rehab"],
  ])("%j gives %s", async (rows, keys) =>
    expect(Object.keys((await importTableContent(headed(...rows))).columns).join(" ")).toBe(keys),
  );

  test.each([
    ["a mistyped header", ["age;qa_m;qii_mm"]],
    ["i with Rehabilitationsgeld, which may be all invalidity or that part of it", ["Alter;qa;i Reha"]],
    ["two candidates", ["x;2000/02;2010/12"]],
    ["qw under a sex, which may be the member's or the spouse's", [";Männer;", "x;qa;qw"]],
    ["headers centred over their columns", [";;Männer;;Frauen", "x;qx;ex;qx;ex"]],
    ["a title that names another kind", ["Invalidisierungswahrscheinlichkeiten", "Alter;Männer;Frauen"]],
    ["a column without a header", ["age;q;"]],
    ["sexes centred over pension tables", [";;Männer;;;Frauen;", "x;qa;i;qi;qa;i;qi"]],
    ["states centred over the sexes", [";;Aktive;;Invalide", "x;m;w;m;w"]],
    ["letters that contradict the title", ["Frauen", "x;qaax;ix;qwy"]],
    ["a state under a title that names another kind", ["Invalidisierung", "Alter;Aktive"]],
    ["central death rates", ["Alter;Sterberate mx"]],
    ["central death rates by title", ["Death rates (period 1x1)", "Age;Female;Male"]],
    ["a force of mortality", ["Age;Force of mortality"]],
    ["a Greek letter", ["x;μ"]],
    ["a factor on mortality", ["Alter;Sterblichkeitsfaktor"]],
    ["a trend of invalidity", ["Basisjahr 2008", "x;qa;i;Trend Invalidisierung"]],
    ["a trend of one state", ["Basisjahr 2008", ";Aktive;;Invalide", "x;qx;Trend;qx"]],
    ["survivors among actives", [";Aktive", "x;lx"]],
    ["the transitional rule's i^U", ["x;qa;i_x^U"]],
    ["a difference of ages", ["x;qp;hx;Altersdifferenz Ehepartner"]],
    ["x - y", ["x;qp;hx;x-y"]],
    ["a y that may be the age of the next column", ["x;qp;hx;y;qwy"]],
    ["a y without h beside women's rates", ["x;y;qx;qy"]],
    ["the probability of leaving a widow", ["Alter;qp;Witwenwahrscheinlichkeit"]],
    ["invalidity in other words", ["Alter;qa;Wahrscheinlichkeit invalide zu werden"]],
    ["a state with any other word", ["Alter;qp;Berufswechsel Aktive"]],
    ["a state under a title that names another event", ["Fluktuation", "Alter;Aktive Männer;Aktive Frauen"]],
    ["all exits of actives", ["Alter;Ausscheidewahrscheinlichkeit Aktive"]],
    ["an m that may be no sex", ["Alter;qaay;qypm"]],
    ["the same under women", [";Frauen", "Alter;qpm"]],
    ["the same under a title", ["Sterbetafel Frauen", "Alter;qaa;qpm"]],
  ])("%s is asked about", async (_, rows) =>
    expect(["importMappingNeeded", "importVariantNeeded"]).toContain(
      (await getRejectionMessage(importTableContent(headed(...rows)))).reason,
    ),
  );
});

describe("rows", () => {
  const RATES = { 60: 0.01, 61: 0.02, 62: 0.03 };
  test.each([
    ["no header", "60;0,01\n61;0,02\n62;0,03"],
    ["descending ages", "x;q\n62;0,03\n61;0,02\n60;0,01"],
    ["an index before the ages", ",age,q\n0,60,0.01\n1,61,0.02\n2,62,0.03"],
    ["a row number before the ages", "Nr;Eintrittsalter;q\n1;60;0,01\n2;61;0,02\n3;62;0,03"],
    ["ages with a unit and no header", ";q\n60 Jahre;0,01\n61 Jahre;0,02\n62 Jahre;0,03"],
    ["intervals of one year", "Age;q\n60–61;0,01\n61–62;0,02\n62–63;0,03"],
    ["a row of units", "Alter;q\nJahre;‰\n60;10\n61;20\n62;30"],
    ["full-width digits", "x;q\n６０歳;０．０１\n６１歳;０．０２\n６２歳;０．０３"],
    ["numbered columns", "x;q;ex\n1;2;3\n60;0,01;20\n61;0,02;19\n62;0,03;18"],
    ["grouped decimals", "x;q\n60;0,010 000 00\n61;0,020 000\n62;0,030 00"],
    ["a page break", "x;q\n60;0,01\n\nx;q\n61;0,02\n62;0,03"],
    [
      "footnotes and dashes",
      "x;q\n59;–\n60;0,01*\n61 Jahre;0,02 (a)\n62;0,03 1)\n63;.\n1;vorläufig\nSumme;0,06\nStand;2023",
    ],
  ])("%s", async (_, text) => expect((await importTableContent(text)).columns).toEqual({ q: RATES }));

  test("a list with a column for the sex", async () => {
    expect((await importTableContent("sex,age,qx\nM,60,0.1\nW,60,0.3\nM,61,0.2\nW,61,0.4")).columns).toEqual({
      q_m: { 60: 0.1, 61: 0.2 },
      q_f: { 60: 0.3, 61: 0.4 },
    });
  });

  test("tables side by side have their own ages, and a partner's age is none", async () => {
    expect((await importTableContent("x,qx,y,qy\n60,0.1,61,0.3\n61,0.2,62,0.4")).columns).toEqual({
      q_m: { 60: 0.1, 61: 0.2 },
      q_f: { 61: 0.3, 62: 0.4 },
    });
    expect((await importTableContent("age,y,q\n60,57,0.01\n61,58,0.02\n62,59,0.03")).columns).toEqual({
      y: { 60: 57, 61: 58, 62: 59 },
      q: RATES,
    });
  });

  test.each(["hx;Alter der Frau;qy", "hx;y;qy", "hx 1);Alter der Frau;qw", "ix;Alter der Frau;hx"])(
    "the age in %s may be the partner's, unless it repeats the first",
    async (headers) => {
      const from = (first) =>
        importTableContent(`Alter;qx;${headers}\n60;0,1;0,8;${first};0,3\n61;0,2;0,7;${first + 1};0,4`);
      expect(await getRejectionMessage(from(57))).toBeRefusal("importAgeOrPartner", { cell: "D2" });
      expect(Object.values((await from(60)).columns)).toContainEqual({ 60: 0.3, 61: 0.4 });
    },
  );

  test("tables side by side that each have h keep their own ages", async () => {
    const { columns } = await importTableContent(
      "Alter Männer;qx;hx;Alter Frauen;qy;hy\n60;0,1;0,8;55;0,3;0,6\n61;0,2;0,7;56;0,4;0,5",
    );
    expect([columns.q_f, columns.h_f]).toEqual([
      { 55: 0.3, 56: 0.4 },
      { 55: 0.6, 56: 0.5 },
    ]);
  });

  test("beside an empty qy, qx is for men only", async () => {
    expect((await importTableContent("x;qx;qy\n60;0,01;\n61;0,02;\n62;0,03;")).columns).toEqual({ q_m: RATES });
  });

  test("a table in two parts side by side is joined", async () => {
    expect((await importTableContent("x;qx;qy;x;qx;qy\n60;0,01;0,1;62;0,03;0,3\n61;0,02;0,2;;;")).columns).toEqual({
      q_m: RATES,
      q_f: { 60: 0.1, 61: 0.2, 62: 0.3 },
    });
  });

  test("a column of remarks is passed over", async () => {
    expect(
      (await importTableContent("x;q;Quelle\n60;0,01;PVA 2018\n61;0,02;1) geschätzt\n62;0,03;31.12.2024")).columns,
    ).toEqual({
      q: RATES,
    });
  });

  test.each(["#N/A", "#BEZUG!", "########", "Err:502", "2,00 % p.a."])(
    "a column of %s is not passed over",
    async (cell) => {
      const under = (header) =>
        getRejectionMessage(importTableContent(`x;qa;${header}\n60;0,1;${cell}\n61;0,2;${cell}`));
      expect(await under("Invalidisierung")).toBeRefusal("importNotAFigure", { cell: "C2" });
      expect(await under("Spalte 3")).toBeRefusal("importMappingNeeded");
    },
  );

  test.each(["100 und älter", "100+", "100 u. m.", "ab 100", "100 and over", "über 99"])(
    "%s ends the table",
    async (label) => {
      const { columns, notes } = await importTableContent(`x;q\n98;0,3\n99;0,35\n${label};0,45`);
      expect(columns.q).toEqual({ 98: 0.3, 99: 0.35, 100: 1 });
      expect(notes).toMatch(/open age group from 100/);
    },
  );

  test.each([
    ["x;q\n60;0,1\n62;0,2", "importAgeMissing", { age: 61 }],
    ["x;q\n60;0,1\n61;\n62;0,2", "importAgeMissing", { age: 61 }],
    ["x;q\n60;0,1\n61;0,2\n60;0,3", "importAgeRepeated", { cell: "A4", age: 60 }],
    ["x;q\n60;0,1\n61;0,2\n6z;0,3", "importAgeUnreadable", { cell: "A4", value: '"6z"' }],
    ["x;q\n60;0,1\n61;0,2\n;0,3", "importAgeUnreadable", { cell: "A4" }],
    ["x;q\n60;0,1\n61;0,2\n#REF!;#REF!", "importAgeUnreadable", { cell: "A4" }],
    ["Nr;q\n1;0,1\n2;0,2\n3;0,3", "importNoAges", {}],
    ["Dauer;q\n0;0,1\n1;0,2\n2;0,3", "importNoAges", {}],
    [
      "Basisjahr;2008;2010\nx;qx;qy;trend\n60;0,1;0,1;0,02\n61;0,2;0,2;0,02",
      "importSettingTwice",
      { key: "baseYear", values: [2008, 2010] },
    ],
    ["x;q\n6O;0,1\n61;0,2\n62;0,3", "importAgeUnreadable", { cell: "A2" }],
    ["x;lx\nca. 60;1000\n61;900\n62;800", "importAgeUnreadable", { cell: "A2" }],
    ["x;lx\n;1000\n61;900\n62;800", "importAgeUnreadable", { cell: "A2" }],
    ["x;q\n60;0,1\n61;o,2", "importNotAFigure", { cell: "B3", value: '"o,2"' }],
    ["x;q;i\n60;0,1;#REF!\n61;0,2;#REF!", "importNotAFigure", { cell: "C2", value: '"#REF!"' }],
    ["x;qa;Invalidisierung\n60;0,1;ca. 0,02\n61;0,2;ca. 0,03", "importNotAFigure", { cell: "C2", value: '"ca. 0,02"' }],
    ["x;qa;ix\n60;0,1;fehlt\n61;0,2;fehlt", "importNotAFigure", { cell: "C2", value: '"fehlt"' }],
    ["x;q\n60;0,1\n61;-0,2", "importValueRefused", { column: "q", age: 61, cause: expect.toBeRefusal("outOfRange") }],
    ["x;q\n0;0,1\n1-4;0,2\n5-9;0,3", "importAgeGroups", {}],
    ["x;q\n0;0,1\n1;0,1\n5;0,2\n10;0,3\n15;0,4", "importAbridged", { age: 5 }],
    ["sex;age;q\nm;60;0,1\nm;61;0,2\n?;60;0,1\nf;61;0,2", "importSexUnreadable", { cell: "A4", value: '"?"' }],
    ["x;lx\n59;0\n60;1000\n61;0\n62;900", "importSurvivorsRise", { cell: "B5", value: 900 }],
    ["x;lx\n60;1000\n61;1100", "importSurvivorsRise", { cell: "B3", value: 1100 }],
    ["age;1;2;3\n60;0,1;0,2;0,3\n61;0,1;0,2;0,3", "importSelectRowsNeeded", {}],
    ["x;l[x];l[x]+1;lx+2\n60;1000;990;980\n61;985;975;960", "importSelectTable", {}],
    ["age;60;61;62\nq;0,1;0,2;0,3", "importNoAges", {}],
  ])("%j is refused", async (text, reason, details) =>
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal(reason, details),
  );
});

describe("units and survivors", () => {
  test.each([
    ["x;qx in ‰", 0.0125],
    ["x;1000 qx", 0.0125],
    ["x;q (%)", 0.125],
    ["Werte in Promille\nx;q", 0.0125],
    ["x;q per 100,000", 0.000125],
  ])("%j", async (header, rate) => {
    const { columns, notes } = await importTableContent(`${header}\n60;12,5\n61;13,5`);
    expect([columns.q[60], notes]).toEqual([rate, expect.stringMatching(/was read as per/)]);
  });

  test("an interest rate in the title is no unit", async () => {
    expect((await importTableContent("Rechnungszins 6 %\nx;q\n60;0,01\n61;0,02")).columns.q[60]).toBe(0.01);
  });

  test("a unit is asked for where it is missing or may be in the cells already", async () => {
    expect(await getRejectionMessage(importTableContent("x;q\n60;12,5\n61;13,5"))).toBeRefusal("importUnitNeeded", {
      cell: "B2",
      value: 12.5,
    });
    expect(await getRejectionMessage(importTableContent("x;q in %\n20;0,05 %\n21;0,06 %"))).toBeRefusal(
      "importUnitDoubtful",
    );
    expect((await importTableContent("x;q\n60;12,5\n61;13,5", { unit: "permille" })).columns.q[60]).toBe(0.0125);
    expect((await importTableContent("x;q in %\n90;20 %\n91;22 %")).columns.q[90]).toBe(0.2);
  });

  const byAge = (first: number, last: number, figures: (age: number) => number[]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => [first + offset, ...figures(first + offset)].join(";"));

  test.each([
    [
      "a neighbour's unit that the header does not repeat",
      lines("x;qa in ‰;i", ...byAge(20, 40, (age) => [age / 16, age / 100])),
      "importUnitImplausible",
      { column: "C", target: "i", value: 0.2, age: 20 },
    ],
    [
      "per cent that nothing names",
      lines("x;qa", ...byAge(20, 60, (age) => [age / 100])),
      "importUnitImplausible",
      { value: 0.2, age: 20 },
    ],
    [
      "a unit that belongs to something else",
      lines("Sterbefälle je 100 000", "x;qx", ...byAge(80, 100, (age) => [3 * age])),
      "importUnitImplausible",
      { value: 0.00255, age: 85 },
    ],
    [
      "the survivors' radix",
      lines("Von je 100 000 Lebendgeborenen", "x;qx", "60;12,5", "61;13,5"),
      "importUnitNeeded",
      {},
    ],
    [
      "two units in the title",
      lines("q in Promille, h in Prozent", "x;qa;h", "60;12,5;80", "61;13,5;81"),
      "importUnitsDiffer",
      { units: ["per mille", "per cent"].map((en) => expect.objectContaining({ en })) },
    ],
    [
      "a small trend under a title in per cent",
      lines("Basisjahr 2008, Werte in %", "x;q;trend", "99;35;0,2", "100;38;0,1"),
      "importUnitDoubtful",
      { column: "C", target: "trend" },
    ],
  ])("%s is asked about", async (_, text, reason, details) =>
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal(reason, details),
  );

  test("a stated unit is believed, and h is plain beside rates in per mille", async () => {
    expect(
      (await importTableContent(lines("x;qa", ...byAge(20, 60, (age) => [age / 100])), { unit: "percent" })).columns
        .qa[20],
    ).toBe(0.002);
    expect((await importTableContent("Werte in Promille\nx;qp;h\n60;12,5;0,8\n61;13,5;0,7")).columns).toEqual({
      qp: { 60: 0.0125, 61: 0.0135 },
      h: { 60: 0.8, 61: 0.7 },
    });
  });

  test("a unit for the whole table does not make h vanish", async () => {
    const withH = (h: string) => importTableContent(`x;qp;h\n60;12,5;${h}\n61;13,5;${h}`, { unit: "permille" });
    expect([(await withH("0,8")).columns.h[60], (await withH("800")).columns.h[60]]).toEqual([0.8, 0.8]);
    expect(await getRejectionMessage(withH("80"))).toBeRefusal("importUnitNeeded", { cell: "C2", value: 80 });
  });

  test("survivors", async () => {
    expect((await importTableContent("x;lx;Lx\n0;1000;900\n1;800;500\n2;200;100\n3;0;0")).columns).toEqual({
      q: { 0: 0.2, 1: 0.75, 2: 1 },
    });
  });

  test.each([25, 20])("%i survivors with thousands separators and no decimals anywhere", async (length) => {
    const survivors = Array.from({ length }, (_, age) => (length === 25 ? 1 : 40) * (2500 - 100 * age));
    const { columns } = await importTableContent(
      lines("x;lx", ...survivors.map((count, age) => `${age};${count.toLocaleString("de-DE")}`)),
    );
    expect([columns.q[0], columns.q[15]]).toEqual([0.04, 0.1]);
  });
});

describe("trends", () => {
  const table = (header: string, trend = "0,02", title = "Basisjahr 2010") =>
    `${title}\nx;q;${header}\n60;0,1;${trend}\n61;0,2;${trend}`;
  const rateIn2020 = async (text: string, ...flags: string[]) =>
    AVOE_QX(await runCliAsJson("import", writeTempFile("trend.csv", text), ...flags), "m", 1960, 60);

  test("each form projects by its own formula", async () => {
    expect(await rateIn2020(table("lambda"))).toBeCloseTo(0.1 * Math.exp(-0.2), 14);
    expect(await rateIn2020(table("trend", "-0,02"), "--trend-form", "beta")).toBeCloseTo(0.1 * Math.exp(-0.2), 14);
    expect(await rateIn2020(table("trend", "0,02", "Basisjahr;2010;;damping;0,01"))).toBeCloseTo(
      0.1 * Math.exp(-2 * Math.atan(0.1)),
      14,
    );
    expect(await rateIn2020(table("Scale AA"))).toBeCloseTo(0.1 * 0.98 ** 10, 14);
    expect(await rateIn2020(table("Reduktionsfaktor", "0,98"))).toBeCloseTo(0.1 * 0.98 ** 10, 14);
    expect(await rateIn2020(table("improvement in %", "2"), "--trend-form", "reduction")).toBeCloseTo(
      0.1 * 0.98 ** 10,
      14,
    );
  });

  test.each([
    [
      table("improvement"),
      "importWithFlags",
      { flags: "--trend-form lambda|beta|reduction|factor", cause: expect.toBeRefusal("importTrendFormNeeded") },
    ],
    [
      table("trend", "0,02", "Tafel"),
      "importWithFlags",
      { flags: "--base-year YEAR", cause: expect.toBeRefusal("importBaseYearNeeded") },
    ],
    [table("trend", "0,02", "baseYear;2010\ndampnig;0,01"), "importDampingNeeded", {}],
    [table("trend", "0,02", "baseYear;2010\nabschw;0,01"), "importDampingNeeded", {}],
    [
      table("trend", "-0,02"),
      "importWithFlags",
      { flags: "--trend-form beta|lambda", cause: expect.toBeRefusal("importTrendNegative") },
    ],
    [table("Trend, abgeschwächt"), "importDampingNeeded", {}],
    [
      table("trend", "2"),
      "importWithFlags",
      { flags: "--map C=trend:plain|percent", cause: expect.toBeRefusal("importUnitNeeded") },
    ],
  ])("%j is asked about", async (text, reason, details) =>
    expect((await runCli("import", writeTempFile("open.csv", text))).stderr).toBeRefusal(reason, details),
  );

  test("a missing damping is told", async () =>
    expect((await importTableContent(table("trend"))).notes).toMatch(/trend is linear/));
});

describe("XTbML", () => {
  const xtbml = (content: string, axes: string[], values: string, scaling = 0) => `<?xml version="1.0"?><XTbML>
    <ContentClassification><ContentType>${content}</ContentType><TableName>Made up &amp; &#228;</TableName></ContentClassification>
    <Table><MetaData><ScalingFactor>${scaling}</ScalingFactor>${axes.map((axis) => `<AxisDef><AxisName>${axis}</AxisName><MaxScaleValue>61</MaxScaleValue></AxisDef>`).join("")}</MetaData>
    <Values>${values}</Values></Table></XTbML>`;
  const FLAT = '<Axis><Y t="60">0.1</Y><Y t="61">2E-1</Y></Axis>';
  const NESTED = '<Axis t="60"><Axis><Y t="2020">0.01</Y><Y t="2021">0.01</Y></Axis></Axis>';

  test("a table by age", async () =>
    expect(await importTableContent(xtbml("Population Mortality", ["Age"], FLAT))).toMatchObject({
      name: "Made up & ä",
      columns: { q: { 60: 0.1, 61: 0.2 } },
    }));

  test.each([
    [xtbml("Projection Scale", ["Age", "Year"], NESTED), "importOnlyTrend", {}],
    [xtbml("Insured Lives Mortality", ["Age", "Duration"], NESTED), "importMappingNeeded", {}],
    [xtbml("Generational Mortality", ["Age", "Year"], NESTED), "importAxisNeeded", {}],
    [xtbml("Claim Termination", ["Age", "Month"], NESTED), "importNotByAge", { axes: ["Age", "Month"] }],
    [xtbml("Termination Voluntary", ["Duration"], FLAT), "importNotByAge", { axes: ["Duration"] }],
    [xtbml("Claim Incidence", ["Age"], FLAT), "importMappingNeeded", {}],
    [xtbml("Population Mortality", ["Age"], FLAT, 3), "importScalingFactor", { value: "3" }],
    [xtbml("Population Mortality", ["Age"], "<Axis></Axis>"), "importCutShort", {}],
  ])("refusal %#", async (text, reason, details) =>
    expect(await getRejectionMessage(importTableContent(text))).toBeRefusal(reason, details),
  );
});

describe("joining", () => {
  test("the names of files or sheets tell the sex, and a column that runs out is closed", async () => {
    const [men, women] = [
      [
        ["x", "qx"],
        [99, 0.5],
        [100, 0.6],
      ],
      [
        ["x", "qx"],
        [99, 0.4],
        [100, 0.5],
        [101, 0.6],
        [102, 1],
      ],
    ];
    const book = writeTempFile("both.xlsx", buildWorkbookBytes("xlsx", { Männer: men, Frauen: women }));
    for (const files of [
      [`${book}#Männer`, `${book}#2`],
      [writeTempFile("t_m.csv", men.join("\n")), writeTempFile("t_w.csv", women.join("\n"))],
    ]) {
      const table = await runCliAsJson("import", ...files);
      expect(AVOE_ANNUITY(table, "m", "", 99, 0)).toBeCloseTo(1 + 0.5 + 0.5 * 0.4, 14);
      expect(AVOE_QX(table, "f", "", 101)).toBe(0.6);
    }
  });

  test("files that disagree on the base year", async () => {
    const [men, women] = [
      ["m", 2001],
      ["f", 2008],
    ].map(([sex, year]) =>
      writeTempFile(`${sex}.csv`, `baseYear,${year}\nage,q_${sex},trend_${sex}\n60,0.1,0.01\n61,0.2,0.01`),
    );
    expect((await runCli("import", men, women)).stderr).toBeRefusal("importSettingsDiffer", {
      key: "baseYear",
      values: [2001, 2008],
    });
  });
});
