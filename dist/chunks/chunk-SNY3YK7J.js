// engine/targets/integer-spelling.ts
var STANDARD_RANKS = ["char", "short", "int", "long", "long long"];
function parseSpelling(spelling) {
  const bare = spelling.replace(/^(un)?signed /, "");
  const rank = STANDARD_RANKS.find((candidate) => candidate === bare);
  if (rank === void 0) throw new Error(`"${spelling}" is not an integer type such as "unsigned long"`);
  return { rank, signed: !spelling.startsWith("unsigned ") };
}
function spell({ rank, signed }) {
  if (!signed) return `unsigned ${rank}`;
  return rank === "char" ? "signed char" : rank;
}

export {
  STANDARD_RANKS,
  parseSpelling,
  spell
};
