import {
  joinProbes
} from "./chunk-5G3PZNLW.js";

// engine/match/file-result.ts
function inputsOf(path, readings = []) {
  const read = /* @__PURE__ */ new Set([path]);
  for (const reading of readings) for (const each of reading.read) read.add(each);
  const { absent, present, sought } = joinProbes([].concat(...readings.map(({ probes }) => probes)));
  return { read: [...read], absent, present: present.filter((each) => !read.has(each)), sought };
}

export {
  inputsOf
};
