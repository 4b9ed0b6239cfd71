// `require` gives the plugin itself, the same object that `import` gives as its default.
import esm = require('./index.js');

export = esm.default;
