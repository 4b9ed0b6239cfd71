/* Names that mean something in HTML, SVG or React, and so are never a slip for a directive's. In lowercase. */

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

export const STANDARD_ATTRIBUTES: ReadonlySet<string> = setOf(`
  abbr accept accesskey action allow alt async autocapitalize autocomplete autocorrect autofocus autoplay begin
  capture charset checked children cite class classname clip color cols colspan content contenteditable controls
  coords crossorigin cursor data datetime decoding default defaultchecked defaultvalue defer dir direction disabled
  display download draggable dur end enctype fill filter for form from headers height hidden high href hreflang
  htmlfor id inert inputmode integrity key kind label lang list loading loop low marker mask max maxlength media
  method min minlength mode multiple muted name nonce novalidate offset opacity open order overflow part path
  pattern ping placeholder playsinline points popover poster preload radius readonly ref rel required result
  reversed role rotate rows rowspan sandbox scale scope scoped seed selected shape size sizes slot span spellcheck
  src srcdoc srcset start step stroke style tabindex target title transform translate type value values version
  viewbox visibility width wrap
`);

export const STANDARD_TAGS: ReadonlySet<string> = setOf(`
  abbr address animate area article aside audio base bdi bdo blockquote body button canvas caption circle cite code
  col colgroup data datalist defs del desc details dfn dialog div ellipse embed fieldset figcaption figure filter
  footer form frame head header hgroup html iframe image img input ins kbd label legend line link main map mark
  marker mask math menu meta meter nav noscript object optgroup option output param path pattern picture polygon
  polyline pre progress rect ruby samp script search section select set slot small source span stop strong style
  sub summary sup svg switch symbol table tbody template text textarea tfoot thead time title track tspan use var
  video view wbr
`);
