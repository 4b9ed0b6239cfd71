import babel from '@babel/core';
import wixPlugin from '@wix/babel-plugin-jsx-dynamic-data';
import { expect, test } from 'vitest';
import { lintCode, ruleCases, suggests, WIX } from '../directives/rule-cases.js';

const inView = (jsx) => `const View = () => ${jsx};`;
const inMap = (jsx) => inView(`links.map((link, i) => ${jsx})`);

ruleCases('valid-data-binding', { compilers: WIX }, [
  inView('<a href={a} data-dynamic="href text-composition">Hi {b}</a>'),
  inView('<p className={a ? "p-4" : "p-8"} data-dynamic="padding" />'),
  inView('<Card data-dynamic="text" data-collection-name="a" data-array="b" />'),
  inView('<p data-dynamic={words} data-collection-field-reference />'),
  // The plugin passes over a lowercase function, so nothing of its own is suppressed.
  'const view = () => <a href={a} data-dynamic="text">{b}</a>',
  [inView('<p «data-dynamic» />'), 'malformed'],
  [inView('<a href={a} data-dynamic=«"href,text"»>{b}</a>'), 'malformed'],
  [inView('<p data-collection-id=«""» data-collection-reference=«"a, b"» />'), 'malformed', 'malformed'],
  [
    inView('<p data-collection-item-id=«"item._id"» data-collection-item-field=«"a..b"» />'),
    'malformed',
    'malformed',
  ],
  [inView('<p data-collection-field-reference=«"false"» data-arr-index=«"0"» />'), 'malformed', 'malformed'],
  [inView('<p data-dynamic=«"text"»>Hi</p>'), 'notDynamic'],
  [inView('<p data-dynamic=«"text"»>Hi {a}</p>'), 'notDynamic'],
  [inView('<a href="/" data-dynamic=«"href"» />'), 'notDynamic'],
  [inView('<a href={a} data-dynamic=«"text"»>{b}</a>'), 'incomplete'],
  [inView('<p data-collection-item-field=«"title"»>{item.name}</p>'), 'wrongField'],
  [inMap('<a data-arr-field=«"href"»>{link.name}</a>'), 'wrongField'],
  [inMap('<a data-arr-variable-name=«"menu"» />'), 'wrongArray'],
  [inMap('<a data-arr-index=«{link}» />'), 'wrongIndex'],
  ['<p «data-colection-id»="a" />', suggests('unknownName', '<p data-collection-id="a" />')],
]);

ruleCases('valid-data-binding', {}, ['<p data-dynamic />']);

test('what the real plugin writes raises nothing', () => {
  const source = `
    const links = [{ name: 'Home', href: '/', icon: { alt: 'a' } }];
    export function Page({ title, wide, html, rest, user }) {
      const [tasks, setTasks] = useState([]);
      useEffect(() => {
        (async () => {
          const data = await BaseCrudService.getAll('tasks', ['owners', 'topic']);
          setTasks(data.items);
        })();
      }, []);
      return (
        <main className={wide ? 'p-8 bg-blue-500' : 'p-4 flex'} style={{ top: 0 }}>
          <h1 id={title} onClick={() => {}}>{title}</h1>
          <p {...rest}>Hello, {user?.name}! {wide && <b>{user.plan.name}</b>}</p>
          <p>{user.name.toUpperCase()}</p>
          <div dangerouslySetInnerHTML={{ __html: html }} />
          {links.map((link) => <Link key={link.name} to={link.href}>{link.icon.alt}</Link>)}
          {[{ name: 'a' }].map((link, i) => <i key={i}>{link.name}</i>)}
          {links.filter(Boolean).map((link) => <i key={link.name}>{link.name}</i>)}
          <ul>
            {tasks.map((task) => (
              <li key={task._id}>
                <Image src={task.picture} />
                <span>{task.price.amount}</span>
                {task.owners?.map((owner) => <b key={owner._id}>{owner.name}</b>)}
              </li>
            ))}
          </ul>
        </main>
      );
    }`;
  const options = {
    babelrc: false,
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [wixPlugin],
  };
  const { code } = babel.transformSync(source, options);
  expect(code).toMatch(/data-arr-field[^]*data-collection-item-field/);
  expect(lintCode(code, { compilers: WIX, rules: ['valid-data-binding'] })).toEqual([]);
});
