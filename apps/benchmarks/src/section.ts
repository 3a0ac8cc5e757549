/** What was asked for on the command line. */
export interface Choice {
  readonly rounds: number;
  /** Those of the names that were chosen, or all of them if there was no choice. */
  rows<Name extends string>(names: readonly Name[]): Name[];
  libraries<Name extends string>(names: readonly Name[]): Name[];
}

interface Report {
  /** Markdown for the manual. */
  readonly table: string;
  /** Rows under `VERDICT_HEADINGS`. */
  readonly verdicts?: readonly string[][];
}

export interface Section {
  /** The names that `--row` takes. */
  readonly rows: readonly string[];
  run(choice: Choice): Promise<Report>;
}

export const namesOf = <T extends object>(record: T): (keyof T & string)[] =>
  Object.keys(record) as (keyof T & string)[];
