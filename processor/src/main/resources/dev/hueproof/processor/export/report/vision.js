// Simulates colour vision as dev.hueproof.color.Vision does, with the matrices of Machado, Oliveira
// and Fernandes (2009). The checks compare the two. The studio's preview loads this module too.

export const visions = {
  typical: null,
  protanopia: [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
  deuteranopia: [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]],
  tritanopia: [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.3039]],
};

const toLight = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const fromLight = (light) => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
const hexByte = (value) => Math.round(Math.min(1, Math.max(0, value)) * 255).toString(16).padStart(2, "0");

/** What to tell a reader who has chosen a vision other than the typical one. */
export const visionNote = (vision) => `Colours are drawn as seen with ${vision}. Values and ratios are the real ones.`;

/** A CSS value with each hex colour as it looks in a vision. Alpha digits stay as they are. */
export function simulate(css, vision) {
  const matrix = visions[vision];
  if (!matrix) return css;
  return css.replace(/#([\da-f]{2})([\da-f]{2})([\da-f]{2})/gi, (_, ...bytes) => {
    const [r, g, b] = bytes.slice(0, 3).map((byte) => toLight(parseInt(byte, 16) / 255));
    return "#" + matrix.map((row) => hexByte(fromLight(row[0] * r + row[1] * g + row[2] * b))).join("");
  });
}
