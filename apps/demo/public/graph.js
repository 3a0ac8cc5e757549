import { attempt, request } from './api.js';
import { instance } from './vendor/viz.js';

const STYLE = {
  graphAttributes: { bgcolor: 'transparent', nodesep: 0.2, ranksep: 0.4 },
  nodeAttributes: {
    fontname: 'Helvetica',
    fontsize: 12,
    style: 'filled',
    color: '#8da2e0',
    fillcolor: '#eef2fd',
  },
  edgeAttributes: { fontname: 'Helvetica', fontsize: 10, color: '#7a8597', arrowsize: 0.7 },
};

attempt(async () => {
  const [graphviz, response] = await Promise.all([instance(), request('/graph')]);
  document.querySelector('#graph').append(graphviz.renderSVGElement(await response.text(), STYLE));
});
