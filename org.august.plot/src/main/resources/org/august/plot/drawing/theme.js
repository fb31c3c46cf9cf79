/** Colours and measures that all figures share. The hues are from Okabe and Ito's colour-blind-safe set. */
const Theme = {
  fontFamily: "Arial, 'Liberation Sans', Helvetica, sans-serif",
  margin: 20,
  paper: "#ffffff",
  ink: "#1c2126",
  muted: "#58626c",
  rule: "#dde1e5",
  panel: "#f3f5f7",
  reference: "#a9b1ba",
  other: "#0072b2",
  otherTint: "#dcecf6",
  shade: "#fdf4c4",
  shadeEdge: "#d9a400",
  warning: "#8a3b00",
  warningTint: "#fff1e6",
  warningEdge: "#f0c4a0",
};
