import { Button, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { inputsOf, sectionsOf, type StudyKind } from "../../studies/catalogue";
import { PRICES } from "../../studies/priceInputs";
import type { Reading } from "../../report/reading";
import type { Names, Proposal } from "../state/useNames";
import { Hint } from "./Hint";
import { Notice } from "./Notice";

const MOST_LINES = 30;
const MOST_PROBLEMS = 3;

const useStyles = makeStyles({
  summary: { cursor: "pointer" },
  body: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, marginTop: tokens.spacingVerticalS },
  choices: { minWidth: 0, textOverflow: "ellipsis" },
  list: { margin: `${tokens.spacingVerticalXS} 0`, paddingLeft: tokens.spacingHorizontalL, overflowWrap: "anywhere" },
});

function ReadingList({ lines, problems, warnings, notes }: Reading): ReactElement {
  const styles = useStyles();
  const shown = [
    ...problems.slice(0, MOST_PROBLEMS),
    ...lines.slice(0, MOST_LINES),
    ...warnings,
    ...notes.slice(0, MOST_LINES),
  ];
  const more = problems.length + lines.length + warnings.length + notes.length - shown.length;
  return (
    <ul className={styles.list} aria-label="What was read">
      {shown.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
      {more > 0 && <li>and {more} more</li>}
    </ul>
  );
}

interface Props {
  names: Names;
  locked: boolean;
}

function Question({ proposal, names, locked }: Props & { proposal: Proposal }): ReactElement {
  const { input, selection, reading } = proposal;
  if (reading.problems.length > 0) {
    return (
      <Notice intent="error" title={`${selection.address} cannot be read as ${input.name}`}>
        <ReadingList {...reading} />
        Correct the cells or select others, and read them again.
      </Notice>
    );
  }
  return (
    <Notice
      intent={reading.warnings.length > 0 ? "warning" : "info"}
      title={`Use ${selection.address} as ${input.name}?`}
      actions={[
        { label: "Use these cells", disabled: locked, onClick: names.point },
        { label: "Cancel", onClick: names.dismiss },
      ]}
    >
      Check the values and their units:
      <ReadingList {...reading} />
    </Notice>
  );
}

/** Points an input's name at the selected cells, after showing what they read as. */
export function OwnCells({ names, kind, locked }: Props & { kind: StudyKind }): ReactElement {
  const styles = useStyles();
  const [chosen, setChosen] = useState(PRICES.concrete.name);
  const inputs = inputsOf(kind);
  const input = inputs.find(({ name }) => name === chosen) ?? inputs[0];
  const { proposal, pointed, pointFault } = names;

  function choose(name: string): void {
    setChosen(name);
    names.dismiss();
  }

  return (
    <details>
      <summary className={styles.summary}>Use your own cells</summary>
      <div className={styles.body}>
        <Hint>Choose an input, then select its cell or table on any sheet, such as your own price list.</Hint>
        <Select
          aria-label="Input to point at your cells"
          select={{ className: styles.choices }}
          value={input.name}
          onChange={(_event, { value }) => choose(value)}
        >
          {sectionsOf(kind).map(({ sheet, title, inputs: own }, index) => (
            <optgroup key={index} label={title ? `${sheet}: ${title}` : sheet}>
              {Object.values(own).map(({ name, label }) => (
                <option key={name} value={name}>
                  {label} ({name})
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
        {input.table && (
          <Hint>
            Select the table with its headings. It needs: {input.table.columns.map(({ label }) => label).join(", ")}.
          </Hint>
        )}
        <Button disabledFocusable={locked} onClick={() => names.propose(input)}>
          Read the selected cells
        </Button>
        {proposal && <Question proposal={proposal} names={names} locked={locked} />}
        {pointed && (
          <Notice
            intent={pointed.reading.problems.length + pointed.reading.warnings.length > 0 ? "warning" : "success"}
            title={`${pointed.input.name} is now ${pointed.selection.address}`}
            actions={[{ label: "Dismiss", onClick: names.dismiss }]}
          >
            <ReadingList {...pointed.reading} />
            Its earlier cells are no longer read. Optimise again to bring the results up to date.
          </Notice>
        )}
        {pointFault && (
          <Notice intent="error" title="The cells were not used">
            {pointFault}
          </Notice>
        )}
      </div>
    </details>
  );
}
