import type { Node } from 'oxc-parser';

export const isMutator = (method = ''): boolean =>
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/.test(method);

const CHANGES_ITS_ARGUMENT =
  /^Object\.(?:assign|definePropert(?:y|ies)|setPrototypeOf|freeze|seal|preventExtensions)$/;

/** The path of what an expression writes to. Empty if that is nothing, or a value with no name. */
export function changedBy(node: Node): string[] {
  if (node.type === 'AssignmentExpression') return pathOf(node.left);
  if (node.type === 'UpdateExpression') return pathOf(node.argument);
  if (node.type === 'UnaryExpression' && node.operator === 'delete') return pathOf(node.argument);
  if (node.type !== 'CallExpression') return [];
  const callee = pathOf(node.callee);
  if (CHANGES_ITS_ARGUMENT.test(callee.join('.'))) return pathOf(node.arguments[0]);
  return callee.length > 1 && isMutator(callee.at(-1)) ? callee : [];
}

/** `a.b[c]` as `['a', 'b', '']`. Empty if it does not start with a name. */
export function pathOf(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ThisExpression':
      return ['this'];
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return pathOf(node.expression);
    case 'MemberExpression': {
      const path = pathOf(node.object);
      const member = !node.computed && 'name' in node.property ? node.property.name : '';
      return path.length > 0 ? [...path, member] : [];
    }
    default:
      return [];
  }
}
