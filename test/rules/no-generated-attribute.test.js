import { fixes, LIVE_EDIT, ruleCases } from '../directives/rule-cases.js';

ruleCases('no-generated-attribute', { compilers: LIVE_EDIT }, [
  '<p data-id="a">{find("[data-element-id]")}</p>',
  ['<p\n  «data-element-id="Home-p-L5-0"»\n  id="a"\n/>', fixes('generated', '<p\n  id="a"\n/>')],
  ['<p «data-source-loc={place}» />', 'generated'],
]);

ruleCases('no-generated-attribute', {}, ['<p data-element-id="a" />']);
