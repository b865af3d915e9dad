import type { Class, Node } from 'oxc-parser';
import { inside, type LocatedNode } from './names.js';

/** The names of types that `emitDecoratorMetadata` turns into values in one class, and the lists of rest parameters. */
export function namesInMetadata(owner: LocatedNode<Class>): LocatedNode[] {
  return owner.node.body.body.flatMap((node) => {
    const member = inside(owner, node);
    if (node.type !== 'MethodDefinition') return isDecorated(node) ? namesIn(member) : [];
    // A getter and a setter share their metadata, whichever has the decorator.
    const isDescribed =
      node.kind === 'get' ||
      node.kind === 'set' ||
      isDecorated(node.kind === 'constructor' ? owner.node : node) ||
      node.value.params.some(isDecorated);
    if (!isDescribed) return [];
    const method = inside(member, node.value);
    return [...node.value.params, node.value.returnType].flatMap((part) =>
      part ? namesIn(inside(method, part)) : [],
    );
  });
}

function isDecorated(node: Node): boolean {
  return 'decorators' in node && (node.decorators?.length ?? 0) > 0;
}

function namesIn(located: LocatedNode): LocatedNode[] {
  const { node, ancestors } = located;
  if (node.type === 'TSTypeReference') return [located];
  if (node.type === 'TSArrayType' && ancestors.at(-1)?.type === 'RestElement')
    return [located, ...namesIn(inside(located, node.elementType))];
  return describedParts(node).flatMap((part) => namesIn(inside(located, part)));
}

function describedParts(node: Node): Node[] {
  if (node.type === 'TSUnionType' || node.type === 'TSIntersectionType') return node.types;
  if (node.type === 'TSConditionalType') return [node.trueType, node.falseType];
  if (node.type === 'TSParameterProperty') return [node.parameter];
  if (node.type === 'AssignmentPattern') return [node.left];
  if (node.type === 'TSTypeOperator' || node.type === 'TSMappedType' || node.type === 'TSTypePredicate')
    return [];
  const type = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  const list = node.type === 'RestElement' ? node.typeAnnotation?.typeAnnotation : undefined;
  if (list?.type === 'TSArrayType') return [list];
  return type ? [type] : [];
}
