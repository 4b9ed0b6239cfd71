import { describe } from 'vitest';
import { fixes, LITSX, ruleCases, suggests } from '../directives/rule-cases.js';

const cases = (compilers, list) => ruleCases('valid-lit-binding', { compilers }, list);

describe('the template plugin', () => {
  cases(LITSX, [
    '<button .label={a} ?disabled ?hidden={b} @my-event={go} label="c">{`d`}</button>',
    '<UI.Box {...rest} onClick={go}><MyIcon /><Card>a</Card></UI.Box>',
    'import React from "react"; <p {...rest} onClick={go} />',
    ['<input «.checked» />', 'missingValue'],
    ['<a «@click» «.b»>c</a>', 'missingValue', 'missingValue'],
    ['<a @click=«"go()"» />', suggests('quotedValue', '<a @click={() => go()} />')],
    ['<a ?b=«"false"» />', suggests('quotedValue', '<a ?b={false} />')],
    ['<a .b=«"Hi"» />', suggests('quotedValue', '<a .b={"Hi"} />')],
    ['<a «.b.c»={d} «@click.prevent»={go} />', 'dottedName', 'dottedName'],
    ['<a «@my:event»={go} «xlink:href»="b" />', 'colonName', 'colonName'],
    ['<a .b={c} «.b={d}» />', 'repeated'],
    ['<Box «{...rest}» />', 'spread'],
    ['<a>«{...list}»</a>', 'spread'],
    ['<a>b «`» c</a>', fixes('backtick', "<a>b {'`'} c</a>")],
    ['<a title=«"`"» />', fixes('backtick', '<a title={"`"} />')],
    ['<«MyCard»>a</MyCard>', suggests('mismatchedTag', '<my-card>a</my-card>')],
    ['<a «onPointerDown»={go} />', suggests('reactListener', '<a @pointerdown={go} />')],
  ]);
});

describe('the preset', () => {
  cases({ '@litsx/babel-preset-litsx': {} }, ['<MyCard .a={b}>c</MyCard>', ['<a «{...rest}» />', 'spread']]);
});

describe('without LitSX', () => {
  cases(undefined, [
    '<p {...rest}>{html`<a .b="c" @click=${go}>`} `</p>',
    ['<a «.b»={c} «?d» «@e»={f} />', 'notInUse', 'notInUse', 'notInUse'],
    ['<a b «?c» d />', 'notInUse'],
  ]);
});
