import { describe } from 'vitest';
import { missing, testCases, twice } from '../support/marked-site.js';

const file = 'src/Page.tsx';

describe('markup', () => {
  testCases({ file }, [
    [
      'reads strings, braces, templates and entities',
      `export const Page = () => (
  <>
    <p title="🍞" data-text-key="«a.w»">A</p>
    <p data-text-key={'«a.x»' as string}>B</p>
    <p data-text-key={\`«a.y»\`}>C</p>
    <p data-text-key="a&#46;one">D</p>
    {/* <p data-text-key="a.z">E</p> */}
  </>
);`,
      missing('a.w'),
      missing('a.x'),
      missing('a.y'),
    ],
    [
      'takes children and HTML that come as props for text',
      `export const Page = ({ html, ...rest }) => (
  <>
    <p data-text-key="a.one" dangerouslySetInnerHTML={{ __html: html }} />
    <p data-text-key="a.two" children="B" />
    <p data-text-key="a.three" {...rest} />
  </>
);`,
    ],
    [
      'reads spreads',
      `const mark = (key: string) => ({ 'data-text-key': key });
const hero = { 'data-section': 'hero', 'data-section-label': 'Hero' };
export const Page = (props) => (
  <div {...hero}>
    <p {...mark('«a.x»')}>A</p>
    <p {...(props.editing && { 'data-text-key': 'a.one' })}>B</p>
    <div data-section="more" {...props} />
  </div>
);`,
      missing('a.x'),
    ],
    [
      'allows for fields that an object gets later',
      `const Part = ({ id, label }) => <div data-section={id} data-section-label={label} />;
export function Page({ label }) {
  const attributes = { 'data-section': 'hero' };
  attributes['data-section-label'] = label;
  const props = { id: 'more' };
  props.label = label;
  return <div {...attributes}><Part {...props} /></div>;
}`,
    ],
    [
      'reads createElement',
      `import React, { createElement } from 'react';
export const Page = () =>
  React.createElement('div', null, createElement('p', { 'data-text-key': '«a.x»' }, 'A'));`,
      missing('a.x'),
    ],
    [
      'reads enums and static fields',
      `enum Key { Title = 'a.x' }
class Keys { static readonly TEXT = 'a.y'; }
export const Page = () => <><p data-text-key={«Key.Title»}>A</p><p data-text-key={«Keys.TEXT»}>B</p></>;`,
      missing('a.x'),
      missing('a.y'),
    ],
  ]);
});

describe('control flow', () => {
  testCases({ file }, [
    [
      'takes early returns as exclusive',
      `export function Page({ loading, error }) {
  if (loading) return <p data-text-key="a.one">A</p>;
  if (error) {
    log(error);
    return <p data-text-key="a.one">B</p>;
  }
  return <p data-text-key="a.one">C</p>;
}`,
    ],
    [
      'takes the cases of a switch as exclusive',
      `function body(kind) {
  switch (kind) {
    case 'a':
    case 'b': {
      return <p data-text-key="a.one">A</p>;
    }
    default:
      return <p data-text-key="a.one">B</p>;
  }
}
export const Page = ({ kind }) => <div>{body(kind)}</div>;`,
    ],
    [
      'leaves a case at a break',
      `function body(kind, open) {
  switch (kind) {
    case 'a':
      if (open) break;
      return <p data-text-key="a.one">A</p>;
  }
  return null;
}
export const Page = ({ kind, open }) => <div>{body(kind, open)}{open && <p data-text-key="a.one">B</p>}</div>;`,
    ],
    [
      'follows a variable that each arm assigns',
      `export function Page({ kind }) {
  let body;
  if (kind === 'a') body = <p data-text-key="a.one">A</p>;
  else body = <p data-text-key="a.one">B</p>;
  let key = '';
  switch (kind) {
    case 'a': key = 'a.two'; break;
    default: key = 'a.x';
  }
  return <div>{body}<p data-text-key={«key»}>C</p></div>;
}`,
      missing('a.x'),
    ],
    [
      'forgets a first value that every path replaces',
      `export function Page({ kind }) {
  let key = '';
  let label = '';
  if (kind === 'a') key = 'a.one';
  else if (kind === 'b') key = 'a.two';
  else return null;
  try { label = load(); } catch { label = 'Hero'; }
  return <div data-section="hero" data-section-label={label}><p data-text-key={key}>A</p></div>;
}`,
    ],
    [
      'takes try and catch as exclusive',
      `export function Page() {
  try {
    return <p data-text-key="a.one">{load()}</p>;
  } catch {
    return <p data-text-key="a.one">B</p>;
  }
}`,
    ],
    [
      'picks one entry of a table',
      `const VIEWS = { a: <p data-text-key="a.one">A</p>, b: <p data-text-key="a.one">B</p> };
export const Page = ({ kind }) => <div>{VIEWS[kind]}</div>;`,
    ],
    [
      'counts each use of a helper or a constant',
      `const note = <p data-text-key="«a.one»">A</p>;
export function Page() {
  const title = () => <p data-text-key="«a.two»">B</p>;
  return <div>{note}{note}{title()}{title()}</div>;
}`,
      twice('a.one'),
      twice('a.two'),
    ],
    [
      'unrolls filtered and mapped lists',
      `const ROWS = [{ id: 'one', shown: true }, { id: 'x', shown: false }, { id: 'y', shown: true }];
export const Page = () => ROWS.filter((row) => row.shown).map(({ id }) => <p data-text-key={«\`a.\${id}\`»}>A</p>);`,
      missing('a.y'),
    ],
    [
      'stays silent on lists that a loop builds',
      `export function Page({ posts }) {
  const rows = [];
  for (let index = 0; index < 3; index++) rows.push(<p data-text-key={\`item.\${index}.title\`}>A</p>);
  for (const post of posts) if (post.top) return <p data-text-key="a.one">B</p>;
  let count = 0;
  return <div>{rows}{posts.map(() => <p data-text-key={\`item.\${count++}.title\`}>C</p>)}</div>;
}`,
    ],
    [
      'leaves a loop at a break',
      `export function Page() {
  const rows = [];
  for (const name of ['one', 'stop', 'x']) {
    if (name === 'stop') break;
    rows.push(<p data-text-key={\`a.\${name}\`}>A</p>);
  }
  return rows;
}`,
    ],
    [
      'takes a parameter that is given a value for unknown',
      `function Part({ id, label }) {
  label ??= id;
  return <div data-section={id} data-section-label={label} />;
}
export const Page = () => <Part id="hero" />;`,
    ],
  ]);
});

describe('components', () => {
  testCases({ file }, [
    [
      'takes two components of one file for two pages',
      `export const First = () => <p data-text-key="a.one">A</p>;
export const Second = () => <p data-text-key="a.one">B</p>;`,
    ],
    [
      'reads class components',
      `import { Component } from 'react';
class Text extends Component {
  static defaultProps = { group: 'a' };
  renderText = () => <p data-text-key={\`\${this.props.group}.\${this.props.name}\`}>{this.props.children}</p>;
  render() { return this.state.hidden ? null : this.renderText(); }
}
export const Page = () => <><Text name="one">A</Text><Text name="«x»">B</Text></>;`,
      missing('a.x'),
    ],
    [
      'allows for default props that a class inherits',
      `import { Base } from 'kit';
class Part extends Base {
  render() { return <div data-section={this.props.id} data-section-label={this.props.label} />; }
}
export const Page = () => <Part id="hero" />;`,
    ],
    [
      'follows memo, forwardRef, a tag in a prop and dotted names',
      `import { forwardRef, memo } from 'react';
const Text = memo(forwardRef(({ as: Tag = 'p', name, ...rest }, ref) => <Tag ref={ref} data-text-key={name} {...rest} />));
const Card = ({ children }) => <div>{children}</div>;
Card.Title = Text;
export const Page = () => <Card><Card.Title as="h2" name="«a.x»">A</Card.Title></Card>;`,
      missing('a.x'),
    ],
    [
      'counts a marker on a component once, whether it is passed on or not',
      `const Button = ({ children, ...rest }) => <button {...rest}>{children}</button>;
const Named = ({ 'data-text-key': key, children }) => <b data-text-key={key}>{children}</b>;
const Plain = ({ children }) => <i>{children}</i>;
export const Page = () => (
  <>
    <Button data-text-key="a.one">A</Button>
    <Named data-text-key="a.two">B</Named>
    <Plain data-text-key="«a.x»">C</Plain>
  </>
);`,
      missing('a.x'),
    ],
    [
      'follows render props',
      `const List = ({ names, children }) => names.map((name) => children(name));
export const Page = () => <List names={['one', '«x»']}>{(name) => <p data-text-key={\`a.\${name}\`}>A</p>}</List>;`,
      missing('a.x'),
    ],
    [
      'shows the children of a component that is not known',
      `import { Panel } from 'kit';
export const Page = () => <Panel><p data-text-key="«a.one»">A</p><p data-text-key="«a.one»">B</p></Panel>;`,
      twice('a.one'),
      twice('a.one'),
    ],
  ]);
});
