// Stands in for js-tokens, and sets it up on first use. The engine takes milliseconds to read its Unicode patterns, and
// only a class with a # in its source needs them.
export default (source) => require('js-tokens')(source)
