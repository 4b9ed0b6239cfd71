export const ALPINE_PACKAGE: RegExp = /^(@types\/|@astrojs\/)?alpinejs$|^@alpinejs\//;

/** Alpine.js's attributes, with those of its official plugins, that no JSX dialect has. */
export const ALPINE_ONLY: RegExp =
  /^x-(data|init|bind|on|text|html|modelable|transition|effect|ignore|ref|cloak|teleport|id|mask|intersect|resize|trap|collapse|anchor|sort)($|[:-])/;

/** The names that Alpine.js shares with the `x-` dialects. */
export const ALPINE_SHARED: RegExp = /^x-(if|for|show|model)$/;
