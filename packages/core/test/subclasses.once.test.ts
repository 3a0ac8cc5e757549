import { Container } from '@ioc/core';
import { validate } from '@ioc/core/inspect';
import { describe, expect, test } from 'vitest';
import { expectFailure } from './support.ts';

/** Requires an argument and declares nothing. */
class Base {
  constructor(url) {
    this.url = url;
  }
}

/** From text, so that no compiler or formatter tidies it. */
const subclass = (body, heritage = 'Base') =>
  new Function('Base', `return class Sub extends ${heritage} {${body}}`)(Base);

const expectRefused = (Sub) => {
  const app = new Container();
  const { message } = expectFailure(() => app.make(Sub), 'IOC_UNRESOLVABLE', ['Sub']);
  expect(message).toContain('Sub takes 1 parameter(s) but declares 0');
  expect(validate(app, [Sub])).toMatchObject([{ message }]);
};

const urlOf = (Sub) => new Container().make(Sub).url;

/** Members with text that looks like a constructor, or that could make a reader lose its place. */
const DECOYS = ['constructor() { super(1) }', 'constructor(...args) { super(...args) }'].flatMap((text) => [
  `a() { return '${text}' }`,
  `a = "\\" } ${text}";`,
  `// } ${text}\n`,
  `/* } ${text} */`,
  `a() { return \`} ${text}\` }`,
  `a() { return \`\${{ b: \`}\${1}\` }.b} } ${text}\` }`,
  `a = \`\\\` ${text}\`;`,
  `a = /${text.replace('...', '')}/;`,
  `a() { return class extends Base { ${text} } }`,
  `static A = class extends Base { ${text} };`,
]);

DECOYS.push(
  'a() { return /[/}\'"`]/ }',
  'a(b) { return b.split(/}/) }',
  'a(b) { return b ? /{/ : /"/ }',
  "a(b) { if (b) /['{]/.test(b) }",
  'a(b) { return 1 + /{/.exec(b).index }',
  'a(b) { return typeof /{/ }',
  'a(b) { switch (b) { case /{/.source: } }',
  'a(b) { {} /{/.test(b) }',
  'a(b) { return b / 2 + { c: b / 3 }.c }',
  "a(b) { return (b) / 2 + '/'.length }",
  'a(b) { return b++ / { c: 4 / 2 }.c }',
  "a() { return 'http://host' }",
  'a() { return new this.constructor() }',
  'a() { return { constructor() {} } }',
  'a = this.constructor;',
  'a = this?.constructor.name;',
  'a = () => constructor();',
  "a = true ? 'constructor' : '';",
  'static constructor() {}',
  'static async constructor() {}',
  "['constructor']() {}",
  'reconstructor() {}',
  'éconstructor() {}',
  'static { Base.constructor.name }',
);

describe.each(DECOYS)('beside %j', (decoy) => {
  test('a subclass that supplies the argument is made, and one that hands on or has no constructor is refused', () => {
    for (const around of [(text) => `${decoy} ${text}`, (text) => `${text} ${decoy}`]) {
      expect(urlOf(subclass(around("constructor() { super('own') }")))).toBe('own');
      expectRefused(subclass(around('constructor(...rest) { super(...rest) }')));
    }
    expectRefused(subclass(decoy));
  });
});

test.each([
  "constructor(){super('own')}",
  "constructor /* none */ () { super('own') }",
  "'constructor'() { super('own') }",
  "constructor(url = 'own') { super(url) }",
  "constructor({ url } = { url: 'own' }) { super(url) }",
  "constructor() { super(...['own']) }",
  "constructor() { const args = ['own']; super(...args) }",
  "constructor(...args) { super('own', ...args) }",
  "constructor(...args) { super('own'); this.text = 'super(...args)' }",
  "constructor(...args) { super('own'); this.text = ' super ( ... args )' }",
  "constructor(...args) { /* super(...args) */ super('own') }",
  "constructor() { super('own'); this.A = class extends Base { constructor() { super(...arguments) } } }",
  "a = 1\n constructor() { super('own') }",
])('a subclass with %j is made', (body) => {
  expect(urlOf(subclass(body))).toBe('own');
});

test.each([
  'constructor(){super(...arguments)}',
  'constructor(...$){super(...$)}',
  'constructor(...é){super(...é)}',
  'constructor(\n ...args\n) { const a = 1;\n super( /* all */ ...args ) }',
])('a subclass with %j is refused', (body) => {
  expectRefused(subclass(body));
});

test.each([
  '(class extends Base { constructor(...args) { super(...args) } })',
  'class extends Base {}',
  '((B) => { return class extends B {} })(Base)',
  '[Base, { constructor() {} }][0]',
])('the text of the base %s is not taken for that of the subclass', (heritage) => {
  expect(urlOf(subclass("constructor() { super('own') }", heritage))).toBe('own');
  expectRefused(subclass('', heritage));
});

test.each([
  "constructor() { super('own') }",
  "constructor(...args) { args.push('own'); super(...args) }",
  "constructor() { super(...arguments); this.url = 'own' }",
])("a class's own inject settles the matter for %j", (body) => {
  expect(urlOf(subclass(`static inject = []; ${body}`))).toBe('own');
});
