import type { Wiring } from '../load/wiring.ts';
import { paint, printable } from '../terminal.ts';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export function formatProblems({ problems, graph }: Wiring): string {
  const summary = `in ${count(graph.nodes.length, 'key')}.`;
  if (!problems.length) return paint('green', `No problems ${summary}`);
  const entries = problems.map(({ code, message }) => `${paint('red', code)} ${printable(message)}`);
  return [...entries, paint('bold', `${count(problems.length, 'problem')} ${summary}`)].join('\n\n');
}
