import type { Compilation, javascript } from 'webpack';
import { NAME } from '../plugin.ts';

type Parser = javascript.JavascriptParser;
type ClassNode = Extract<Parameters<Parser['isPure']>[0], { type: 'ClassDeclaration' | 'ClassExpression' }>;
type Member = ClassNode['body']['body'][number];

/**
 * webpack takes a static member with a computed name for a side effect, so a class's signatures would move its
 * file from a lazy chunk to every chunk that imports its barrel. This has it judge the class without them.
 */
export function judgeClassesAsWritten({ params }: Compilation): void {
  for (const type of ['javascript/auto', 'javascript/esm'] as const) {
    params.normalModuleFactory.hooks.parser.for(type).tap(NAME, (parser: Parser) => {
      for (const kind of ['ClassDeclaration', 'ClassExpression']) {
        parser.hooks.isPure.for(kind).tap(NAME, (node, commentsStart) => {
          const { type, id, superClass, body, range } = node as ClassNode;
          const members = body.body.filter((member) => !isSignatures(member));
          if (members.length === body.body.length) return undefined;
          const written = {
            type,
            id,
            superClass,
            range,
            body: { type: body.type, range: body.range, body: members },
          };
          return parser.isPure(written as ClassNode, commentsStart);
        });
      }
    });
  }
}

function isSignatures(member: Member): boolean {
  if (member.type !== 'MethodDefinition' || member.key.type !== 'CallExpression') return false;
  const [name] = member.key.arguments;
  return name?.type === 'Literal' && name.value === 'ioc.signatures';
}
