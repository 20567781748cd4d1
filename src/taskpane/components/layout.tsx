import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { createContext, type ReactElement, type ReactNode, useContext, useState } from "react";

export const WIDE_MEDIA_QUERY = "@media (min-width: 800px)";
export const FORCED_COLORS_MEDIA_QUERY = "@media (forced-colors: active)";
export const FOCUS_RING = { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "1px" } as const;
export const HIDDEN_VISUALLY = {
  position: "absolute",
  width: "1px",
  height: "1px",
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
} as const;

const useStyles = makeStyles({
  stack: {
    display: "flex",
    flexDirection: "column",
    gap: "10px",
    minWidth: 0,
    [WIDE_MEDIA_QUERY]: { gap: "14px" },
    ":empty": { display: "none" },
  },
  card: {
    padding: "12px",
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusXLarge,
    [WIDE_MEDIA_QUERY]: { padding: "16px 20px 20px" },
  },
  heading: {
    margin: 0,
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightSemibold,
    [WIDE_MEDIA_QUERY]: { fontSize: tokens.fontSizeBase400 },
  },
  columns: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "10px",
    alignItems: "start",
    [WIDE_MEDIA_QUERY]: { gridTemplateColumns: "minmax(0, 2fr) minmax(0, 3fr)", gap: "14px" },
  },
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(120px, 1fr))",
    gap: "8px 10px",
    alignItems: "start",
    [WIDE_MEDIA_QUERY]: { gridTemplateColumns: "repeat(auto-fill, minmax(150px, 1fr))" },
  },
  actions: { display: "flex", flexWrap: "wrap", gap: "8px", alignItems: "center", "> *": { maxWidth: "100%" } },
  note: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
    color: tokens.colorNeutralForeground3,
    maxWidth: "90ch",
  },
  code: {
    display: "block",
    padding: "6px 8px",
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "18px",
    whiteSpace: "pre-wrap",
    overflowWrap: "anywhere",
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  summary: {
    width: "fit-content",
    paddingBlock: "3px",
    cursor: "pointer",
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorBrandForegroundLink,
    ":focus-visible": FOCUS_RING,
  },
  details: { "& + details": { marginTop: "-8px" } },
  disclosed: { marginTop: "6px" },
});

interface Children {
  readonly children?: ReactNode;
}

/** Stacks its children vertically. The shell wraps every view in a `Stack`. */
export function Stack({ children }: Children): ReactElement {
  return <div className={useStyles().stack}>{children}</div>;
}

const OuterSection = createContext<"titled" | "untitled" | undefined>(undefined);

/** A card with a heading; views are made of these. Inside another `Section` it is a plain subsection. */
export function Section({ title, children }: Children & { readonly title?: string }): ReactElement {
  const styles = useStyles();
  const outer = useContext(OuterSection);
  const Heading = outer === "titled" ? "h3" : "h2";
  return (
    <section className={mergeClasses(styles.stack, !outer && styles.card)}>
      {title && <Heading className={styles.heading}>{title}</Heading>}
      <OuterSection.Provider value={title ? "titled" : (outer ?? "untitled")}>{children}</OuterSection.Provider>
    </section>
  );
}

/** Two children, inputs and results: side by side in a wide window, otherwise one below the other. */
export function Columns({ children }: Children): ReactElement {
  return <div className={useStyles().columns}>{children}</div>;
}

/** Fields, two to a row in the pane. A `wide` field takes a whole row. */
export function FieldGrid({ children }: Children): ReactElement {
  return <div className={useStyles().fields}>{children}</div>;
}

/** Buttons in a row that wraps. */
export function Actions({ children }: Children): ReactElement {
  return <div className={useStyles().actions}>{children}</div>;
}

/** An explanation in small print. */
export function Note({ children }: Children): ReactElement {
  return <p className={useStyles().note}>{children}</p>;
}

/** A formula, or other text to be copied. */
export function Code({ children }: Children): ReactElement {
  // Lines break between arguments, not within a number.
  const pieces = typeof children === "string" && children.match(/;\S/.test(children) ? /[^(;]*[(;]?/g : /[^(,]*[(,]?/g);
  return (
    <code className={useStyles().code} translate="no">
      {pieces ? pieces.flatMap((piece, index) => [piece, <wbr key={index} />]) : children}
    </code>
  );
}

interface DisclosureProps extends Children {
  readonly title: string;
  readonly startsOpen?: boolean;
  /** Renders the content at once, so that a faulty field in it counts and opens it. */
  readonly hasFields?: boolean;
}

/** A section that can be collapsed, and by default is. The content is not rendered until it is first opened. */
export function Disclosure({ title, startsOpen = false, hasFields = false, children }: DisclosureProps): ReactElement {
  const styles = useStyles();
  const [opened, setOpened] = useState(startsOpen || hasFields);
  return (
    <details className={styles.details} open={startsOpen} onToggle={() => setOpened(true)}>
      <summary className={styles.summary}>{title}</summary>
      {opened && <div className={mergeClasses(styles.stack, styles.disclosed)}>{children}</div>}
    </details>
  );
}
