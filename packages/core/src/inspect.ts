export { toDot, toMermaid } from './inspect/diagrams.ts';
export { type Graph, type GraphEdge, type GraphNode, graph } from './inspect/graph.ts';
export { type Problem, validate } from './inspect/validate.ts';
