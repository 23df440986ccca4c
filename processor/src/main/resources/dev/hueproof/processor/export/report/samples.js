// Paints the components of samples.html. The studio's preview loads this module too, so it imports nothing.

/** The names of the tokens that samples.css reads, given its text. It reads the token `x` as `--t-x`. */
export const sampleTokens = (css) => [...new Set(Array.from(css.matchAll(/var\(--t-([a-z\d-]+)/g), (found) => found[1]))];

/** A text style as two properties, since `font` has no room for letter spacing. */
export function splitFont(value) {
  const [font, spacing = "normal"] = value.split("; letter-spacing: ");
  return { font, "letter-spacing": spacing };
}

/** The custom properties for a `.s-stage`. `cssOf` gives a token's value, or nothing if the theme lacks it. */
export function sampleProperties(tokenNames, cssOf) {
  return Object.fromEntries(tokenNames.flatMap((name) => {
    const value = cssOf(name);
    if (!value) return [];
    if (!name.startsWith("type-")) return [[`--t-${name}`, value]];
    const { font, "letter-spacing": spacing } = splitFont(value);
    return [[`--t-${name}`, font], [`--t-${name}-spacing`, spacing]];
  }));
}
