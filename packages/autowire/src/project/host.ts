/** What the tool that runs the plugin does with the output. */
export interface Host {
  browser?: boolean;
  /** Import specifiers reach the output as they are. */
  unbundled?: boolean;
  /** Node runs the files, and would have kept their unused imports. */
  node?: boolean;
  /** Files are compiled one by one as they change, and nothing is tree-shaken. */
  server?: boolean;
  /** It compares a cached result with a fresh one, so a result need not list every file that shaped it. */
  rechecks?: boolean;
  /** A file with no effects of which nothing is used counts for nothing, not even with its `import()` calls. */
  skipsUnusedFiles?: boolean;
  /** Whether the tool hands a file to the plugin. By default it does so with all outside `node_modules`. */
  includes?: (file: string) => boolean;
  /** Whether a file can `require` what it would import, and so at any moment. */
  requires?: (file: string) => boolean;
  /** `require` may give a stand-in for a file, as a test runner's does. */
  mocks?: boolean;
  alias?: Record<string, string>;
  /** Conditions of `exports` and `imports` beyond the platform's. Under `node`, those that it was started with. */
  conditions?: readonly string[];
}

/** What Node was given as `-C` or `--conditions`. */
export function conditionsOfNode(): string[] {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return [...flags.matchAll(/(?:^|\s)(?:-C|--conditions)(?:=|\s+)"?([^\s"]+)/g)].map(([, name = '']) => name);
}
