import { expect, test } from 'vitest';
import { lintFile, makeSite } from '../support/site.js';

export const X = { 'babel-plugin-react-directives': {} };
export const X1 = { 'babel-plugin-react-directives': { version: 1 } };
export const DOLLAR = { 'babel-plugin-react-jsx-directives': {} };
export const RAX = { 'babel-plugin-transform-jsx-condition': {} };
export const LITSX = { '@litsx/babel-plugin-transform-jsx-html-template': {} };
export const WIX = { '@wix/babel-plugin-jsx-dynamic-data': {} };
export const LIVE_EDIT = { '@codedesignai/vite-live-edit-plugin': {} };

export function custom(...directives) {
  return { 'babel-plugin-transform-jsx-directives': { directives } };
}

/** Lints one script of a small project. Without `rules` it runs the `recommended` preset. */
export function lintCode(code, { compilers, rules, file = 'src/View.jsx', files } = {}) {
  const root = makeSite({ 'package.json': '{}', ...files, [file]: code });
  return lintFile(root, file, { rules, settings: compilers && { compilers } });
}

function markedPlaces(marked) {
  return [...marked.matchAll(/«(.*?)»/gs)].map(({ index, 1: at }) => {
    const lines = marked.slice(0, index).replace(/[«»]/g, '').split('\n');
    return { at, line: lines.length, column: lines.at(-1).length + 1 };
  });
}

/**
 * Tests one rule. A case is `[code, ...findings]`, or the code alone if it is valid; «guillemets» mark each
 * finding's exact range. A finding is its message id, or `{ id, fixed, suggestions }` with whole outputs.
 */
export function ruleCases(rule, setup, cases) {
  for (const entry of cases) {
    const [marked, ...findings] = [entry].flat();
    test(marked.slice(0, 160).replaceAll('\n', '⏎'), () => {
      const places = markedPlaces(marked);
      const found = lintCode(marked.replace(/[«»]/g, ''), { ...setup, rules: [rule] });
      expect(places).toHaveLength(findings.length);
      expect(
        found.map(({ messageId, at, line, column, fixed, suggestions }) => ({
          id: messageId,
          at,
          line,
          column,
          fixed,
          suggestions: suggestions.map(({ output }) => output),
        })),
      ).toEqual(
        findings.map((finding, index) => ({
          suggestions: [],
          ...(typeof finding === 'string' ? { id: finding } : finding),
          ...places[index],
        })),
      );
      for (const { message } of found) expect(message).not.toMatch(/\{\{\w+\}\}/);
    });
  }
}

export function suggests(id, ...suggestions) {
  return { id, suggestions };
}

export function fixes(id, fixed) {
  return { id, fixed };
}
