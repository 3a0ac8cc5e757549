import type { Class, ClassElement, Comment, Node, ParamPattern, TSType } from 'oxc-parser';
import { type Scope, scopeOf } from './scope.ts';
import { readType, type TypeFacts } from './types.ts';

export interface Parameter extends TypeFacts {
  name?: string;
  rest?: true;
}

export interface ClassFacts {
  /** The position just inside the class's opening brace. */
  bodyStart: number;
  abstract: boolean;
  parameters?: Parameter[];
  methods: Map<string, Parameter[]>;
  /** The types that `emitDecoratorMetadata` would read as values when the class is defined. */
  decoratedTypes: TypeFacts[];
}

export const parametersOf = ({ parameters = [], methods }: ClassFacts): Parameter[] =>
  [parameters, ...methods.values()].flat();

export function readClass(node: Class, ancestors: Node[], top: Scope, markers: Comment[]): ClassFacts {
  const inner = ancestors.slice(1).map((ancestor) => scopeOf(ancestor));
  const scopes = [...inner.reverse(), top];
  const members = node.body.body;
  const facts: ClassFacts = {
    bodyStart: node.body.start + 1,
    abstract: !!node.abstract,
    methods: new Map(),
    decoratedTypes: members
      .flatMap((member) => decoratedTypesOf(member, node, scopes))
      .filter(({ imported, list }) => !imported?.typeOnly && !list),
  };
  const declaresInject = members.some((member) => isStatic(member) && memberName(member) === 'inject');

  members.forEach((member, index) => {
    const name = memberName(member);
    const callable = 'value' in member && member.value && 'params' in member.value ? member.value : undefined;
    if (name === undefined || !callable || isStatic(member)) return;
    const kind = 'kind' in member ? member.kind : 'method';
    const read = () => readParameters(callable.params, [typeParametersOf(callable), ...scopes]);

    // The implementation follows its overloads, so it is what remains.
    if (kind === 'constructor' && !declaresInject) {
      facts.parameters = read();
    } else if (kind === 'method') {
      const from = members[index - 1]?.end ?? node.body.start;
      const to = 'key' in member ? member.key.start : member.start;
      const marked = markers.some(({ start, end }) => start >= from && end <= to);
      if (marked || facts.methods.has(name)) facts.methods.set(name, read());
    }
  });

  // A mixin's `constructor(...args: any[])` takes whatever its base class takes.
  const [first] = facts.parameters ?? [];
  if (node.superClass && first?.rest && !first.type) facts.parameters = undefined;
  return facts;
}

function decoratedTypesOf(member: ClassElement, owner: Class, scopes: Scope[]): TypeFacts[] {
  if (!('decorators' in member)) return [];
  if (!('kind' in member))
    return member.decorators.length > 0 ? [readType(annotationOf(member), scopes)] : [];
  const { params, returnType } = member.value;
  const decorated = [member.kind === 'constructor' ? owner : member, ...params];
  if (!decorated.some(({ decorators }) => decorators?.length)) return [];
  return [...readParameters(params, scopes), readType(returnType?.typeAnnotation, scopes)];
}

export function isInjectMarker({ type, value }: Comment): boolean {
  return type === 'Block' && value.startsWith('*') && /(?:^|[\s*])@inject(?![\w-])/.test(value);
}

const isStatic = (member: ClassElement): boolean => 'static' in member && member.static;

function memberName(member: ClassElement): string | undefined {
  if (!('key' in member)) return undefined;
  if (member.key.type === 'Literal') return String(member.key.value);
  return member.key.type === 'Identifier' && !member.computed ? member.key.name : undefined;
}

function typeParametersOf(callable: Node): Scope {
  return new Map([...scopeOf(callable)].filter(([, { type }]) => type));
}

function readParameters(parameters: ParamPattern[], scopes: Scope[]): Parameter[] {
  return parameters
    .map((parameter) => readParameter(parameter, scopes))
    .filter(({ name }) => name !== 'this');
}

function readParameter(node: ParamPattern, scopes: Scope[]): Parameter {
  if (node.type === 'TSParameterProperty') return readParameter(node.parameter, scopes);
  const target =
    node.type === 'AssignmentPattern' ? node.left : node.type === 'RestElement' ? node.argument : node;
  const name = target.type === 'Identifier' ? target.name : undefined;
  const facts = readType(annotationOf(node) ?? annotationOf(target), scopes);

  if (node.type === 'RestElement') {
    return facts.list ? { name, ...facts, list: undefined, rest: true } : { name, rest: true };
  }
  const optional = node.type === 'AssignmentPattern' || node.optional;
  return optional ? { name, ...facts, optional: true } : { name, ...facts };
}

function annotationOf(node: { typeAnnotation?: { typeAnnotation: TSType } | null }): TSType | undefined {
  return node.typeAnnotation?.typeAnnotation;
}
