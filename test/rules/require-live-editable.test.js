import { fixes, LIVE_EDIT, ruleCases } from '../directives/rule-cases.js';

ruleCases('require-live-editable', { compilers: LIVE_EDIT }, [
  '<div>\n<p>Hello</p>\n<p>Bye</p><img src={"/a.png"} /><iframe srcDoc="<b>a</b>" />{list}</div>',
  '<><p>{children}</p><li>{a && <b />}</li><h1 data-text-key="a.b">{t("a.b")}</h1></>',
  ['<«img» {...rest} />', 'missingSource'],
  ['<Image src=«{picture}» />', 'computedSource'],
  ['<video src=«{`/a.mp4`}» />', fixes('computedSource', '<video src="/a.mp4" />')],
  ['<iframe src=«"javascript:go()"» />', 'refusedScheme'],
  [`<img src=«"/${'a'.repeat(2000)}"» />`, 'tooLong'],
  [`<p>«${'a'.repeat(10_001)}»</p>`, 'tooLong'],
  ['<h1>«{title}»</h1>', 'computedText'],
  ['<div>«{"Hello there"}»</div>', fixes('computedText', '<div>Hello there</div>')],
  ['<>«Hello»</>', 'textInFragment'],
  ['<p>Read <b>this</b> «first»</p>', 'laterText'],
  ['<p>\n  «Hello»\n</p>', 'paddedText'],
  ['<ul><li>a</li><«li»>b</li></ul>', 'sharedId'],
]);

ruleCases('require-live-editable', { compilers: LIVE_EDIT, file: 'stories/View.jsx' }, ['<img src={a} />']);
ruleCases('require-live-editable', {}, ['<img src={b} />']);
