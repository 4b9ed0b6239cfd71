import { describe } from 'vitest';
import { DOLLAR, fixes, RAX, ruleCases, X } from '../directives/rule-cases.js';

const cases = (compilers, list, file) => ruleCases('valid-for', { compilers, file }, list);

describe('the head', () => {
  cases(X, [
    '<a x-for={(item, i) in (list ?? [])} />',
    '<a x-for={item in obj?.items} />',
    'let list = 3; <a x-for={item in list} />',
    'const rows = 3; <a x-for={rows in all}><b x-for={row in rows} /></a>',
    ['<a x-for={«list»} />', 'notALoop'],
    ['<a x-for={item in «list || []»} />', fixes('looseSource', '<a x-for={item in (list || [])} />')],
    [
      '<a x-for={(a, i) in «(b) && c ? d : (e)»} />',
      fixes('looseSource', '<a x-for={(a, i) in ((b) && c ? d : (e))} />'),
    ],
    ['<a x-for={(item in «list) || []»} />', 'looseSource'],
    ['<a x-for={«item, i» in list} />', fixes('bareNames', '<a x-for={(item, i) in list} />')],
    ['<a x-for={(«{ id }», «i = 0») in list}>{id}{i}</a>', 'notAName', 'notAName'],
    ['<a x-for={(a, i, «all») in list}>{all}</a>', 'extraName'],
    ['<a x-for={(a, «a») in list} />', 'repeatedName'],
    ['<a x-for={a in «3»} />', 'notAnArray'],
    ['<a x-for={a in «{ b: 1 }»} />', 'notAnArray'],
    ['<a x-for={a in «null»} />', 'notAnArray'],
    ['const tags = new Set(); <a x-for={a in «tags»} />', 'notAnArray'],
  ]);
  cases(
    X,
    [['<a x-for={a in «b as C[]»} />', fixes('looseSource', '<a x-for={a in (b as C[])} />')]],
    'View.tsx',
  );
  cases(RAX, ['<a x-for={list} />', '<a x-for={(value, key) in { a: 1 }}>{key}</a>']);
});

describe('where a binding exists', () => {
  cases(X, [
    '<Tag key={Tag} x-if={Tag.ok} x-for={Tag in list} onClick={() => Tag}><Tag.Icon /></Tag>',
    '<><a x-for={item in list} /><b item={{ item: c.item }} onClick={(item) => item} /></>',
    'function A() { if (b) { var item; } return <><a x-for={item in list} />{item}</>; }',
    '<><a x-for={location in list} />{location.href}</>',
    'const a = <a x-for={item in list} />; const b = item;',
    ['<><a x-for={item in list} />{«item»}{f({ «item» })}</>', 'readOutside', 'readOutside'],
    ['<><a x-for={Tag in list} /><«Tag» /></>', 'readOutside'],
    ['<a x-for={item in «item».children} />', 'readOutside'],
    ['<a x-else-if={«item».ok} x-for={item in list} />', 'readTooEarly'],
  ]);
  cases(
    X,
    [['declare let item: any; <><a x-for={item in list}>{item}</a>{«item»}</>', 'readOutside']],
    'View.tsx',
  );
  cases(DOLLAR, [
    '<a $for={row in rows} $for={cell in row.cells} $show={cell} />',
    '<Each $for={row in rows} of={row} $params={user}>{user}{row}</Each>',
    ['<a $for={row in rows} $if={«row».ok} />', 'readTooEarly'],
    ['<a $for={row in rows} $case={«row».kind} />', 'readTooEarly'],
    ['<Each title={«user»} $params={user}>{user}</Each>', 'readOutside'],
  ]);
});
