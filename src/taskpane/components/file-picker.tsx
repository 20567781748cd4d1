import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { FolderOpen20Regular } from "@fluentui/react-icons/svg/folder-open";
import { type ChangeEvent, type DragEvent, type ReactElement, useRef, useState } from "react";
import { checkFileSize, FILE_EXTENSIONS } from "../../import/read-file.ts";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { Note } from "./layout.tsx";

interface Props {
  readonly label?: string;
  /** File extensions with their dot; by default all that `readFileSheets` knows. */
  readonly accept?: readonly string[];
  readonly hint?: string;
  onPick(file: File): void;
}

/** A file that is too large is refused before it is read. */
export async function readFileBytes(file: File): Promise<Uint8Array> {
  checkFileSize(file.size, file.name);
  return new Uint8Array(await file.arrayBuffer());
}

const useStyles = makeStyles({
  zone: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: "6px",
    padding: "12px",
    textAlign: "center",
    overflowWrap: "anywhere",
    border: `1px dashed ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  hovered: { backgroundColor: tokens.colorBrandBackground2, border: `1px dashed ${tokens.colorBrandStroke1}` },
});

/** A file, chosen or dropped. Pass it to `storeFile` with `readFileBytes`. */
export function FilePicker({
  label = translate(componentTexts.chooseFile),
  accept = FILE_EXTENSIONS,
  hint,
  onPick,
}: Props): ReactElement {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const [hovered, setHovered] = useState(false);

  const pick = (file: File | undefined): void => file && onPick(file);

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    pick(target.files?.[0]);
    // Otherwise the same file, once corrected, could not be chosen again.
    target.value = "";
  }

  function drag(event: DragEvent): void {
    event.preventDefault();
    setHovered(event.type === "dragover");
    if (event.type === "drop") pick(event.dataTransfer.files[0]);
  }

  return (
    <div
      className={mergeClasses(styles.zone, hovered && styles.hovered)}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <input ref={input} type="file" hidden accept={accept.join(",")} onChange={choose} />
      <Button icon={<FolderOpen20Regular />} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <Note>{hint ?? translate(componentTexts.dropFile)}</Note>
    </div>
  );
}
