export const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export const rounded = (value = Number.NaN): string => Number(value.toPrecision(3)).toLocaleString('en');

export const ratio = (value: number): string => `${rounded(value)}×`;

export function duration(nanoseconds = Number.NaN): string {
  if (nanoseconds >= 1e6) return `${rounded(nanoseconds / 1e6)} ms`;
  return nanoseconds >= 1e4 ? `${rounded(nanoseconds / 1e3)} µs` : `${rounded(nanoseconds)} ns`;
}
