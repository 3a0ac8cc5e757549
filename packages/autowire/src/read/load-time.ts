import type { Node, Program } from 'oxc-parser';
import { forEachValueChild } from './scan.ts';
import type { Imported, Scope } from './scope.ts';

/** The file only declares things: when it loads makes no difference. */
export const DECLARES = 0;
/** Its declarations run code or read state, so their values may depend on when it loads. */
export const COMPUTES = 1;
/** It has statements that are there for their effect. */
export const ACTS = 2;
export type Activity = typeof DECLARES | typeof COMPUTES | typeof ACTS;

export interface ImportUse extends Imported {
  how: 'read' | 'call' | 'new';
}

export interface LoadTime {
  /** Not counting `uses`, whose weight depends on what they import. */
  activity: Activity;
  uses: ImportUse[];
  /** Whether it may call its own functions, and so use any import. */
  runsOwnCode: boolean;
}

const HARMLESS_GLOBALS = new Set(
  `undefined NaN Infinity Symbol Object Array String Number Boolean BigInt RegExp Math JSON Date Intl Promise Map
  Set WeakMap WeakSet Error TypeError RangeError AggregateError EventTarget Event URL TextEncoder TextDecoder
  Uint8Array parseInt parseFloat`.split(/\s+/),
);

/** What a file does while it loads. Function bodies and instance fields run later and do not count. */
export function readLoadTime(program: Program, top: Scope): LoadTime {
  const result: LoadTime = { activity: DECLARES, uses: [], runsOwnCode: false };
  const raise = (activity: Activity) => {
    if (activity > result.activity) result.activity = activity;
  };

  function use(node: Node, how: ImportUse['how']): void {
    const members: string[] = [];
    let root = node;
    while (root.type === 'MemberExpression' || root.type === 'TSNonNullExpression') {
      if (root.type === 'MemberExpression') {
        members.unshift(!root.computed && root.property.type === 'Identifier' ? root.property.name : '');
        if (root.computed) visit(root.property);
      }
      root = root.type === 'MemberExpression' ? root.object : root.expression;
    }

    const declared = root.type === 'Identifier' ? top.get(root.name) : undefined;
    if (declared?.imported) {
      result.uses.push({ ...declared.imported, path: [...declared.imported.path, ...members], how });
    } else if (
      declared?.value ||
      root.type === 'ThisExpression' ||
      root.type.endsWith('FunctionExpression')
    ) {
      if (how === 'read') return;
      result.runsOwnCode = true;
      raise(COMPUTES);
    } else if (root.type !== 'Identifier') {
      visit(root);
    } else if (!HARMLESS_GLOBALS.has(root.name)) {
      raise(how === 'read' || (root.name === 'process' && members[0] === 'env') ? COMPUTES : ACTS);
    }
  }

  /** `Local.field = …` finishes a declaration. */
  function isOwnField(target: Node): boolean {
    if (target.type !== 'MemberExpression') return false;
    const { object } = target;
    return (
      object.type === 'ThisExpression' ||
      (object.type === 'Identifier' && top.get(object.name)?.value === 'class')
    );
  }

  function visit(node: Node): void {
    if ('declare' in node && node.declare) return;
    switch (node.type) {
      case 'ImportDeclaration':
      case 'ExportAllDeclaration':
      case 'ExportSpecifier':
      case 'TSImportEqualsDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'TSIndexSignature':
      case 'TSDeclareFunction':
      case 'TSEmptyBodyFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'MetaProperty':
      case 'EmptyStatement':
        return;
      case 'Identifier':
      case 'MemberExpression':
        use(node, 'read');
        return;
      case 'CallExpression':
      case 'NewExpression':
        use(node.callee, node.type === 'NewExpression' ? 'new' : 'call');
        node.arguments.forEach(visit);
        return;
      case 'TaggedTemplateExpression':
        use(node.tag, 'call');
        visit(node.quasi);
        return;
      case 'Decorator':
        use(node.expression, 'call');
        return;
      case 'MethodDefinition':
      case 'PropertyDefinition':
      case 'AccessorProperty':
        node.decorators.forEach(visit);
        if (node.computed) visit(node.key);
        if (node.static && node.value) visit(node.value);
        if (node.type === 'MethodDefinition')
          node.value.params.flatMap((p) => p.decorators ?? []).forEach(visit);
        return;
      case 'ExpressionStatement':
        if (node.expression.type !== 'Literal' && node.expression.type !== 'AssignmentExpression')
          raise(ACTS);
        break;
      case 'AssignmentExpression':
        if (!isOwnField(node.left)) raise(ACTS);
        break;
      case 'JSXElement':
      case 'JSXFragment':
        result.runsOwnCode = true;
        raise(COMPUTES);
        break;
      default:
        if (/Statement$|^(?:Await|Import|Update)Expression$/.test(node.type)) raise(ACTS);
    }
    forEachValueChild(node, visit);
  }

  visit(program);
  return result;
}

const HOST_GLOBALS =
  /^(?:globalThis|global|window|self|document|customElements|console|process|set(?:Interval|Timeout))$/;

/**
 * The test for a package's entry file. Compiled code is full of statements that only build its exports, so
 * only one that throws or reaches for the host counts.
 */
export function touchesHost(program: Program): boolean {
  const reaches = (node: Node): boolean => {
    switch (node.type) {
      case 'ThrowStatement':
        return true;
      case 'ExpressionStatement':
        return reaches(node.expression);
      case 'CallExpression':
        return reaches(node.callee);
      case 'AssignmentExpression':
        return reaches(node.left);
      case 'MemberExpression':
        return reaches(node.object);
      default:
        return node.type === 'Identifier' && HOST_GLOBALS.test(node.name);
    }
  };
  return program.body.some(reaches);
}
