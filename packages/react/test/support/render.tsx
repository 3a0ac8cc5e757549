import * as React from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as testUtils from 'react-dom/test-utils';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';

const reactAct = React.act ?? testUtils.act;

/** Does something, and lets React and the promises that it started finish. */
export async function act(action = () => {}) {
  await reactAct(async () => void action());
  await reactAct(() => new Promise((resolve) => setImmediate(resolve)));
}

let logged;
let expected;

/** Any other `console.error`, such as one of React's warnings, fails the test. */
export const expectLogs = (pattern) => expected.push(pattern);

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  logged = [];
  // The server and the client share a process only in tests.
  expected = [/multiple renderers/];
  vi.spyOn(console, 'error').mockImplementation((...args) => logged.push(args.join(' ')));
});

afterEach(() => {
  vi.useRealTimers();
  expect(logged.filter((line) => !expected.some((pattern) => pattern.test(line)))).toEqual([]);
});

function pageOf(element, root) {
  const unmount = () => act(() => root.unmount());
  onTestFinished(unmount);
  return {
    element,
    root,
    unmount,
    render: (node) => act(() => root.render(node)),
    /** What is not hidden by Suspense or Activity. */
    get text() {
      const copy = element.cloneNode(true);
      for (const hidden of copy.querySelectorAll('[style*="none"]')) hidden.remove();
      return copy.textContent;
    },
  };
}

export async function render(node) {
  const element = document.createElement('div');
  const page = pageOf(element, createRoot(element));
  await page.render(node);
  return page;
}

export async function hydrate(html, node, options) {
  const element = document.createElement('div');
  element.innerHTML = html;
  const fromServer = element.querySelector('p');
  let root;
  await act(() => {
    root = hydrateRoot(element, node, options);
  });
  return Object.assign(pageOf(element, root), { keptHtml: () => element.contains(fromServer) });
}

/** Shows the error's code or message, and tries again when `attempt` changes. */
export class Boundary extends React.Component {
  state = {};

  static getDerivedStateFromError = (error) => ({ error });
  static getDerivedStateFromProps = ({ attempt }, state) =>
    attempt === state.attempt ? null : { attempt, error: undefined };

  render() {
    const { error } = this.state;
    if (!error) return this.props.children;
    expectLogs(/The above error|Error: /);
    return <p>{error.code ?? error.message}</p>;
  }
}

/** A component that suspends until `open` is called, with no help from the container. */
export function gate() {
  const { promise, resolve } = Promise.withResolvers();
  let isOpen = false;
  return {
    Gate() {
      if (!isOpen) throw promise;
      return null;
    },
    open() {
      isOpen = true;
      resolve();
    },
  };
}
