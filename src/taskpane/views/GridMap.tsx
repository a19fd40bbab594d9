import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useState } from "react";
import type { GridLine, GridTable } from "../../report/outcome";
import { type Style, STYLES } from "../../report/styles";
import { type GridPin, pinAt, pinText } from "../state/gridPin";

const useStyles = makeStyles({
  scroller: { overflowX: "auto" },
  table: {
    width: "100%",
    borderSpacing: "1px",
    fontSize: "11px",
    lineHeight: "13px",
    fontVariantNumeric: "tabular-nums",
    whiteSpace: "nowrap",
  },
  heading: { padding: "1px 2px", textAlign: "center", fontWeight: tokens.fontWeightSemibold },
  rowHeading: { position: "sticky", left: 0, width: "1%", backgroundColor: tokens.colorNeutralBackground1 },
  span: {
    display: "block",
    fontSize: tokens.fontSizeBase100,
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorNeutralForeground3,
  },
  cell: { padding: 0 },
  button: {
    width: "100%",
    height: "28px",
    padding: "0 2px",
    border: "none",
    borderRadius: tokens.borderRadiusSmall,
    font: "inherit",
    cursor: "pointer",
    outlineOffset: "-2px",
    // The cells are pale in both themes, so a ring takes their ink and not the theme's.
    ":hover": { outline: `${tokens.strokeWidthThin} solid currentColor` },
    ":focus-visible": { outline: `${tokens.strokeWidthThick} solid currentColor` },
    "&[aria-disabled=true]": { cursor: "progress" },
  },
  pinned: { boxShadow: `inset 0 0 0 2px ${tokens.colorBrandStroke1}` },
});

/** Rows down and columns across. */
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveFocus(event: KeyboardEvent<HTMLElement>, row: number, column: number): void {
  const step = ARROWS[event.key];
  if (!step) return;
  event.preventDefault();
  const line = event.currentTarget.closest("tbody")?.rows[row + step[0]];
  line?.querySelectorAll("button")[column + step[1]]?.focus();
}

interface Props {
  table: GridTable;
  pin: GridPin;
  locked: boolean;
  onPin(pin: GridPin): void;
}

/** One system's cost on each grid, in the colours of the sheet. It is one tab stop, and the arrow keys move in it. */
export function GridMap({ table, pin, locked, onPin }: Props): ReactElement {
  const styles = useStyles();
  const [visited, setVisited] = useState({ row: 0, column: 0 });
  // A later table may be smaller.
  const tabStop = table.cells[visited.row]?.[visited.column] ? visited : { row: 0, column: 0 };
  const rowHeading = mergeClasses(styles.heading, styles.rowHeading);

  function heading({ spans, span }: GridLine, scope: "row" | "col"): ReactElement {
    return (
      <th key={spans} scope={scope} className={scope === "row" ? rowHeading : styles.heading}>
        {spans} <span className={styles.span}>{span}</span>
      </th>
    );
  }

  function cell(row: number, column: number): ReactElement {
    const own = pinAt(table.x[row], table.y[column]);
    const { text, shade, note } = table.cells[row][column];
    const { fill, colour, bold }: Style = STYLES[shade];
    const pinned = (own.x === null || pin.x === own.x) && (own.y === null || pin.y === own.y);
    const label = `Pin ${pinText(own)} and rerun. ${note}`;
    return (
      <td key={column} className={styles.cell}>
        <button
          type="button"
          className={mergeClasses(styles.button, pinned && styles.pinned)}
          style={{ backgroundColor: fill, color: colour, fontWeight: bold ? "bold" : undefined }}
          title={label}
          aria-label={label}
          aria-current={pinned}
          aria-disabled={locked}
          tabIndex={row === tabStop.row && column === tabStop.column ? 0 : -1}
          onFocus={() => setVisited({ row, column })}
          onKeyDown={(event) => moveFocus(event, row, column)}
          onClick={() => locked || onPin(own)}
        >
          {text}
        </button>
      </td>
    );
  }

  return (
    <div className={styles.scroller}>
      <table className={styles.table} aria-label={table.title}>
        <thead>
          <tr>
            <td className={rowHeading}>
              <span className={styles.span}>X ↓ Y →</span>
            </td>
            {table.y.map((line) => heading(line, "col"))}
          </tr>
        </thead>
        <tbody>
          {table.x.map((line, row) => (
            <tr key={line.spans}>
              {heading(line, "row")}
              {table.y.map((_, column) => cell(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
