import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import remapping from '@jridgewell/remapping';
import { type TransformOptions, type TransformResult, transformSync } from 'oxc-transform';
import { syntaxError } from '../read/parse.ts';
import type { Transformer } from '../transform.ts';

export interface Compiled {
  format: 'module' | 'commonjs';
  source: string;
}

/** Autowires a file and compiles it to JavaScript for this version of Node, with an inline source map. */
export function compile(transformer: Transformer, file: string): Compiled {
  const { project } = transformer;
  const source = readFileSync(file, 'utf8');
  const format = project.isCommonJs(file, () => project.read(file, source).syntax) ? 'commonjs' : 'module';
  const { output } = transformer.transform(file, source);
  const options = { ...optionsFor(transformer, file), sourceType: format } as const;

  const result = transformSync(file, output?.toString() ?? source, options);
  const failure = firstError(result);
  if (failure) {
    // Compiled again for a position in the user's own text, which this API counts in bytes.
    const { message, labels } = firstError(transformSync(file, source, options)) ?? failure;
    throw syntaxError(
      file,
      source,
      message,
      Buffer.from(source).toString('utf8', 0, labels[0]?.start ?? 0).length,
    );
  }

  let code = result.code;
  if (format === 'commonjs') code = code.replace(/^export \{\};\n?$/m, '');
  for (const helper of Object.values(result.helpersUsed)) {
    // The helpers are this package's dependency, which the user's file cannot see.
    const path = createRequire(import.meta.url).resolve(helper);
    code = code.replace(`"${helper}"`, () =>
      JSON.stringify(format === 'module' ? pathToFileURL(path) : path),
    );
  }

  const maps = [JSON.stringify(result.map)];
  if (output) maps.push(output.generateMap({ source: file, hires: 'boundary' }).toString());
  const map = { ...remapping(maps, () => null), sources: [pathToFileURL(file)], sourcesContent: [source] };
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return { format, source: `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n` };
}

const firstError = ({ errors }: TransformResult) => errors.find(({ severity }) => severity === 'Error');

function optionsFor({ project, order }: Transformer, file: string): TransformOptions {
  const config = project.resolver.compilerOptions(file);
  const assignsFields = config.useDefineForClassFields === false;
  return {
    sourcemap: true,
    target: `node${process.versions.node}`,
    assumptions: { setPublicClassFields: assignsFields },
    typescript: {
      onlyRemoveTypeImports: order.keepsImports(file),
      removeClassFieldsWithoutInitializer: assignsFields,
      jsxPragma: config.jsxFactory,
      jsxPragmaFrag: config.jsxFragmentFactory,
    },
    decorator: { legacy: config.experimentalDecorators, emitDecoratorMetadata: config.emitDecoratorMetadata },
    jsx:
      config.jsx === 'react'
        ? { runtime: 'classic', pragma: config.jsxFactory, pragmaFrag: config.jsxFragmentFactory }
        : { runtime: 'automatic', importSource: config.jsxImportSource },
  };
}
