import type { InputProblem } from "./cells";

export class InputError extends Error {
  constructor(readonly problems: InputProblem[]) {
    super(problems.map(({ message }) => message).join("\n"));
  }
}
