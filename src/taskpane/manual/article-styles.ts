import { makeStyles, tokens } from "@fluentui/react-components";
import { FOCUS_RING, WIDE_MEDIA_QUERY } from "../components/layout.tsx";

const RULE = `1px solid ${tokens.colorNeutralStroke2}`;
const HEADING = { fontWeight: tokens.fontWeightSemibold, lineHeight: 1.3 } as const;

/** `body` styles the elements that `scripts/manual/render-html.ts` writes. */
export const useArticleStyles = makeStyles({
  title: { ...HEADING, margin: 0, fontSize: tokens.fontSizeBase500, outlineStyle: "none" },
  subsection: { paddingLeft: "14px", fontWeight: tokens.fontWeightRegular, display: "block" },
  body: {
    fontSize: tokens.fontSizeBase300,
    lineHeight: 1.5,
    "& > :first-child": { marginTop: 0 },
    "& h3": { ...HEADING, margin: "24px 0 8px", paddingBottom: "4px", borderBottom: RULE, fontSize: "17px" },
    "& :is(h4, h5, h6)": { ...HEADING, margin: "18px 0 6px", fontSize: "15px" },
    "& :is(p, ul, ol, pre, figure)": { margin: "0 0 10px" },
    "& :is(ul, ol)": { paddingLeft: "22px" },
    "& li": { marginBottom: "4px" },
    "& a": { color: tokens.colorBrandForegroundLink },
    "& :focus-visible": FOCUS_RING,
    "& img": { maxWidth: "100%", height: "auto", boxSizing: "border-box", border: RULE },
    "& :is(code, pre)": {
      fontFamily: tokens.fontFamilyMonospace,
      backgroundColor: tokens.colorNeutralBackground3,
      borderRadius: tokens.borderRadiusMedium,
    },
    "& code": { padding: "1px 3px", fontSize: "0.9em" },
    "& pre": { padding: "8px", overflowX: "auto", border: RULE },
    "& pre code": { padding: 0 },
    "& figure": { overflowX: "auto", border: RULE, borderRadius: tokens.borderRadiusMedium },
    "& table": {
      minWidth: "100%",
      borderCollapse: "collapse",
      fontSize: tokens.fontSizeBase200,
      lineHeight: 1.4,
      [WIDE_MEDIA_QUERY]: { fontSize: "13px" },
    },
    "& :is(th, td)": { padding: "5px 7px", verticalAlign: "top" },
    "& th:not([align])": { textAlign: "left" },
    "& thead": { backgroundColor: tokens.colorNeutralBackground3 },
    "& tbody td": { borderTop: RULE },
    "& td:not([data-long]) code": { whiteSpace: "nowrap" },
    "& [data-long]": { minWidth: "12em" },
  },
});
