// `require` gives the plugin itself, the same object that `import` gives as its default.
// The attribute lets these types be read under every `module` setting, also those without require(esm).
import type * as esm from './index.js' with { 'resolution-mode': 'import' };

const plugin: esm.Plugin = (require('./index.js') as typeof esm).default;

declare namespace plugin {
  type Plugin = esm.Plugin;
  type Settings = esm.Settings;
  type ComponentProps = esm.ComponentProps;
  type TextFunction = esm.TextFunction;
}

export = plugin;
