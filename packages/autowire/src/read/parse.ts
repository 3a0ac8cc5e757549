import { type ParseResult, parseSync, rawTransferSupported } from 'oxc-parser';

export const isDeclarationFile = (file: string): boolean => /\.d\.(?:[^./\\]+\.)?[cm]?ts$/.test(file);

export const isTypeScript = (file: string): boolean =>
  /\.(?:[cm]?ts|tsx)$/.test(file) && !isDeclarationFile(file);

let rawTransfer = rawTransferSupported();

/** Raw transfer is several times faster than JSON, but reserves gigabytes of address space, which may be denied. */
function parseQuickly(file: string, source: string): ParseResult {
  try {
    return parseSync(file, source, { preserveParens: false, rawTransfer });
  } catch (error) {
    if (!rawTransfer) throw error;
    rawTransfer = false;
    return parseQuickly(file, source);
  }
}

/** Throws only when there is no tree. Faults the parser recovers from are for the compiler to judge. */
export function parse(file: string, source: string): ParseResult {
  const result = parseQuickly(file, source);
  const [error] = result.errors;
  if (error && result.program.body.length === 0)
    throw syntaxError(file, source, error.message, error.labels[0]?.start);
  return result;
}

export function syntaxError(file: string, source: string, message: string, offset = 0): SyntaxError {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  const loc = { file, line: lines.length, column: lines.at(-1)?.length ?? 0 };
  return Object.assign(new SyntaxError(`${file}:${loc.line}:${loc.column + 1}: ${message}`), { loc });
}
