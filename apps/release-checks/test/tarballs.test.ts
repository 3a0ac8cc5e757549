import { cpSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, readManifest, root, specifierOf, subpathsOf } from '../src/packages.ts';
import { emptyProject, pinned, projectWith, tarballOf } from './support/projects.ts';
import { runReadmeExample } from './support/readme.ts';
import { nodes, run, tool } from './support/run.ts';

const selfContained = ['core', 'contextual', 'decorators', 'facades', 'testing'];
const usedByReadme = { http: ['fastify'], react: ['react', 'react-dom'] };

describe.each(packages)('@ioc/%s, alone with core', (name) => {
  let project: string;
  let installed: string;

  beforeAll(async () => {
    const framework = (usedByReadme[name] ?? []).map((module) => pinned(module, name));
    project = await projectWith([...new Set(['core', name])], framework);
    installed = join(project, 'node_modules/@ioc', name);
  });

  test('holds its build, README and licence, and no workspace range', () => {
    const files = readdirSync(installed).filter((file) => !['CHANGELOG.md', 'node_modules'].includes(file));
    expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(readFileSync(join(installed, 'LICENSE'), 'utf8')).toBe(
      readFileSync(join(root, 'LICENSE'), 'utf8'),
    );
    expect(JSON.stringify(readManifest(installed))).not.toContain('workspace:');
  });

  test.runIf(selfContained.includes(name))('brings no third-party module', () => {
    const modules = readdirSync(join(project, 'node_modules')).filter((file) => !file.startsWith('.'));
    expect(modules).toEqual(['@ioc']);
  });

  test('passes publint', () => run(project, tool('.bin/publint'), 'run', tarballOf(name), '--strict'));

  test('passes are-the-types-wrong', () =>
    run(project, tool('.bin/attw'), tarballOf(name), '--no-definitely-typed'));

  describe.each(Object.entries(nodes))('on %s', (_, node) => {
    test("runs its README's example", () => runReadmeExample(project, name, node));

    const loadable = subpathsOf(name).filter((subpath) => subpath !== './vitest');

    test.each(loadable)('gives %s to import and to require', async (subpath) => {
      const specifier = specifierOf(name, subpath);
      const script = `import('${specifier}').then((imported) => {
        const required = require('${specifier}');
        const names = Object.keys(imported);
        const same = names.filter((name) => imported[name] === required[name]);
        console.log(JSON.stringify({ names, same, required: Object.keys(required) }));
      })`;
      const load = async (...flags: string[]) =>
        JSON.parse(await run(project, node, ...flags, '--input-type=commonjs', '--eval', script));

      const { names, same } = await load();
      expect(same).toEqual(names);
      // Autowire's dependencies are ES modules only, so it cannot load where `require` refuses those.
      if (name === 'autowire') return;
      const commonJs = await load('--no-experimental-require-module');
      expect(commonJs.required.sort()).toEqual(names);
    });
  });
});

test("the README's install command works as it is written", async () => {
  const command = /^npm install \.\.\/ioc\/.*/m.exec(readFileSync(join(root, 'README.md'), 'utf8'))?.[0];
  const parent = emptyProject();
  const project = join(parent, 'my-app');
  cpSync(join(root, 'tarballs'), join(parent, 'ioc/tarballs'), { recursive: true });
  renameSync(emptyProject(), project);

  expect(command).not.toMatch(/\d\.\d/);
  await run(project, 'sh', '-c', `${command} --no-audit --no-fund`);
  await runReadmeExample(project, 'facades', process.execPath);
});

test("core's classes keep their names, which errors and graphs show", async () => {
  const script = `import * as core from '@ioc/core';
    const classes = Object.entries(core).filter(([name]) => /^[A-Z]/.test(name));
    console.log(JSON.stringify(classes.map(([name, value]) => [name, value.name])));`;
  const project = await projectWith(['core']);
  const pairs = JSON.parse(await run(project, process.execPath, '--input-type=module', '--eval', script));
  expect(pairs).toContainEqual(['Container', 'Container']);
  expect(pairs.filter(([exported, own]) => exported !== own)).toEqual([]);
});
