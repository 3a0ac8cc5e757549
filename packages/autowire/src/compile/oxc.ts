import type { TsconfigCompilerOptions } from 'oxc-resolver';
import { transformSync } from 'oxc-transform';
import type { Emitted } from '../source-map.ts';
import { needsTypeScript } from './syntax.ts';
import type { Tsconfig } from './tsconfig.ts';

/**
 * The quick way, for an ES module whose meaning depends on no other file.
 * Gives undefined wherever the result might differ from tsc's, and for a file with an error.
 */
export function emitWithOxc(
  file: string,
  code: string,
  tsconfig: Tsconfig | undefined,
  keepsImports: boolean,
): Emitted | undefined {
  const options = tsconfig?.options ?? {};
  if (tsconfig && !(options.verbatimModuleSyntax && definesFields(options))) return undefined;
  if (needsTypeScript(file, code)) return undefined;

  const { jsxFactory: pragma, jsxFragmentFactory: pragmaFrag, jsxImportSource: importSource } = options;
  const result = transformSync(file, code, {
    sourceType: 'module',
    sourcemap: true,
    target: `node${process.versions.node}`,
    typescript: { onlyRemoveTypeImports: keepsImports },
    jsx:
      options.jsx === 'react'
        ? { runtime: 'classic', pragma, pragmaFrag }
        : { runtime: 'automatic', importSource, development: options.jsx === 'react-jsxdev' },
  });
  const standsAlone = result.errors.length === 0 && Object.keys(result.helpersUsed).length === 0;
  return standsAlone ? { code: result.code, map: JSON.stringify(result.map) } : undefined;
}

function definesFields({ useDefineForClassFields, target = '' }: TsconfigCompilerOptions): boolean {
  return useDefineForClassFields ?? (/^esnext$/i.test(target) || Number(target.slice(2)) >= 2022);
}
