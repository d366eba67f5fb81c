// Stands in for the colour library of pretty-format, which is only used to highlight. The real one reads the
// environment when it loads, and Deno refuses that without --allow-env.
export default {}
