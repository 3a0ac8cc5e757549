// Compares each built package's public API with its report in api/, or rewrites the reports with --update.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { folderOf, packages, root, subpathsOf } from './packages.ts';

const { update } = parseArgs({ options: { update: { type: 'boolean', default: false } } }).values;
const reportFolder = join(root, 'api');

/** API Extractor reads one module, so each subpath becomes a namespace of it. */
function writeEntryPoint(name: string, folder: string): string {
  const dist = relative(folder, join(folderOf(name), 'dist'));
  // The loader is imported for its effect and exports nothing.
  const lines = subpathsOf(name)
    .filter((subpath) => subpath !== './register')
    .map((subpath) =>
      subpath === '.'
        ? `export * from '${dist}/index.cjs';`
        : `export * as ${basename(subpath)} from '${dist}/${basename(subpath)}.cjs';`,
    );
  const file = join(folder, `${name}.d.ts`);
  writeFileSync(file, lines.join('\n'));
  return file;
}

function matchesReport(name: string, scratch: string): boolean {
  const entryPoint = writeEntryPoint(name, scratch);
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folderOf(name), 'package.json'),
    configObject: {
      projectFolder: folderOf(name),
      mainEntryPointFilePath: entryPoint,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entryPoint] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
  return Extractor.invoke(config, { localBuild: update, printApiReportDiff: !update }).succeeded;
}

mkdirSync(reportFolder, { recursive: true });
const scratch = mkdtempSync(join(tmpdir(), 'ioc-api-'));
try {
  const changed = packages.filter((name) => !matchesReport(name, scratch));
  if (changed.length) {
    console.error(
      `The API of ${changed.join(', ')} differs from api/. If you meant that, run: pnpm api:update`,
    );
    process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
