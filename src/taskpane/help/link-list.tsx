import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { FOCUS_RING, FORCED_COLORS_MEDIA_QUERY } from "../components/layout.tsx";

const useStyles = makeStyles({
  list: { margin: "0 -6px", padding: 0, listStyleType: "none" },
  link: {
    display: "block",
    padding: "5px 6px",
    borderRadius: tokens.borderRadiusMedium,
    textDecorationLine: "none",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
    color: tokens.colorNeutralForeground2,
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    ":focus-visible": FOCUS_RING,
  },
  current: {
    backgroundColor: tokens.colorSubtleBackgroundHover,
    boxShadow: `inset 3px 0 ${tokens.colorCompoundBrandStroke}`,
    [FORCED_COLORS_MEDIA_QUERY]: { borderLeft: "3px solid Highlight" },
  },
  title: {
    display: "block",
    fontSize: "13px",
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorBrandForegroundLink,
  },
});

export interface LinkEntry {
  readonly href: string;
  readonly title: ReactNode;
  readonly description?: ReactNode;
  readonly isCurrent: boolean;
}

export function LinkList({ entries }: { readonly entries: readonly LinkEntry[] }): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {entries.map(({ href, title, description, isCurrent }) => (
        <li key={href}>
          <a href={href} aria-current={isCurrent} className={mergeClasses(styles.link, isCurrent && styles.current)}>
            <span className={styles.title}>{title}</span> {description}
          </a>
        </li>
      ))}
    </ul>
  );
}
