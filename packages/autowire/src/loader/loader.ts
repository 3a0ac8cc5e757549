import { fileURLToPath, pathToFileURL } from 'node:url';
import { Project } from '../project/project.ts';
import { isTypeScript } from '../read/parse.ts';
import { Transformer } from '../transform.ts';
import { type Compiled, compile } from './compile.ts';

const transformer = new Transformer(new Project({ node: true }));

function ownFile(url: string | undefined): string | undefined {
  if (!url?.startsWith('file:') || url.includes('/node_modules/')) return undefined;
  const file = fileURLToPath(url);
  return isTypeScript(file) ? file : undefined;
}

/** Undefined for what Node should load itself. */
export function loadUrl(url: string): (Compiled & { shortCircuit: true }) | undefined {
  const file = ownFile(url);
  return file === undefined ? undefined : { ...compile(transformer, file), shortCircuit: true };
}

/** For a specifier that Node rejected and TypeScript accepts: no extension, `.js` for `.ts`, or `paths`. */
export function resolveAfter(error: unknown, specifier: string, parentUrl: string | undefined) {
  const importer = ownFile(parentUrl);
  const target = importer === undefined ? undefined : transformer.project.resolve(importer, specifier);
  if (target?.kind !== 'file') throw error;
  return { url: pathToFileURL(target.file).href, shortCircuit: true };
}
