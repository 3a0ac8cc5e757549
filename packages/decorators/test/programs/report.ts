/** Prints what each case gives, or the code of its error. */
export function report(cases: Record<string, () => unknown>): void {
  const results = Object.entries(cases).map(([name, run]) => {
    try {
      return [name, run()];
    } catch (error) {
      return [name, (error as { code?: string }).code ?? String(error)];
    }
  });
  console.log(JSON.stringify(Object.fromEntries(results)));
}
