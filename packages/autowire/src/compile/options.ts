import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type TypeScript from 'typescript';
import { type Look, watchedSystem } from './evidence.ts';

/** A tsconfig.json as the compiler that belongs to it understands it. */
export interface Settings {
  ts: typeof TypeScript;
  options: TypeScript.CompilerOptions;
  files: string[];
  /** What the options and the list of files rest on. */
  evidence: { options: Look[]; files: Look[] };
}

/** A format is forced where the file's name and package.json say the other. */
export type Output = 'commonjs' | 'module' | 'forced commonjs' | 'forced module';

const CANNOT_READ_FILE = 5083;
const FILE_NOT_FOUND = 6053;

/** The project's own compiler, whose defaults differ by version. TypeScript 7 has no such API, and means what 6 does. */
export function typeScriptPathFor(tsconfig: string | undefined): string {
  const ours = () => createRequire(import.meta.url).resolve('typescript');
  if (tsconfig === undefined) return ours();
  const require = createRequire(tsconfig);
  try {
    return /^[56]\./.test(require('typescript/package.json').version)
      ? require.resolve('typescript')
      : ours();
  } catch {
    return ours();
  }
}

export function readSettings(tsconfig: string | undefined): Settings {
  const ts: typeof TypeScript = createRequire(import.meta.url)(typeScriptPathFor(tsconfig));
  const evidence: Settings['evidence'] = { options: [], files: [] };
  if (tsconfig === undefined)
    return { ts, options: { isolatedModules: true, allowJs: true }, files: [], evidence };

  const system = watchedSystem(ts.sys, (look) => evidence.options.push(look));
  const { config, error } = ts.readConfigFile(tsconfig, system.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, system, dirname(tsconfig), undefined, tsconfig);
  // Other complaints, such as an option of a later version, leave the rest of the settings in force.
  const fault =
    error ?? parsed.errors.find(({ code }) => code === CANNOT_READ_FILE || code === FILE_NOT_FOUND);
  if (fault) throw new Error(`${tsconfig}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
  evidence.files = Object.keys(parsed.wildcardDirectories ?? {}).map((folder): Look => `tree:${folder}`);
  return { ts, options: parsed.options, files: parsed.fileNames, evidence };
}

export function hasNodeModules({ ts, options: { module = 0 } }: Settings): boolean {
  return module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** The project's options, changed only so that one file comes out, in a form that Node runs where it stands. */
export function optionsFor(settings: Settings, output: Output): TypeScript.CompilerOptions {
  const { ts, options } = settings;
  const leavesJsx = [undefined, ts.JsxEmit.Preserve, ts.JsxEmit.ReactNative].includes(options.jsx);
  return {
    ...options,
    ...targetOptions(settings),
    ...moduleOptions(settings, output),
    jsx: leavesJsx ? ts.JsxEmit.ReactJSX : options.jsx,
    // An importer under another tsconfig.json may not inline them.
    preserveConstEnums: true,
    rewriteRelativeImportExtensions: false,
    importHelpers: false,
    noEmitHelpers: false,
    removeComments: false,
    emitBOM: false,

    noCheck: true,
    noEmit: false,
    noEmitOnError: false,
    suppressOutputPathCheck: true,
    outFile: undefined,
    composite: false,
    incremental: false,
    declaration: false,
    declarationMap: false,
    emitDeclarationOnly: false,
    sourceMap: true,
    inlineSourceMap: false,
    inlineSources: false,
  };
}

/** An ES5 class cannot extend a native one, and no Node runs all of ESNext. Fields follow the target as written. */
function targetOptions(settings: Settings): TypeScript.CompilerOptions {
  const { ts, options } = settings;
  const { ES2015, ES2022 } = ts.ScriptTarget;
  const isModernByDefault = !ts.version.startsWith('5.') || hasNodeModules(settings);
  const target = options.target ?? (isModernByDefault ? ES2022 : ES2015);
  return {
    target: Math.min(Math.max(target, ES2015), ES2022),
    useDefineForClassFields: options.useDefineForClassFields ?? target >= ES2022,
  };
}

function moduleOptions(settings: Settings, output: Output): TypeScript.CompilerOptions {
  const { ts, options } = settings;
  if (hasNodeModules(settings) && !output.startsWith('forced')) return {};
  if (output.endsWith('module')) {
    return { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  }
  if (options.module === ts.ModuleKind.CommonJS) return {};
  // The source was written as an ES module, where a default import of CommonJS works.
  return { module: ts.ModuleKind.CommonJS, moduleResolution: undefined, esModuleInterop: true };
}
